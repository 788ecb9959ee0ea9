// The syntax tree: the union of what all releases can write. It holds no meaning, and every node is its own span.
import type { Fix, SourceFile, Span } from './source.js';

export interface SyntaxTree {
  readonly source: SourceFile;
  readonly importBlocks: readonly ImportBlock[];
  readonly declarations: readonly Declaration[];
  /** Every comment in the file, in source order, with its `//`. */
  readonly comments: readonly Span[];
  /** What the release cannot parse, in source order. Constructs of other releases are in the tree all the same. */
  readonly errors: readonly SyntaxFault[];
  /** The file is in the `component` or `flow` syntax from before 0.26. It then holds one `Broken` and one error. */
  readonly isLegacy: boolean;
}

export interface SyntaxFault {
  readonly span: Span;
  readonly message: string;
  readonly hint?: string | undefined;
  readonly fix?: Fix | undefined;
}

export interface Name extends Span {
  readonly text: string;
}

/** `Name` or `pkg.Name` */
export interface EntityRef extends Span {
  readonly qualifier: Name | undefined;
  readonly name: Name;
}

/** Text that could not be parsed. It is reported already, and what would follow from it must stay silent. */
export interface Broken extends Span {
  readonly kind: 'broken';
  /** The name that the text seems to declare, if any. */
  readonly name: Name | undefined;
}

// Imports

export interface ImportBlock extends Span {
  readonly imports: readonly (Import | Broken)[];
}

/** `alias module:path/to/package` */
export interface Import extends Span {
  readonly kind: 'import';
  readonly alias: Name | undefined;
  /** `@`, `std` or the key of a dependency. */
  readonly module: Name | undefined;
  /** Its text has no blanks. */
  readonly path: Name;
}

// Declarations

export type Declaration = EntityDecl | Broken;
export type EntityDecl = TypeDecl | ConstDecl | InterfaceDecl | ComponentDecl;

/** The span starts at the first directive, `pub` or keyword. */
interface Declared extends Span {
  readonly name: Name;
  /** The `pub` keyword, if it is there. */
  readonly pub: Span | undefined;
}

export interface TypeDecl extends Declared {
  readonly kind: 'type';
  readonly typeParams: readonly TypeParam[];
  readonly body: TypeExpr | undefined;
}

export interface ConstDecl extends Declared {
  readonly kind: 'const';
  readonly type: TypeExpr;
  readonly value: ConstExpr;
}

export interface SignatureDecl extends Declared {
  readonly typeParams: readonly TypeParam[];
  readonly inports: PortList;
  readonly outports: PortList;
}

export interface InterfaceDecl extends SignatureDecl {
  readonly kind: 'interface';
}

export interface ComponentDecl extends SignatureDecl {
  readonly kind: 'component';
  readonly directives: readonly Directive[];
  readonly body: Body | undefined;
}

export interface TypeParam extends Span {
  readonly name: Name;
  readonly constraint: TypeExpr | undefined;
}

/** The span includes the parentheses. */
export interface PortList extends Span {
  readonly ports: readonly PortDecl[];
}

/** A lone word is the name or the type, whichever the release takes it for. A port without a type is `any`. */
export interface PortDecl extends Span {
  readonly name: Name | undefined;
  readonly isArray: boolean;
  readonly type: TypeExpr | undefined;
}

/** `#name` or `#name(word word, word)` */
export interface Directive extends Span {
  readonly name: Name;
  /** Groups of words, separated by commas. Empty for `#bind_type`, whose argument is `type`. */
  readonly args: readonly (readonly Name[])[];
  readonly type: TypeExpr | undefined;
}

// Types

export type TypeExpr = NamedType | StructType | EnumType | BarUnionType | TaggedUnionType;

export interface NamedType extends Span {
  readonly kind: 'named';
  readonly ref: EntityRef;
  readonly args: readonly TypeExpr[];
}

export interface StructType extends Span {
  readonly kind: 'struct';
  readonly fields: readonly (Span & { readonly name: Name; readonly type: TypeExpr })[];
}

export interface EnumType extends Span {
  readonly kind: 'enum';
  readonly members: readonly Name[];
}

export interface BarUnionType extends Span {
  readonly kind: 'bar-union';
  readonly members: readonly TypeExpr[];
}

export interface TaggedUnionType extends Span {
  readonly kind: 'tagged-union';
  readonly tags: readonly (Span & { readonly name: Name; readonly type: TypeExpr | undefined })[];
}

// Constant values

export type ConstExpr = Primitive | ListLiteral | StructLiteral | TagLiteral | ConstName;

