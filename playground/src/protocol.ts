// What the page asks of the worker, and the plain data that it gets back.
import type { Outcome } from '../../src/flow/index.js';
import type { LegendEntry } from '../../src/reporters/graph/picture.js';
import type { Step } from '../../src/reporters/trace.js';
import type { Severity } from '../../src/rules/index.js';
import type { Fix, Position, Span } from '../../src/syntax/index.js';

/** The one file of a module, and the name of the release that it is read in. */
export interface Program {
  readonly code: string;
  readonly release: string;
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly hint: string | undefined;
  readonly notes: readonly string[];
  readonly span: Span;
  readonly position: Position;
  readonly fix: Fix | undefined;
}

export interface Report {
  /** The first ones, if there are very many. */
  readonly findings: readonly Finding[];
  readonly errors: number;
  readonly warnings: number;
  readonly failures: readonly string[];
  /** The names of the components that can be drawn. */
  readonly components: readonly string[];
  readonly canUpgrade: boolean;
}

/** A component is known by the offset at which it starts. */
export interface Drawing {
  readonly component: number;
  /** Graphviz calls the boxes `node1`, `node2` and so on, and the arrows `edge1`, `edge2`. */
  readonly svg: string;
  readonly boxes: readonly (Span | undefined)[];
  readonly legend: readonly LegendEntry[];
  /** The arrows in words. */
  readonly description: string;
}

export interface RunStep extends Step {
  /** Where its sender and receiver are written. */
  readonly spans: readonly Span[];
  /** The arrows that it travels along, each by its component and its index there. */
  readonly arrows: readonly (readonly [component: number, index: number])[];
  /** Where the nodes start inside which it happens. */
  readonly insideOf: readonly number[];
  /** How much of the output had been printed before it. */
  readonly printedBefore: number;
}

export interface Run {
  readonly outcome: Outcome;
  /** Follows "The program". */
  readonly headline: string;
  readonly printed: string;
  /** Why `printed` is not all of the output. */
  readonly printedNote: string | undefined;
  /** How many steps of a long run come before those that are listed. */
  readonly skipped: number;
  readonly steps: readonly RunStep[];
  readonly waiting: readonly { readonly node: string; readonly state: string }[];
}

export interface TypeQuestion {
  readonly sub: string;
  readonly sup: string;
  readonly definitions: string;
}

/** How the values of the first type lie to those of the second. */
export type Relation = 'equal' | 'inside' | 'around' | 'overlapping' | 'apart';

export type TypeAnswer =
  | { readonly verdict: 'invalid'; readonly field: keyof TypeQuestion; readonly reason: string }
  | { readonly verdict: 'undecided'; readonly reason: string }
  | {
      readonly verdict: 'fits' | 'does not fit';
      readonly reason: string | undefined;
      readonly counterexample: string | undefined;
      readonly relation: Relation | undefined;
      readonly simplified: readonly [sub: string, sup: string];
    };

export interface Services {
  check(program: Program): Promise<Report>;
  /** Undefined without a `Main`. */
  run(program: Program): Promise<Run | undefined>;
  /** Takes an index into the report's components. */
  draw(request: Program & { readonly index: number }): Promise<Drawing>;
  /** The code after all fixes. */
  fix(program: Program): Promise<string>;
  /** The code for the newest release. */
  upgrade(program: Program): Promise<string>;
  compare(question: TypeQuestion): Promise<TypeAnswer>;
}

export type Request = { readonly name: keyof Services; readonly argument: unknown };
export type Response = { readonly value: unknown } | { readonly error: string };
