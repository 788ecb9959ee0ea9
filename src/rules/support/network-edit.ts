// Builds the edits that change a network, and the words that describe them.
import { getOrInsert } from '../../project/index.js';
import { counterpartIn } from '../../releases/index.js';
import { memoize, type Endpoint, type Instance, type Network, type Node } from '../../semantic/index.js';
import {
  countBefore,
  editText,
  format,
  indentationAt,
  insert,
  parse,
  replace,
  SourceFile,
  unsafeFix,
  type Chain,
  type Fix,
  type Span,
  type Stage,
  type TextEdit,
} from '../../syntax/index.js';
import type { Advice } from '../rule.js';
import { lettersOf } from './casing.js';
import { chainPlaceOf } from './chain-places.js';
import { referenceTo } from './imports.js';
import { holdsComment, insertLineAfter, isCommented, removeEntries, removeItem, removeParagraphs } from './layout.js';
import { code } from './words.js';

/** A longer connection is laid out as `neva fmt` does, with each item of a fan on a line of its own. */
const MAX_WIDTH = 80;

/** Changes to one network. Connections and nodes that it adds get a line each, indented like the others. */
export class NetworkEdit {
  /** The new connections and declarations, for a hint. */
  readonly addedConnections: string[] = [];
  readonly addedNodes: string[] = [];
  private readonly replacements: TextEdit[] = [];
  private readonly removedNodes: Span[] = [];
  private readonly removedConnections = new Set<Chain>();
  private readonly rearranged = new Set<Chain>();
  private readonly additions = new Map<Span | undefined, string[]>();
  private readonly names = new Set<string>();

  constructor(readonly network: Network) {}

  replace(span: Span, text: string): this {
    this.replacements.push(replace(span, text));
    return this;
  }

  insert(offset: number, text: string): this {
    return this.replace({ start: offset, end: offset }, text);
  }

  /** How to write a library component here, whatever the release calls it. Its package is imported if need be. */
  library(libraryName: string): string {
    const { file } = this.network;
    const row = counterpartIn(file.release, libraryName);
    const { text, imports } = referenceTo(file, row?.package ?? 'builtin', row?.name ?? libraryName);
    this.replacements.push(...imports);
    return text;
  }

  /** Declares a node, and gives its name: the wanted one, with a number if that is taken. */
  addNode(wanted: string, component: string): string {
    let name = wanted;
    for (let count = 2; takenNames(this.network).has(lettersOf(name)) || this.names.has(name); count++)
      name = wanted + count;
    this.names.add(name);
    this.addedNodes.push(`${name} ${component}`);
    return name;
  }

  /** Adds a connection after another, or else at the end. */
  addConnection(text: string, after?: Chain): this {
    getOrInsert(this.additions, after ?? this.network.body.connections.at(-1), () => []).push(text);
    this.addedConnections.push(text);
    return this;
  }

  removeNode({ span }: Node): this {
    this.removedNodes.push(span);
    return this;
  }

  removeConnection(connection: Chain): this {
    this.removedConnections.add(connection);
    return this;
  }

  /** Says that the fans of a connection change, so that it needs a new layout unless it fits on one line. */
  rearrange(connection: Chain): this {
    this.rearranged.add(connection);
    return this;
  }

  /** What follows a link in its chain, from the arrow on. */
  restAfter({ span }: Endpoint): Span {
    return { start: span.end, end: chainPlaceOf(this.network, span)?.holder.end ?? span.end };
  }

  /** Ends a chain at a link with `end`, and lets a new connection that begins with `start` go on from there. */
  splitAt(link: Endpoint, end: string, start: string): this {
    const rest = this.restAfter(link);
    this.replace({ start: link.span.start, end: rest.end }, end);
    return this.addConnection(start + this.network.textOf(rest), link.edge.connection);
  }

  /** What the changes make of a connection. */
  textOf(connection: Chain): string {
    const inside = this.replacements.filter((edit) => holds(connection, edit));
    const moved = inside.map(({ start, end, text }) => ({
      start: start - connection.start,
      end: end - connection.start,
      text,
    }));
    return editText(this.network.textOf(connection), moved);
  }

  /** The connections that it changes, as they then read, and those that it adds. */
  get resultingConnections(): string[] {
    const { connections } = this.network.body;
    const touched = this.replacements.flatMap((edit) => {
      const item = connections[countBefore(connections, edit.start + 1) - 1];
      return item?.kind === 'chain' && holds(item, edit) && !this.removedConnections.has(item) ? item : [];
    });
    const changed = [...new Set(touched)].sort((a, b) => a.start - b.start);
    return [...changed.map((connection) => this.textOf(connection)), ...this.addedConnections];
  }

