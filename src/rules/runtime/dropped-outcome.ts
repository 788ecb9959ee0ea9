import { liveFlowOf, roundsOf, sentOn, WhatIf, type Flow } from '../../flow/index.js';
import { isOpenUnionSwitch, isProgram, memoize, type Network, type Node, type Port } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { nameIn } from '../support/library.js';
import { addressOf } from '../support/show.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'dropped-outcome',
  group: 'runtime',
  severity: 'warning',
  summary: 'A branch or an error is thrown away while `:stop` waits for the other outcome.',
  *check(file) {
    const whatIf = new WhatIf();
    for (const network of file.networks) {
      if (!isProgram(network)) continue;
      for (const drop of dropsIn(network)) {
        const flow = liveFlowOf(network);
        if (flow && isFinal(flow, drop) && whatIf.stopNeeds(flow, drop.kept)) yield describe(network, drop);
      }
      for (const node of network.declared.values()) {
        const report = dropInside(network, node, whatIf);
        if (report) yield report;
      }
    }
  },
});

/** A node with two outcomes, of which one goes nowhere. */
interface Drop {
  readonly dropped: Port;
  readonly kept: Port;
}

function isDiscarded({ uses }: Port): boolean {
  return uses.every(({ edge }) => {
    const { traits, form, outports } = edge.to.node;
    return (
      traits?.shape === 'sink' || ((form.kind === 'fan-in' || form.kind === 'fan-out') && outports.every(isDiscarded))
    );
  });
}

const dropsIn = memoize((network: Network): Drop[] => {
  const drops: Drop[] = [];
  for (const node of network.nodes) {
    if (node.outports.length !== 2 || node.isOwn || node.traits?.prints) continue;
    const [first, second] = node.outports as [Port, Port];
    const [dropped, kept] = isDiscarded(first) ? [first, second] : [second, first];
    const isUnhandled = dropped.name === 'err' && dropped.uses.length === 0;
    if (!isDiscarded(dropped) || isDiscarded(kept) || isUnhandled || isOpenUnionSwitch(network, node)) continue;
    drops.push({ dropped, kept });
  }
  return drops;
});

/** Whether the dropped outcome can come about, and the kept one can then follow no more. */
function isFinal(flow: Flow, { dropped }: Drop): boolean {
  const { node, name } = dropped;
  const traits = node.traits;
  if (sentOn(flow, dropped) === 0 || traits?.survivesErrors) return false;
  if (traits?.shape === 'for-each') return name === 'err';
  const isChoice = traits?.isRouter && traits.isJoin;
  return roundsOf(flow, node) === 1 && (isChoice || (name === 'err' && (!traits || traits.shape === 'tap')));
}

const spanOf = ({ uses, node }: Port): Span => uses[0]?.span ?? node.instance?.decl.name ?? node.span;

function nameOf(port: Port): string {
  if (port.node.instance) return code(addressOf(port));
  return port.name === 'else' ? 'the `_` branch' : 'each case of the `switch`';
}

function describe({ file }: Network, { dropped }: Drop): Report {
  const isError = dropped.name === 'err';
  const panic = nameIn(file.release, 'runtime.Panic');
  return {
    span: spanOf(dropped),
    message: `${nameOf(dropped)} is thrown away, so the program hangs if ${isError ? `${code(dropped.node.name)} fails` : 'a message goes that way'}`,
    hint: `send ${nameOf(dropped)} to a ${code(panic)} node, or on to \`:stop\` through a fan-in`,
    notes: [{ message: '`:stop` waits for the other outcome, which then never comes' }],
  };
}

/** The drops that leave a component without any result. */
const silencingDrops = memoize((flow: Flow): Drop[] => {
  const whatIf = new WhatIf();
  const results = flow.network.output.inports.filter(({ name }) => name !== 'err');
  return dropsIn(flow.network).filter((drop) => {
    const rest = isFinal(flow, drop) ? whatIf.without(flow, drop.kept) : undefined;
    return rest && results.every((port) => rest.through(port).count === 0);
  });
});

/** Dropping is how a component filters, so the fault shows only in a program that waits for its one answer. */
function dropInside(network: Network, node: Node, whatIf: WhatIf): Report | undefined {
  const callee = node.instance?.callee;
  const body = callee?.kind === 'component' ? callee.network : undefined;
  if (!body || dropsIn(body).length === 0) return undefined;
  const [result, another] = node.outports.filter(({ name }) => name !== 'err');
  const flow = liveFlowOf(network);
  const inner = flow?.inner.get(node);
  if (!flow || inner?.network !== body || !result || another) return undefined;
  const [drop] = silencingDrops(inner);
  if (!drop || !whatIf.stopNeeds(flow, result)) return undefined;
  const host = code(body.component.name);
  return {
    span: spanOf(result),
    message: `${host} may throw its only message away, and the program then hangs waiting for ${nameOf(result)}`,
    hint: `send ${nameOf(drop.dropped)} to an outport of ${host}, and lead that to \`:stop\` too`,
    notes: [{ message: `${nameOf(drop.dropped)} goes nowhere`, location: body.file.locate(spanOf(drop.dropped)) }],
  };
}
