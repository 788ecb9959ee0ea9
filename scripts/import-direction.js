// An ESLint rule that keeps data flowing one way: a part of src/ imports only from the parts before it, no group of
// rules imports from another, and the core imports nothing that needs Node.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** `index` and `rule` are src/index.ts and src/rule.ts, the public API. */
export const LAYERS = [
  'typesystem',
  'releases',
  'syntax',
  'project',
  'semantic',
  'flow',
  'rules',
  'plugins',
  'upgrade',
  'engine',
  'reporters',
  'node',
  'tester',
  'index',
  'rule',
  'lsp',
  'cli',
];

/** The layers that run anywhere, also in a browser. What they need of the system they ask of a `Host`. */
export const CORE = LAYERS.slice(0, LAYERS.indexOf('node'));

/** The libraries that are known to run without Node. The core may import only the types of any other. */
const PORTABLE_LIBRARIES = ['@viz-js/viz', 'chalk', 'string-width'];

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The folder or file directly in src/ that holds a path; `..` for a path outside. */
function layerOf(file) {
  const [first] = path.relative(path.join(ROOT, 'src'), file).split(path.sep);
  return first.replace(/\.[jt]s$/, '');
}

const RULE_GROUPS = ['compile', 'runtime', 'redundancy', 'style'];

/** The folder directly in src/rules/ that holds a path. Undefined for any other path. */
function ruleFolderOf(file) {
  const [layer, folder, inside] = path.relative(path.join(ROOT, 'src'), file).split(path.sep);
  return layer === 'rules' && inside ? folder : undefined;
}

/** What is wrong with an import, as the id of a message. */
function faultOf(importer, specifier, isTypeOnly) {
  const from = layerOf(importer);
  if (/^neva-lint($|\/)/.test(specifier)) return { messageId: 'ownPackage' };
  if (!specifier.startsWith('.')) {
    const isPortable = !isBuiltin(specifier) && (isTypeOnly || PORTABLE_LIBRARIES.includes(specifier));
    return CORE.includes(from) && !isPortable ? { messageId: 'platform', data: { specifier } } : undefined;
  }
  const target = path.resolve(path.dirname(importer), specifier);
  if (target === path.join(ROOT, 'package.json') && from !== 'typesystem') return undefined;
  const to = layerOf(target);
  if (!LAYERS.includes(to)) return { messageId: 'outside', data: { specifier } };
  const [own, group] = [ruleFolderOf(importer), ruleFolderOf(target)];
  if (own && own !== group && RULE_GROUPS.includes(group)) return { messageId: 'otherGroup', data: { group } };
  return LAYERS.indexOf(to) > LAYERS.indexOf(from) ? { messageId: 'backwards', data: { from, to } } : undefined;
}

export const importDirection = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      backwards: '`{{from}}` may not import from `{{to}}`, which comes after it in the pipeline',
      otherGroup: 'only `{{group}}` rules may import this: move what is shared to rules/support, or below the rules',
      outside: '`{{specifier}}` is in no layer of src/',
      ownPackage: 'import from the layer by its path, not through the package',
      platform: 'the core runs in a browser too, and `{{specifier}}` may need Node: ask the `Host` instead',
      unlisted: '`{{layer}}` has no place in the pipeline: add it to LAYERS in scripts/import-direction.js',
    },
  },
  create({ filename, report }) {
    const layer = layerOf(filename);
    if (!LAYERS.includes(layer)) return { Program: (node) => report({ node, messageId: 'unlisted', data: { layer } }) };

    const check = ({ type, source, importKind, exportKind }) => {
      const isTypeOnly = type === 'TSImportType' || importKind === 'type' || exportKind === 'type';
      // The fixed start of a template is enough to tell its layer.
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      const fault = typeof specifier === 'string' && faultOf(filename, specifier, isTypeOnly);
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
