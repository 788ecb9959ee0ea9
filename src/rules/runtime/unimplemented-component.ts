import type { Traits } from '../../releases/index.js';
import {
  baseName,
  concatMap,
  inputOf,
  isEmptyStructBuilder,
  isLibraryNative,
  offersTo,
  type Instance,
  type Network,
} from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import { unfold, type Type } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { severityAtLaunch } from '../support/severity.js';
import { showType, writtenName } from '../support/show.js';
import { EMPTY_STRUCT_HINT } from '../support/structs.js';
import { code } from '../support/words.js';
import { withSimulated } from './causes/index.js';

export default defineRule({
  id: 'unimplemented-component',
  group: 'runtime',
  severity: 'error',
  summary: 'A library component or an operator is used on a type for which the runtime has no implementation.',
  check: (file) => withSimulated(file, 'unimplemented-component', concatMap(file.networks, gapsIn)),
});

function gapsIn(network: Network): Report[] {
  const reports = network.file.release.has('emptyStructCrashesBuild') ? [] : emptyStructBuilders(network);
  for (const use of usesIn(network)) {
    const report = unimplemented(network, use) ?? undecided(use);
    if (report) reports.push(report);
  }
  return reports;
}

/** A library component at work on one type. */
interface Use {
  readonly traits: Traits;
  readonly type: Type;
  readonly span: Span;
  /** The name or the operator. */
  readonly written: string;
  readonly instance?: Instance;
}

function usesIn(network: Network): Use[] {
  const uses: Use[] = [];
  for (const node of network.nodes) {
    const { form, traits } = node;
    if (form.kind === 'declared' && (traits?.isPerType || form.instance.dependencies.length > 0))
      addInstance(form.instance, uses);
    if (form.kind !== 'binary' || !traits?.isPerType) continue;
    const [left] = offersTo(network, inputOf(node, 'left'));
    const { operator } = form.syntax;
    if (left) uses.push({ traits, type: left.type, span: operator, written: operator.text });
  }
  return uses;
}

function addInstance(instance: Instance, uses: Use[]): void {
  for (const dependency of instance.dependencies) addInstance(dependency, uses);
  const { callee, bindings } = instance;
  const traits = callee?.entity.traits;
  if (!callee || !traits?.isPerType || !isLibraryNative(callee) || instance.argumentError) return;
  const type = instance.isOverloaded ? callee.inports[0]?.typeWith(bindings) : instance.writtenArgs[0];
  if (type) uses.push({ traits, type, span: instance.decl.ref, written: writtenName(instance), instance });
}

const OPERATOR_WORKAROUNDS: Readonly<Record<string, string>> = {
  '>=': 'compare with `<`, and send the result through a `Not` node',
  '<=': 'compare with `>`, and send the result through a `Not` node',
};

function unimplemented({ file, component }: Network, use: Use): Report | undefined {
  const gap = use.traits.unimplemented;
  const type = baseName(use.type) ?? '';
  if (!gap || gap.types?.includes(type) === false) return undefined;
  const forType = gap.types ? ` for ${code(type)}` : '';
  return {
    span: use.span,
    severity: severityAtLaunch(component, use.instance),
    message: `Neva ${file.release.name} has no implementation of ${code(use.written)}${forType}`,
    hint: OPERATOR_WORKAROUNDS[use.written] ?? gap.workaround,
    notes: [{ message: 'a program that holds it does not start, even if no message ever gets there' }],
  };
}

/** The implementation is picked by the name of the type, and `int | float` has none. */
function undecided({ type, span, written }: Use): Report | undefined {
  if (unfold(type).kind !== 'union') return undefined;
  return {
    span,
    severity: 'warning',
    message: `${code(written)} has no implementation for the union ${showType(type)}, so it never sends a result`,
    hint: 'use one member of the union as the type; in a generic component, inject the operation as a dependency',
  };
}

function emptyStructBuilders({ component, declared }: Network): Report[] {
  return [...declared.values()].filter(isEmptyStructBuilder).map((node) => ({
    span: node.instance?.decl.ref ?? node.span,
    severity: severityAtLaunch(component),
    message: `the struct builder ${code(node.name)} has no fields, so a program that holds it does not start`,
    hint: EMPTY_STRUCT_HINT,
  }));
}
