import { UNIMPLEMENTED } from '../../releases/index.js';
import { baseName, inputOf, offersTo, type Instance, type Network } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import { unfold, type Type } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { showType } from '../support/show.js';
import { code } from '../support/words.js';
import { isLibraryNative } from './support/library.js';
import { writtenName } from './support/names.js';
import { severityAtLaunch } from './support/users.js';

export default defineRule({
  id: 'unimplemented-component',
  group: 'runtime',
  severity: 'error',
  summary: 'A library component or an operator is used on a type for which the runtime has no implementation.',
  *check(file) {
    for (const network of file.networks) {
      for (const use of usesIn(network)) {
        const report = unimplemented(network, use) ?? undecided(use);
        if (report) yield report;
      }
    }
  },
});

/** A library component at work on one type. */
interface Use {
  readonly builtin: string;
  readonly type: Type;
  readonly span: Span;
  /** The name or the operator. */
  readonly written: string;
  readonly instance?: Instance;
}

/** Those that are implemented once for each type. */
const PER_TYPE = new Set([...UNIMPLEMENTED.keys(), 'Add', 'Sub', 'Mul', 'Div', 'Gt', 'Lt']);

function usesIn(network: Network): Use[] {
  const uses: Use[] = [];
  for (const node of network.nodes) {
    const { form, builtin } = node;
    const isPerType = builtin !== undefined && PER_TYPE.has(builtin);
    if (form.kind === 'declared' && (isPerType || form.instance.dependencies.length > 0))
      addInstance(form.instance, uses);
    if (form.kind !== 'binary' || !isPerType) continue;
    const [left] = offersTo(network, inputOf(node, 'left'));
    const { operator } = form.syntax;
    if (left) uses.push({ builtin, type: left.type, span: operator, written: operator.text });
  }
  return uses;
}

function addInstance(instance: Instance, uses: Use[]): void {
  for (const dependency of instance.dependencies) addInstance(dependency, uses);
  const { callee, bindings } = instance;
  const builtin = callee?.entity.libraryName;
  if (!builtin || !PER_TYPE.has(builtin) || !isLibraryNative(callee) || instance.argumentError) return;
  const type = instance.isOverloaded ? callee.inports[0]?.typeWith(bindings) : instance.writtenArgs[0];
  if (type) uses.push({ builtin, type, span: instance.decl.ref, written: writtenName(instance), instance });
}

const OPERATOR_WORKAROUNDS: Readonly<Record<string, string>> = {
  '>=': 'compare with `<`, and send the result through a `Not` node',
  '<=': 'compare with `>`, and send the result through a `Not` node',
};

function unimplemented({ file, component }: Network, use: Use): Report | undefined {
  const gap = UNIMPLEMENTED.get(use.builtin);
  if (!gap || !file.release.isIn(gap.releases)) return undefined;
  if (gap.types !== 'all' && !gap.types.includes(baseName(use.type) ?? '')) return undefined;
  const forType = gap.types === 'all' ? '' : ` for ${code(baseName(use.type) ?? '')}`;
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
