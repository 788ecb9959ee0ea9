import type { Body, Span, Stage } from '../../syntax/index.js';
import type { Component } from '../components.js';
import type { FileModel } from '../file.js';
import type { Instance } from '../instance.js';
import type { MemoOwner } from '../memoize.js';
import { isBroken, wordsIn } from '../queries/doubts.js';
import { Node, type Edge, type Endpoint } from './graph.js';
import { transfersOf, type Transfer } from './typing.js';

/** An address that leads to no port. */
export interface AddressFault {
  readonly reason: 'no-node' | 'no-port' | 'needs-name' | 'wrong-side';
  readonly endpoint: Endpoint;
}

/** A component's body as a port graph. */
export class Network implements MemoOwner {
  readonly memos = [];
  readonly file: FileModel;
  /** The node `in`, whose outports are the component's own inports. */
  readonly input: Node;
  /** The node `out`, whose inports are the component's own outports. */
  readonly output: Node;
  /** By name, in source order. */
  readonly declared = new Map<string, Node>();
  /** The declared nodes and all that is injected into them. */
  readonly instances: readonly Instance[];
  /** All nodes: `in`, `out`, the declared ones, then those that forms make. */
  readonly nodes: Node[];
  /** In source order, then those of guards. */
  readonly edges: Edge[] = [];
  readonly addressFaults: AddressFault[] = [];
  /** Forms in the middle of a chain that cannot stand there. */
  readonly badLinks: Stage[] = [];
  /** The identifiers in its text that could not be parsed. */
  readonly lostWords: ReadonlySet<string>;
  readonly hasLostText: boolean;
  private typed: readonly Transfer[] | undefined;
  private whole: boolean | undefined;

  constructor(
    readonly component: Component,
    readonly body: Body,
  ) {
    const { file, decl } = component;
    this.file = file;
    this.input = new Node({ kind: 'in' }, 'in', decl.inports, undefined);
    this.output = new Node({ kind: 'out' }, 'out', decl.outports, undefined);
    this.instances = component.allInstances;
    this.nodes = [this.input, this.output];
    const lost = file.tree.errors.length > 0 ? [...body.nodes, ...body.connections].filter(isBroken) : [];
    this.lostWords = wordsIn(file.source, lost);
    this.hasLostText = lost.length > 0;
  }

  /** Each pair of a written sender and a receiver that expects a type, with the verdict. */
  get transfers(): readonly Transfer[] {
    return (this.typed ??= transfersOf(this));
  }

  /**
   * Whether the graph is surely what its author meant: all of it parsed, every address and node resolved, and every
   * inport has its sender. Claims about behaviour are worth making only then.
   */
  get isWhole(): boolean {
    return (this.whole ??=
      !this.hasLostText &&
      this.edges.every(({ from, to }) => from.isResolved && to.isResolved) &&
      this.nodes.every(isWired) &&
      this.input.outports.every(({ uses }) => uses.length > 0));
  }

  textOf(span: Span): string {
    return this.file.source.slice(span);
  }
}

function isWired(node: Node): boolean {
  if (node.form.kind === 'unknown' || (node.instance && !node.instance.callee)) return false;
  const hasResult = node.outports.length === 0 || node.outports.some(({ uses }) => uses.length > 0);
  return hasResult && node.inports.every(({ uses }) => uses.length > 0);
}
