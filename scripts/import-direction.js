// An ESLint rule that keeps data flowing one way: a part of src/ imports only from the parts before it.
import { isBuiltin } from 'node:module';
import path from 'node:path';

/** `index` is src/index.ts, the public API. */
export const LAYERS = [
  'typesystem',
  'releases',
  'syntax',
  'project',
  'semantic',
  'flow',
  'rules',
  'engine',
  'reporters',
  'index',
  'lsp',
  'cli',
];

const ROOT = path.join(import.meta.dirname, '..');

/** The folder or file directly in src/ that holds a path; `..` for a path outside. */
function layerOf(file) {
  const [first] = path.relative(path.join(ROOT, 'src'), file).split(path.sep);
  return first.replace(/\.[jt]s$/, '');
}

/** What is wrong with an import, as the id of a message. */
function faultOf(importer, specifier) {
  const from = layerOf(importer);
  if (/^neva-lint($|\/)/.test(specifier)) return { messageId: 'ownPackage' };
  if (!specifier.startsWith('.')) {
    return from === 'typesystem' && isBuiltin(specifier) ? { messageId: 'platform' } : undefined;
  }
  const target = path.resolve(path.dirname(importer), specifier);
  if (target === path.join(ROOT, 'package.json') && from !== 'typesystem') return undefined;
  const to = layerOf(target);
  if (!LAYERS.includes(to)) return { messageId: 'outside', data: { specifier } };
  return LAYERS.indexOf(to) > LAYERS.indexOf(from) ? { messageId: 'backwards', data: { from, to } } : undefined;
}

export const importDirection = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      backwards: '`{{from}}` may not import from `{{to}}`, which comes after it in the pipeline',
      outside: '`{{specifier}}` is in no layer of src/',
      ownPackage: 'import from the layer by its path, not through the package',
      platform: 'the type engine runs anywhere, so it may not import a module of Node',
      unlisted: '`{{layer}}` has no place in the pipeline: add it to LAYERS in scripts/import-direction.js',
    },
  },
  create({ filename, report }) {
    const layer = layerOf(filename);
    if (!LAYERS.includes(layer)) return { Program: (node) => report({ node, messageId: 'unlisted', data: { layer } }) };

    const check = ({ source }) => {
      // The fixed start of a template is enough to tell its layer.
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      const fault = typeof specifier === 'string' && faultOf(filename, specifier);
      if (fault) report({ node: source, ...fault });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
