import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { CORE, importDirection } from './scripts/import-direction.js';

const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.worker));
const NEEDS_NODE = 'The core runs in a browser too: ask the `Host` instead.';

// No rule here needs type information, which keeps a run short; tsc checks the types.
export default defineConfig(
  globalIgnores(['dist/', 'editors/vscode/dist/', 'playground/dist/', 'coverage/', '**/*.generated.*']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'object-shorthand': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{js,ts}'],
    plugins: { local: { rules: { 'import-direction': importDirection } } },
    rules: {
      'local/import-direction': 'error',
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: ':function[generator=true] TryStatement[finalizer]',
          message: 'The command does not close a generator that it leaves early: see scripts/lower-iteration.js.',
        },
      ],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: CORE.map((layer) => `src/${layer}/**`),
    rules: {
      'no-restricted-globals': [
        'error',
        { globals: NODE_GLOBALS.map((name) => ({ name, message: NEEDS_NODE })), checkGlobalObject: true },
      ],
      '@typescript-eslint/no-restricted-types': [
        'error',
        { types: { Buffer: NEEDS_NODE, 'NodeJS.ErrnoException': NEEDS_NODE } },
      ],
    },
  },
  {
    files: ['playground/src/**'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Users' text must stay text: build nodes with `element` of dom.ts.",
        })),
      ],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