export type Primitive = Span &
  (
    | { readonly kind: 'bool'; readonly value: boolean }
    | { readonly kind: 'int'; readonly value: bigint }
    | { readonly kind: 'float'; readonly value: number }
    | { readonly kind: 'string'; readonly value: string }
  );

export interface ListLiteral extends Span {
  readonly kind: 'list';
  readonly items: readonly ConstExpr[];
}

export interface StructLiteral extends Span {
  readonly kind: 'struct';
  readonly entries: readonly (Span & { readonly key: Name; readonly value: ConstExpr })[];
}

/** `Mode::Fast`, `Shape::Circle(1.5)`, `maybe<int>::None` */
export interface TagLiteral extends Span {
  readonly kind: 'tag';
  readonly type: NamedType;
  readonly tag: Name;
  readonly payload: ConstExpr | undefined;
}

/** Another constant: `limit` inside a constant's value, `$limit` in a network. */
export interface ConstName extends Span {
  readonly kind: 'const-name';
  readonly ref: EntityRef;
}

// Bodies

/** The span includes the braces. */
export interface Body extends Span {
  readonly nodes: readonly (NodeDecl | Broken)[];
  /** The `---` between the nodes and the connections. */
  readonly separator: Span | undefined;
  readonly connections: readonly (Chain | Broken)[];
}

/** `name lib.Wrap<int>{inner Step}?`, from its first directive on. */
export interface NodeDecl extends Span {
  readonly kind: 'node';
  readonly directives: readonly Directive[];
  readonly name: Name | undefined;
  readonly ref: EntityRef;
  readonly typeArgs: readonly TypeExpr[];
  /** The type arguments with their angle brackets. */
  readonly typeArgsSpan: Span | undefined;
  readonly dependencies: readonly NodeDecl[];
  /** The `?` mark. */
  readonly guard: Span | undefined;
}

/**
 * `a -> b -> c`, flat: two or more stages. The last is a receiver (address, fan, deferred or switch) and all others are
 * senders or fans of senders; anything else is a syntax error and becomes `Broken`.
 */
export interface Chain extends Span {
  readonly kind: 'chain';
  readonly stages: readonly Stage[];
  /** Written `a:p => b:q`; the stages are then two addresses. */
  readonly isArrowBypass: boolean;
}

export type Stage = Sender | Fan | Deferred | SwitchBlock;

export type Sender = Address | ConstExpr | Selector | RangeSender | Binary | Ternary | UnionSender;

/** `[a, b]`. As the last stage it holds addresses, chains, deferreds and switches; anywhere else, senders. */
export interface Fan extends Span {
  readonly kind: 'fan';
  readonly items: readonly (Sender | Chain | Deferred | SwitchBlock)[];
}

/** `n:port[0]`, `:port`, `n` */
export interface Address extends Span {
  readonly kind: 'address';
  readonly node: Name | undefined;
  readonly port: Name | undefined;
  /** The span covers the number or the star, without the brackets. */
  readonly slot: (Span & { readonly index: number | '*' }) | undefined;
}

/** `.pos.x` */
export interface Selector extends Span {
  readonly kind: 'selector';
  readonly path: readonly Name[];
}

export interface RangeSender extends Span {
  readonly kind: 'range';
  readonly from: Extract<Primitive, { kind: 'int' }>;
  readonly to: Extract<Primitive, { kind: 'int' }>;
}

// prettier-ignore
export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '**' | '==' | '!=' | '<' | '>' | '<=' | '>=' | '&&' | '||' | '&' | '|' | '^';

/** The span includes the parentheses. */
export interface Binary extends Span {
  readonly kind: 'binary';
  readonly left: Sender;
  readonly operator: Span & { readonly text: BinaryOperator };
  readonly right: Sender;
}

export interface Ternary extends Span {
  readonly kind: 'ternary';
  readonly condition: Sender;
  readonly then: Sender;
  readonly else: Sender;
}

/** `Shape::Circle(:radius)`: a tag around a sender that is not a literal. Around a literal it is a `TagLiteral`. */
export interface UnionSender extends Span {
  readonly kind: 'union-sender';
  readonly type: NamedType;
  readonly tag: Name;
  readonly payload: Sender;
}

/** `{ a -> b }` */
export interface Deferred extends Span {
  readonly kind: 'deferred';
  readonly connection: Chain;
}

/** `switch { pattern -> receiver ⏎ _ -> receiver }` */
export interface SwitchBlock extends Span {
  readonly kind: 'switch';
  readonly keyword: Span;
  /** The first stage of each is its pattern. */
  readonly cases: readonly Chain[];
  /** What follows `_ ->`: one or more stages, of which the last is a receiver. */
  readonly fallback: (Span & { readonly stages: readonly Stage[] }) | undefined;
}
