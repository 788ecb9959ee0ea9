import {
  isTagPattern,
  sendersOf,
  tagOf,
  takesTag,
  type Endpoint,
  type Network,
  type Transfer,
} from '../../../semantic/index.js';
import { unfold } from '../../../typesystem/index.js';
import type { Report } from '../../rule.js';
import { errorIf } from '../../support/severity.js';
import { showEndpoint, showType } from '../../support/show.js';
import { code } from '../../support/words.js';
import { adviseOn } from './advice.js';
import { mismatchNotes } from './explain.js';
import { tagReceivers } from './tags.js';
import { isSpellingOnly, isUndecided, refusedMismatch } from './verdicts.js';

function describeReceiver(network: Network, to: Endpoint): string {
  const { form } = to.node;
  if (form.kind === 'ternary') return 'a condition must be';
  if (form.kind === 'switch') return 'a case of this `switch` is of type';
  if (form.kind === 'union') return `the payload of ${code(form.syntax.tag.text)} must be`;
  return `${showEndpoint(network, to)} expects`;
}

function describe(network: Network, transfer: Transfer): Report | undefined {
  const { from, to, type, expected, isChecked } = transfer;
  const refused = isChecked ? refusedMismatch(network.file, type, expected) : undefined;
  const mismatch = refused ?? transfer.mismatch;
  if (!mismatch || isSpellingOnly(mismatch) || isUndecided(mismatch)) return undefined;
  const verb = from.node.form.kind === 'constant' ? 'is of type' : 'sends';
  const notes = mismatchNotes(mismatch, type, expected);
  if (!refused)
    notes.push({
      message: 'the compiler overlooks this, so a message of the wrong type arrives when the program runs',
    });
  return {
    span: from.span,
    message: `${showEndpoint(network, from)} ${verb} ${showType(type)}, but ${describeReceiver(network, to)} ${showType(expected)}`,
    labels: to.address ? [{ span: to.span, message: `expects ${showType(expected)}` }] : [],
    notes,
    severity: errorIf(refused !== undefined),
    ...adviseOn(network, transfer, mismatch),
  };
}

/** Senders whose type does not fit their receiver. Each sender and each receiver is blamed once. */
export function* connectionFaults(network: Network): Generator<Report> {
  let blamed: Set<Endpoint> | undefined;
  for (const transfer of network.transfers) {
    if (!transfer.mismatch || blamed?.has(transfer.from) || blamed?.has(transfer.to)) continue;
    const report = describe(network, transfer);
    if (!report) continue;
    if (report.severity === 'error') (blamed ??= new Set()).add(transfer.from).add(transfer.to);
    yield report;
  }
  for (const { from, to, connection } of network.edges) {
    if (!connection) yield* guardFault(network, from, to);
    else if (from.node.form.kind !== 'declared' && takesTag(network, to)) yield* patternFault(network, to);
  }
}

/** The compiler does not compare the two `err` ports that a `?` joins. */
function guardFault(network: Network, from: Endpoint, to: Endpoint): Report[] {
  const mismatch = network.file.program.subtyping.check(from.port.type, to.port.type);
  if (!mismatch || isSpellingOnly(mismatch) || isUndecided(mismatch)) return [];
  const [sent, expected] = [showType(from.port.type), showType(to.port.type)];
  return [
    {
      span: from.span,
      message: `\`?\` passes ${sent} from ${showEndpoint(network, from)} to \`:err\`, which expects ${expected}`,
      notes: mismatchNotes(mismatch, from.port.type, to.port.type),
      hint: `give \`:err\` the type ${sent}`,
      severity: 'warning',
    },
  ];
}

/** A tag that only names itself must go to a port whose type is a union with that tag. */
function* patternFault(network: Network, to: Endpoint): Generator<Report> {
  const { type } = to.port;
  const { kind } = unfold(type);
  for (const from of sendersOf(to)) {
    const { form } = from.node;
    if (kind === 'unknown' || !isTagPattern(network, from, to) || form.kind !== 'constant' || form.value.kind !== 'tag')
      continue;
    if (
      tagOf(type, form.value.tag) ||
      (to.port.name === 'tag' && kind !== 'tagged-union') ||
      tagReceivers(network).includes(to)
    )
      continue;
    yield {
      span: from.span,
      message: `${showEndpoint(network, to)} expects ${showType(type)}, which has no tag ${code(form.value.tag)}`,
      hint: `give node ${code(to.node.name)} the union as its type argument${form.syntax.kind === 'tag' ? `: ${code(`<${network.textOf(form.syntax.type)}>`)}` : ''}`,
    };
  }
}
