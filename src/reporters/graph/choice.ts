// Decides which component is drawn.
import { UsageError, type Definition, type LintResult } from '../../engine/index.js';
import { folderOf } from '../../project/index.js';
import { groupBy, nearest } from '../../rules/index.js';
import { code } from '../../rules/support/words.js';
import type { Network } from '../../semantic/index.js';
import type { SourceFile, Span } from '../../syntax/index.js';
import { shownPath } from '../paths.js';
import { toCodeLabel } from './labels.js';

const NOTHING = 'there is no component with a network to draw';
const MAX_LISTED = 40;
const MAX_SIGNATURE = 80;

interface Candidate {
  readonly definition: Definition;
  /** `Add`, `math/Add`, `Add:2` and `math/Add:2`. A number counts the overloads in a package. */
  readonly spellings: readonly string[];
}

/** Throws a `UsageError` that lists the choices if `wanted`, or else the default, is not exactly one component. */
export function chooseDefinition(
  definitions: readonly Definition[],
  wanted: string | undefined,
  cwd: string,
): Definition {
  const all = candidatesOf(definitions, cwd);
  const drawable = all.filter(({ definition }) => !isBodiless(definition));
  const named = (candidates: readonly Candidate[], name: string): Candidate[] =>
    candidates.filter(({ spellings }) => spellings.includes(name));
  const matches = wanted === undefined && drawable.length === 1 ? drawable : named(drawable, wanted ?? 'Main');
  const [first] = matches.length > 0 || wanted === undefined ? matches : named(all, wanted);
  if (first && matches.length <= 1) return first.definition;

  if (drawable.length === 0) throw new UsageError(NOTHING);
  const choices = `choose with --component: ${listChoices(first ? matches : drawable, all)}`;
  if (first) throw new UsageError(`${code(wanted ?? 'Main')} names ${matches.length} components; ${choices}`);
  if (wanted === undefined) throw new UsageError(`there are ${drawable.length} components and no \`Main\`; ${choices}`);
  const meant = nearest(wanted, new Set(drawable.flatMap(({ spellings }) => spellings)));
  throw new UsageError(
    `there is no component ${code(wanted)}${meant ? ` (did you mean ${code(meant)}?)` : ''}; ${choices}`,
  );
}

/** Throws a `UsageError` that says why there is none. */
export function networkOf({ name, component, file, span }: Definition, cwd: string): Network {
  if (component?.network) return component.network;
  if (component)
    throw new UsageError(
      `${code(name)} has no network: ${component.isNative ? 'the runtime implements it' : 'it has no body'}`,
    );
  const error = file.tree.errors.find((fault) => fault.span.end >= span.start);
  const place = placeOf(file.source, error?.span ?? span, cwd);
  throw new UsageError(`${code(name)} cannot be parsed: ${place}${error ? `: ${error.message}` : ''}`);
}

/** For a selection without any `def`, whose files may be ignored or beyond parsing. */
export function whyNothing({ findings, notices, filesChecked }: LintResult, cwd: string): string {
  const fault = findings.find(({ rule }) => rule === 'syntax' || rule === 'unsupported-release');
  if (fault) return `${NOTHING}: ${placeOf(fault.source, fault.span, cwd)}: ${fault.message}`;
  return [NOTHING, ...(filesChecked === 0 ? notices : [])].join(': ');
}

function placeOf(source: SourceFile, { start }: Span, cwd: string): string {
  const { line, column } = source.positionAt(start);
  return `${shownPath(cwd, source.path)}:${line}:${column}`;
}

const isBodiless = ({ component }: Definition): boolean => !!component && (component.isNative || !component.decl.body);

function candidatesOf(definitions: readonly Definition[], cwd: string): Candidate[] {
  const qualified = ({ target, name }: Definition): string => `${shownPath(cwd, folderOf(target.path)) || '.'}/${name}`;
  return [...groupBy(definitions, qualified)].flatMap(([full, overloads]) =>
    overloads.map((definition, index) => {
      const names = [definition.name, full];
      const numbered = overloads.length > 1 ? names.map((name) => `${name}:${index + 1}`) : [];
      return { definition, spellings: [...names, ...numbered] };
    }),
  );
}

/** Each by the first spelling that no other has, and an overload with its ports. */
function listChoices(choices: readonly Candidate[], all: readonly Candidate[]): string {
  const owners = groupBy(
    all.flatMap(({ spellings }) => spellings),
    (spelling) => spelling,
  );
  const shown = choices.slice(0, MAX_LISTED).map(({ spellings, definition: { component, file } }) => {
    const spelling = spellings.find((name) => owners.get(name)?.length === 1) as string;
    if (!component || !/:\d+$/.test(spelling)) return code(spelling);
    const { inports, outports } = component.decl;
    return `${code(spelling)} for ${toCodeLabel(file.source.slice({ start: inports.start, end: outports.end }), MAX_SIGNATURE)}`;
  });
  return shown.join(', ') + (choices.length > shown.length ? ` and ${choices.length - shown.length} more` : '');
}
