// What a plugin is made of and what its rules are given. All of this is public, and is kept for good.
import type { Group, Label, OptionSpec, OptionValue, Severity } from '../rules/index.js';
import type { Fix, Span } from '../syntax/index.js';

/** The default export of a file or package that the configuration lists under `plugins`. */
export interface Plugin {
  /** `team` or `@scope/team`. A rule is then known as `team/id`. */
  readonly name: string;
  readonly rules: readonly Rule[];
}

export interface Rule<Options = Readonly<Record<string, OptionValue>>> {
  /** Letters, digits, `-` and `_`. */
  readonly id: string;
  readonly group: Group;
  /** The default. A plugin's rule is on in every group. */
  readonly severity: Severity;
  /** One sentence. */
  readonly summary: string;
  /** Plain text, for `neva-lint explain` and SARIF. */
  readonly description?: string | undefined;
  /** The `http` or `https` address of its page, for editors and SARIF. */
  readonly url?: string | undefined;
  /** The best kind of fix that its findings can carry. */
  readonly fix?: 'safe' | 'unsafe' | undefined;
  readonly options?: Readonly<Record<string, OptionSpec>> | undefined;
  /** Is called once for each file. It cannot be `async`. */
  check(file: FileView, options: Options): Iterable<Report>;
}

/** What a rule says about one fault. All spans lie in the file that it was given. */
export interface Report {
  readonly span: Span;
  /** What is wrong. */
  readonly message: string;
  /** What to write instead. */
  readonly hint?: string | undefined;
  /** A few words under other spans. */
  readonly labels?: readonly Label[] | undefined;
  readonly notes?: readonly { readonly message: string; readonly span?: Span | undefined }[] | undefined;
  readonly fix?: Fix | undefined;
  /** In place of the rule's own. One that the configuration sets wins. */
  readonly severity?: Severity | undefined;
}

export interface FileView {
  /** From the root of its module, with `/`: `storage/disk.neva`. */
  readonly path: string;
  /** The folder of `path`. The root is `.`. */
  readonly package: string;
  /** What spans point into. */
  readonly text: string;
  /** The Neva release that it is checked against: `0.41`. */
  readonly release: string;
  /** If so, what could not be parsed is missing from the lists below. */
  readonly hasSyntaxErrors: boolean;
  readonly imports: readonly ImportView[];
  readonly types: readonly TypeDeclarationView[];
  readonly constants: readonly ConstantView[];
  readonly interfaces: readonly InterfaceView[];
  /** Every `def`, each overload by itself. */
  readonly components: readonly ComponentView[];
  /** Those of the components that have a body. */
  readonly networks: readonly NetworkView[];
}

export interface ImportView {
  readonly span: Span;
  /** What the file calls the package. */
  readonly name: string;
  /** `std`, `@` for the file's own module, or the key of a dependency. */
  readonly module: string;
  readonly package: string;
}

export interface DeclarationView {
  readonly span: Span;
  readonly name: string;
  readonly nameSpan: Span;
  readonly isPublic: boolean;
  /** The comment lines directly above it, without their `//`. Empty if there are none. */
  readonly doc: string;
}

export interface TypeDeclarationView extends DeclarationView {
  /** Where it has a type parameter, that part is `unknown`. */
  readonly type: TypeView;
}

export interface ConstantView extends DeclarationView {
  readonly type: TypeView;
  readonly value: Value;
}

export interface InterfaceView extends DeclarationView {
  readonly inports: readonly PortView[];
  readonly outports: readonly PortView[];
}

export interface ComponentView extends InterfaceView {
  /** Undefined without a body. */
  readonly network: NetworkView | undefined;
}

/** The body of a component. */
export interface NetworkView {
  /** With its braces. */
  readonly span: Span;
  readonly component: ComponentView;
  /** Those that it declares, in their order. */
  readonly nodes: readonly NodeView[];
  /** One for each pair of a sender and a receiver, so `a -> [b, c]` has two. */
  readonly edges: readonly EdgeView[];
  /** False if a part of it is unparsed, unresolved or unconnected. What seems to be missing may then be there. */
  readonly isComplete: boolean;
}

export interface NodeView {
  /** Only edges lead to a `constant`, and to an `expression` such as a selector, an operator or a `switch`. */
  readonly kind: 'declared' | 'constant' | 'expression';
  readonly span: Span;
  /** As connections address it: `println` for `fmt.Println`. Empty if they cannot. */
  readonly name: string;
  /** Undefined if no name is written. */
  readonly nameSpan: Span | undefined;
  /** The component or interface that it is declared with, under whatever alias. Undefined if that is unknown. */
  readonly entity: EntityName | undefined;
  readonly typeArguments: readonly TypeView[];
  /** What is injected into it in braces. These have no ports. */
  readonly dependencies: readonly NodeView[];
  /** Whether it is followed by `?`. */
  readonly isGuarded: boolean;
  readonly inports: readonly PortView[];
  readonly outports: readonly PortView[];
}

/** `module` and `package` are as in an import. What needs none is in the package `builtin` of `std`. */
export interface EntityName {
  readonly module: string;
  readonly package: string;
  readonly name: string;
}

export interface PortView {
  /** Of its declaration, or else of its node. */
  readonly span: Span;
  /** Empty if it has none. */
  readonly name: string;
  /** Undefined for a port that a component or interface of this file declares, such as `:start`. */
  readonly node: NodeView | undefined;
  readonly isArray: boolean;
  /** As declared, with the node's type arguments filled in. */
  readonly type: TypeView;
  /** Those that start or end here. */
  readonly edges: readonly EdgeView[];
}

export interface EdgeView {
  /** Of the whole connection that it is part of, or of the `?` that makes it. */
  readonly span: Span;
  readonly from: EndpointView;
  readonly to: EndpointView;
  /** What the sender sends. */
  readonly type: TypeView;
  /** Its only message, if that is known to be a constant. */
  readonly constant: Value | undefined;
}

export interface EndpointView {
  readonly span: Span;
  readonly port: PortView;
  /** Of an array port. `*` stands for all slots. */
  readonly slot: number | '*' | undefined;
}

/** `unknown` stands for a fault that another rule reports. */
export type TypeKind =
  | 'any'
  | 'bool'
  | 'int'
  | 'float'
  | 'string'
  | 'bytes'
  | 'list'
  | 'dict'
  | 'maybe'
  | 'struct'
  | 'union'
  | 'enum'
  | 'unknown';

export interface TypeView {
  /** What it is behind all its names. */
  readonly kind: TypeKind;
  /** For messages: `list<User>`. */
  readonly text: string;
  /** The name that it goes by, without a package: `error`, `stream`, `User`. */
  readonly name: string | undefined;
  /** What a `list`, `dict` or `maybe` holds, the sides of `A | B`, or else the arguments of its name. */
  readonly arguments: readonly TypeView[];
  /** The fields of a struct, or the tags of a union or enum. A bare tag has no type. */
  readonly members: readonly { readonly name: string; readonly type: TypeView | undefined }[];
  /** Whether a port of the other type accepts it. `unknown` fits both ways. */
  fits(other: TypeView): boolean;
}

/** What a constant holds, with the names of other constants followed. A dictionary is a `struct` too. */
export type Value =
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'int'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'struct'; readonly fields: Readonly<Record<string, Value>> }
  | { readonly kind: 'tag'; readonly tag: string; readonly payload: Value | undefined }
  | { readonly kind: 'unknown' };