  /** Undefined if it would lose a comment, or part one from the line that it speaks of. */
  fix(title: string, safe = false): Fix | undefined {
    const { tree } = this.network.file;
    const removed = [...this.removedNodes, ...this.removedConnections];
    const rewritten = [...this.replacements, ...this.rearranged];
    if (removed.some((span) => isCommented(tree, span)) || rewritten.some((span) => holdsComment(tree, span)))
      return undefined;
    return { title, safe, edits: this.edits() };
  }

  private edits(): TextEdit[] {
    const { file, body } = this.network;
    const { source } = file;
    const removed = [...this.removedConnections];
    const rearranged = [...this.rearranged].filter((connection) => !this.removedConnections.has(connection));
    // A new connection takes the place of the removed one that it was to follow.
    const replaced = removed.filter((connection) => this.additions.has(connection));
    const emptiesNodes = this.removedNodes.length === body.nodes.length && this.addedNodes.length === 0;
    return [
      ...this.replacements.filter((edit) => ![...removed, ...rearranged].some((whole) => holds(whole, edit))),
      ...rearranged.map((connection) => replace(connection, this.layOut(this.textOf(connection)))),
      ...removeEntries(source, this.removedNodes),
      ...(emptiesNodes && body.separator && this.removedNodes.length > 0 ? [removeItem(source, body.separator)] : []),
      ...this.declarations(),
      ...removeParagraphs(
        source,
        removed.filter((connection) => !replaced.includes(connection)),
      ),
      ...[...this.additions].flatMap(([after, texts]) => {
        const lines = texts.map((text) => this.layOut(text)).join(`\n${this.indentation}`);
        if (replaced.includes(after as Chain)) return replace(after as Chain, lines);
        return after ? insertLineAfter(source, after, this.indentation + lines) : [];
      }),
    ];
  }

  private get indentation(): string {
    const { file, body } = this.network;
    return indentationAt(file.source, (body.connections.at(-1) ?? body).start) || '\t';
  }

  private declarations(): TextEdit[] {
    if (this.addedNodes.length === 0) return [];
    const { file, body } = this.network;
    const lines = this.addedNodes.map((node) => this.indentation + node).join('\n');
    const opening = { start: body.start, end: body.start + 1 };
    if (!body.separator) return [insertLineAfter(file.source, opening, `${lines}\n${this.indentation}---`)];
    return [insert(body.separator.start, `${lines.trimStart()}\n${this.indentation}`)];
  }

  private layOut(connection: string): string {
    if (connection.length < MAX_WIDTH && !connection.includes('\n')) return connection;
    const { release } = this.network.file;
    const wrapped = new SourceFile(
      '',
      `def Wrapper(data any) (res any) {\n${connection.replaceAll('\r\n', '\n')}\n}\n`,
    );
    const body = format(parse(wrapped, release), release).split('\n').slice(1, -2).join('\n');
    // A string may span lines, and its text must stay as it is.
    const indent = (match: string, tabs?: string): string =>
      tabs ? `\n${this.indentation.repeat(tabs.length)}` : match;
    return body.trimStart().replace(/'[^']*'|\n(\t+)/g, indent);
  }
}

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Names that differ only in casing count as one, because a style fix may make them so. */
const takenNames = memoize(({ declared }: Network) => new Set([...declared.keys()].map(lettersOf)));

/** The items of a fan, or else the stage itself. */
export const itemsOf = (network: Network, stage: Stage): string[] =>
  (stage.kind === 'fan' ? stage.items : [stage]).map((item) => network.textOf(item));

/** What follows the sender of a connection, as the branches of a fan-out. */
export function branchesOf(network: Network, { stages, end }: Chain): string[] {
  const next = stages[1] as Stage;
  return stages.length === 2 ? itemsOf(network, next) : [network.textOf({ start: next.start, end })];
}

/** The connection that an address starts all by itself. */
export const connectionFrom = ({ edge: { connection }, address }: Endpoint): Chain | undefined =>
  address && connection?.stages[0] === address && !connection.isArrowBypass ? connection : undefined;

/** The connection in which an address is the only receiver, directly after the senders. */
export const connectionInto = ({ edge: { connection }, address }: Endpoint): Chain | undefined =>
  connection?.stages.length === 2 && connection.stages[1] === address ? connection : undefined;

/** Advice to give a declared node other type arguments. */
export function retype({ owner, decl, name, parent }: Instance, args: string): Advice {
  const span = { start: decl.ref.start, end: (decl.typeArgsSpan ?? decl.ref).end };
  const text = owner.file.source.slice(decl.ref) + (args && `<${args}>`);
  return {
    hint: parent ? `write ${code(text)}` : `declare ${code(`${name} ${text}`)}`,
    fix: unsafeFix(`Write ${code(text)}`, [replace(span, text)]),
  };
}
