import { releasesWith } from '../../releases/index.js';
import {
  nearest,
  type Component,
  type Direction,
  type Entity,
  type FileModel,
  type Interface,
} from '../../semantic/index.js';
import { docCommentOf, type EntityDecl, type Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code, codeList } from '../support/words.js';

interface PortTag {
  readonly span: Span;
  readonly direction: Direction;
  readonly port: string | undefined;
}

function portTagsOf(file: FileModel, declaration: EntityDecl): PortTag[] {
  return docCommentOf(file.tree, declaration).flatMap((comment) => {
    const match = /^(\/\/\s*)@(in|out)port(?!\S)(?:\s+(\S+))?/i.exec(file.source.slice(comment));
    if (!match) return [];
    const [whole, marker = '', side = '', port] = match;
    const span = { start: comment.start + marker.length, end: comment.start + whole.length };
    return { span, direction: side.toLowerCase() as Direction, port };
  });
}

function faultsOf(file: FileModel, tags: readonly PortTag[], signature: Component | Interface): Report[] {
  const [first] = tags;
  if (!first) return [];
  const unnamed = file.release.has('unnamedPortDocTags') ? '_' : '';
  const namesOn = (direction: Direction): string[] =>
    signature.ports(direction).map(({ name }, _, ports) => name || (ports.length === 1 ? unnamed : ''));
  const owner = code(signature.name);

  const unknown = tags.flatMap(({ span, direction, port }): Report[] => {
    const names = namesOn(direction);
    if (port !== undefined && names.includes(port)) return [];
    const meant = nearest(port ?? '', names);
    const named = names.filter(Boolean);
    const message = port
      ? `${owner} has no ${direction}port ${code(port)} to document`
      : `\`@${direction}port\` needs the name of a port`;
    const hint = meant
      ? `did you mean ${code(meant)}?`
      : named.length > 0
        ? `name ${codeList(named, 'or')}`
        : 'remove the port tags';
    const notes =
      port === '_' && !unnamed
        ? [{ message: `\`_\` stands for an unnamed port in Neva ${releasesWith('unnamedPortDocTags')}` }]
        : [];
    return [{ span, message, hint, notes }];
  });
  if (unknown.length > 0) return unknown;

  const missing = (['in', 'out'] as const).flatMap((direction) => {
    const names = namesOn(direction);
    const left = names.filter((name) => !tags.some((tag) => tag.direction === direction && tag.port === name));
    return (names.length === 0 ? [''] : left).map((name) => name && `@${direction}port ${name}`);
  });
  if (missing.length === 0) return [];
  const hint = missing.includes('')
    ? 'remove the port tags: a side that has no port, or an unnamed one, cannot be tagged'
    : `add ${codeList(missing)}`;
  return [{ span: first.span, message: `the doc comment of ${owner} tags some ports, so it must tag all`, hint }];
}

function faultsOfEntity(file: FileModel, entity: Entity): Report[] {
  if (entity.kind === 'type' || entity.kind === 'const') {
    const [tag] = portTagsOf(file, entity.decl);
    return tag
      ? [{ span: tag.span, message: `${code(entity.name)} has no ports to document`, hint: 'remove the port tags' }]
      : [];
  }
  const own = entity.overloads.flatMap((overload) => faultsOf(file, portTagsOf(file, overload.decl), overload));
  const [first] = entity.overloads;
  const last = entity.overloads.findLast(({ decl }) => docCommentOf(file.tree, decl).length > 0);
  if (own.length > 0 || !last || last === first) return own;
  const note = {
    message: "the compiler also checks the last overload's doc comment against the first overload",
    location: file.locate(first.decl.name),
  };
  return faultsOf(file, portTagsOf(file, last.decl), first)
    .slice(0, 1)
    .map((report) => ({
      ...report,
      notes: [note],
      hint: 'tag ports only in a comment that suits the first overload too',
    }));
}

export default defineRule({
  id: 'invalid-doc-tag',
  group: 'compile',
  severity: 'error',
  summary: "A doc comment's `@inport` and `@outport` tags do not match the ports.",
  check(file) {
    if (!file.release.has('docTags') || !/@(in|out)port/i.test(file.source.text)) return [];
    return file.entities.flatMap((entity) => faultsOfEntity(file, entity));
  },
});
