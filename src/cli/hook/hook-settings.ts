// pre-commit applies `files` and `exclude` only to the names that it passes. The hook looks at other files too, so it
// reads those settings itself.
import fs from 'node:fs';
import { parseDocument } from 'yaml';
import { printMessage } from '../terminal.js';

const CONFIG_FILE = '.pre-commit-config.yaml';

interface Filter {
  readonly files?: string;
  readonly exclude?: string;
}

interface Hook extends Filter {
  readonly id?: string;
  readonly entry?: string;
  readonly pass_filenames?: boolean;
}

export interface HookSettings {
  /** Takes a path from the root of the repository, with `/`. */
  includes(name: string): boolean;
  readonly passesFilenames: boolean;
}

/** Translates a pattern of Python's `re`, with leading flags such as `(?x)`. Undefined if JavaScript has nothing like it. */
export function pythonRegExp(pattern: string): RegExp | undefined {
  const [prefix = '', flags = ''] = /^\s*\(\?([aimsux]+)\)/.exec(pattern) ?? [];
  const spellings: Readonly<Record<string, string>> = { '\\A': '^', '\\Z': '$', '(?P<': '(?<' };
  // Escapes and character classes are single tokens, so that a blank or `#` in them stays.
  const tokens = flags.includes('x') ? /\\.|\[(?:\\.|[^\]])*\]|\(\?P<|(\s+|#.*)/g : /\\.|\[(?:\\.|[^\]])*\]|\(\?P<()/g;
  const source = pattern
    .slice(prefix.length)
    .replace(tokens, (token, layout) => (layout ? '' : (spellings[token] ?? token)));
  try {
    return new RegExp(source, flags.replace(/[aux]/g, ''));
  } catch {
    return undefined;
  }
}

function matcherOf({ files = '', exclude = '^$' }: Filter): (name: string) => boolean {
  const [included, excluded] = [files, exclude].map((pattern) => {
    const regExp = pythonRegExp(pattern);
    if (!regExp)
      printMessage(
        'note',
        `\`${pattern.trim()}\` has syntax that only Python knows, so it holds only for the staged files`,
      );
    return regExp;
  });
  return (name) => included?.test(name) !== false && !excluded?.test(name);
}

/** pre-commit does not say which hook is running. Of ours, those count that have `--fix` just if this run has it. */
export function readHookSettings(isFixing: boolean): HookSettings {
  // pre-commit has validated the file, and reads it as YAML 1.1.
  const text = fs.existsSync(CONFIG_FILE) ? fs.readFileSync(CONFIG_FILE, 'utf8') : '';
  const options = { version: '1.1', uniqueKeys: false, logLevel: 'silent' } as const;
  const config = (parseDocument(text, options).toJS({ maxAliasCount: -1 }) ?? {}) as Filter & {
    repos?: { hooks?: Hook[] }[];
  };
  const ours = (config.repos ?? [])
    .flatMap(({ hooks = [] }) => hooks)
    .filter(({ id = '', entry = '' }) => /^neva-lint(?:-fix)?$/.test(id) || entry.includes('--pre-commit'));
  const alike = ours.filter((hook) => /-fix\b/.test(JSON.stringify(hook)) === isFixing);
  const hooks = alike.length > 0 ? alike : ours;
  const [overall, matchers] = [matcherOf(config), hooks.map(matcherOf)];
  return {
    includes: (name) => overall(name) && (hooks.length === 0 || matchers.some((matches) => matches(name))),
    passesFilenames: hooks.every((hook) => hook.pass_filenames !== false),
  };
}
