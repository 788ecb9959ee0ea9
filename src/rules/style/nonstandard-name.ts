import { typesIn, type FileModel } from '../../semantic/index.js';
import type { Fix, Name, Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { wordsOf } from '../support/casing.js';
import {
  CAMEL_CASE,
  ENTITY_CONVENTIONS,
  nodeConvention,
  portConvention,
  SNAKE_CASE,
  type Convention,
} from '../support/name-conventions.js';
import { renameEntity } from '../support/renaming/entity.js';
import { restyleNode } from '../support/renaming/node.js';
import { renamePort } from '../support/renaming/port.js';
import { code } from '../support/words.js';

type Options = { maxWords: number; maxPortLength: number };

interface Named {
  readonly kind: string;
  readonly name: Name;
  readonly convention: Convention;
  readonly rename?: (name: string) => Fix | undefined;
}

export default defineRule<Options>({
  id: 'nonstandard-name',
  group: 'style',
  severity: 'warning',
  summary: 'A name is not spelt as the style guide asks for its kind.',
  fix: 'safe',
  options: {
    maxWords: { default: 3, description: 'The most words in a name, in releases whose guide limits them.' },
    maxPortLength: {
      default: 5,
      description: 'The most characters in a port name, in releases whose guide limits them.',
    },
  },
  *check(file, options) {
    for (const names of [pathNames, entityNames, portNames, nodeNames, tagNames]) {
      for (const named of names(file)) {
        const report = checkCase(named) ?? (file.release.has('shortNames') && checkLength(named, options));
        if (report) yield report;
      }
    }
  },
});

function checkCase({ kind, name, convention, rename }: Named): Report | undefined {
  if (convention.pattern.test(name.text)) return undefined;
  const better = convention.convert(name.text);
  const isBetter = better !== '' && convention.pattern.test(better);
  return {
    span: name,
    message: `the ${kind} name ${code(name.text)} is not in ${convention.title}`,
    hint: isBetter ? `rename it to ${code(better)}` : 'rename it',
    fix: isBetter ? rename?.(better) : undefined,
  };
}

function checkLength({ kind, name }: Named, { maxWords, maxPortLength }: Options): Report | undefined {
  const words = wordsOf(kind === 'interface' ? name.text.slice(1) : name.text);
  const [size, limit, unit] =
    kind === 'port' ? [name.text.length, maxPortLength, 'characters'] : [words.length, maxWords, 'words'];
  if (size <= limit) return undefined;
  return {
    span: name,
    message: `the ${kind} name ${code(name.text)} has ${size} ${unit}, and the limit is ${limit}`,
    hint: 'leave out what its surroundings say already',
  };
}

const FILE_START: Span = { start: 0, end: 0 };

function* pathNames(file: FileModel): Generator<Named> {
  const { path, files } = file.package;
  const named = (kind: string, text: string): Named => ({
    kind,
    name: { ...FILE_START, text },
    convention: SNAKE_CASE,
  });
  if (path !== '.' && files[0] === file) yield named('package', path.slice(path.lastIndexOf('/') + 1));
  const stem = /([^/\\]+)\.neva$/.exec(file.source.path)?.[1];
  if (stem) yield named('file', stem);
}

function* entityNames(file: FileModel): Generator<Named> {
  for (const entity of file.entities) {
    // `int`, `error` and the like are spelt as keywords are.
    if (entity.kind === 'type' && entity.libraryName === entity.name) continue;
    yield {
      kind: entity.kind === 'const' ? 'constant' : entity.kind,
      name: entity.decl.name,
      convention: ENTITY_CONVENTIONS[entity.kind],
      rename: (name) => renameEntity(entity, name),
    };
  }
}

function* portNames({ signatures, release }: FileModel): Generator<Named> {
  const convention = portConvention(release);
  for (const owner of signatures) {
    for (const side of [owner.inports, owner.outports]) {
      for (const port of side) {
        const { name } = port.decl;
        if (name) yield { kind: 'port', name, convention, rename: (better) => renamePort(owner, side, port, better) };
      }
    }
  }
}

/** A dependency is left out, for it has to take the name of the interface node that it fills. */
function* nodeNames({ networks, release }: FileModel): Generator<Named> {
  const convention = nodeConvention(release);
  for (const network of networks) {
    for (const node of network.declared.values()) {
      const name = node.instance?.decl.name;
      if (name) yield { kind: 'node', name, convention, rename: (better) => restyleNode(network, node, better) };
    }
  }
}

/** Only in a type's own declaration: a union that is written elsewhere has to match one. */
function* tagNames({ entities, release }: FileModel): Generator<Named> {
  if (!release.has('camelCaseTags')) return;
  for (const { decl } of entities) {
    for (const type of decl.kind === 'type' && decl.body ? typesIn(decl.body) : []) {
      if (type.kind === 'tagged-union')
        for (const { name } of type.tags) yield { kind: 'tag', name, convention: CAMEL_CASE };
    }
  }
}
