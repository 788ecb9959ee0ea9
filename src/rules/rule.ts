import type { FileModel } from '../semantic/index.js';
import type { Fix, Location, Span } from '../syntax/index.js';

export const GROUPS = ['compile', 'runtime', 'redundancy', 'style'] as const;
export type Group = (typeof GROUPS)[number];
export const GROUP_MEANINGS: Readonly<Record<Group, string>> = {
  compile: 'the compiler refuses it',
  runtime: 'it compiles, then hangs, crashes, races or loses messages',
  redundancy: 'it works, but something is needless',
  style: "it departs from Neva's style guide",
};

export type Severity = 'error' | 'warning';

/** Context for a finding, with the place that it speaks of. The place may lie in another file. */
export interface Note {
  readonly message: string;
  readonly location?: Location | undefined;
}

/** A few words that are drawn under a span of the finding's own file. */
export interface Label {
  readonly span: Span;
  readonly message: string;
}

/** What a rule says about one fault in the file that it was given. */
export interface Report {
  /** The smallest span that shows the fault. */
  readonly span: Span;
  /** What is wrong, in the user's names. It stands alone, starts in lower case and has no full stop. */
  readonly message: string;
  /** What to write instead. */
  readonly hint?: string | undefined;
  readonly labels?: readonly Label[] | undefined;
  readonly notes?: readonly Note[] | undefined;
  readonly fix?: Fix | undefined;
  /**
   * Other advice, for when the fix is no mend. The engine then tries each fix in memory, and gives the first that
   * removes the finding and adds no error. One without a fix is given untried, so it belongs at the end.
   */
  readonly alternatives?: readonly Advice[] | undefined;
  /** Among several ways, its fix only serves to try the hint: the change is for the user to decide on. */
  readonly isHintOnly?: boolean | undefined;
  /** Lowers an `error` rule's finding to a warning where the program may still build and work. */
  readonly severity?: Severity | undefined;
}

/** The part of a report that says what to do. */
export type Advice = Pick<Report, 'hint' | 'fix' | 'notes' | 'alternatives' | 'isHintOnly'>;

/** Advice that the engine picks from several ways by trying them, best first. */
export function firstThatWorks(...ways: readonly (Advice | undefined | false)[]): Advice {
  const [first, ...alternatives] = ways.flatMap((way) => (way ? [way, ...(way.alternatives ?? [])] : []));
  return { ...first, alternatives };
}

export type OptionValue = number | boolean | readonly string[];

/** An option takes values of its default's type. Numbers are whole and not negative. */
export interface OptionSpec<Value extends OptionValue = OptionValue> {
  readonly default: Value;
  readonly description: string;
}

export interface RuleMetadata {
  /** Names the problem, not the cure. Its page is `rules-docs/<id>.md`. */
  readonly id: string;
  readonly group: Group;
  /** The default. The built-in rules of the group `style` are off until they are switched on. */
  readonly severity: Severity;
  /** One sentence. */
  readonly summary: string;
  /** The best kind of fix that its findings can carry. */
  readonly fix?: 'safe' | 'unsafe';
  readonly options?: Readonly<Record<string, OptionSpec>>;
  readonly plugin?: PluginOrigin;
}

/** What a plugin's rule has in place of a page. */
export interface PluginOrigin {
  /** The file of the plugin. */
  readonly file: string;
  readonly description: string | undefined;
  readonly url: string | undefined;
}

export const defaultLevelOf = ({ group, severity, plugin }: RuleMetadata): Severity | 'off' =>
  group === 'style' && !plugin ? 'off' : severity;

export interface Rule<Options = Readonly<Record<string, OptionValue>>> extends RuleMetadata {
  check(file: FileModel, options: Options): Iterable<Report>;
}

/** Gives `check` its options with the types of their defaults. */
export function defineRule<Options extends Record<string, OptionValue>>(
  rule: Rule<Options> & { readonly options?: { readonly [Name in keyof Options]: OptionSpec<Options[Name]> } },
): Rule {
  return rule;
}
