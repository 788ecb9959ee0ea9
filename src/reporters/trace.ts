// Simulated runs, for people and as JSON.
import type { ProgramTrace } from '../engine/index.js';
import type { Channel, Packet, Trace, Unit, Waiter } from '../flow/index.js';
import { unquoted, placeOf, receiverOf, senderOf, showMessage, type Place } from '../rules/support/places.js';
import { shownPath } from './paths.js';
import { counted, terminalSafe, terminalSafeJson, terminalSafeLine } from './text.js';

/** Of a longer list of waiting nodes, the nearest to `:stop` are shown. */
export const MAX_WAITERS = 40;

/** With the nodes that it lies inside: `sum/add:left`. */
function pathOf({ scope, name }: Place): string {
  let path = unquoted(name);
  for (let at = scope.placement; at; at = at.scope.placement) path = `${at.node.name}/${path}`;
  return path;
}

/** The channels inside a library node mean nothing to the user. */
const isVisible = ({ sender, receiver }: Channel): boolean =>
  sender?.unit !== receiver?.unit || !sender?.unit.processes[1];

function nodeName(unit: Unit): string {
  if (unit.role === 'drain') return ':stop';
  const name = pathOf(placeOf(unit));
  return unit.traits.shape === 'fan-out' && !unit.instance
    ? `${pathOf(senderOf(unit.sockets.out[0]?.wires[0]?.channel as Channel))} -> […]`
    : name;
}

export interface Step {
  readonly from: string;
  readonly to: string;
  readonly message: string;
}

/** The messages that count as steps. A fan-out is shown as a step to each of its receivers. */
export const shownDeliveries = ({ deliveries }: Trace): Packet[] =>
  deliveries.filter(({ channel }) => {
    const unit = channel.receiver?.unit;
    return (
      isVisible(channel) &&
      unit?.node.form.kind !== 'fan-out' &&
      unit?.role !== 'lottery' &&
      unit?.role !== 'hidden-del'
    );
  });

export const stepOf = ({ channel, message }: Packet): Step => ({
  from: pathOf(senderOf(channel)),
  to: pathOf(receiverOf(channel)),
  message: showMessage(message),
});

function lastSteps(trace: Trace, count: number): Step[] {
  const shown = shownDeliveries(trace);
  return shown.slice(Math.max(0, shown.length - count)).map(stepOf);
}

function stateOf({ unit, held, offered, awaited, takesAny }: Waiter): string {
  const holds = held.filter(({ channel }) => isVisible(channel));
  const offers = offered.filter(({ channel }) => isVisible(channel));
  const needs = awaited.filter(isVisible).map((channel) => {
    const from = pathOf(senderOf(channel));
    return unit.sockets.in.length > 1 && unit.instance && !unit.handler ? `${from} on ${portOf(channel)}` : from;
  });
  const parts = [
    ...holds.map(({ channel, message }) => `holds ${showMessage(message)} on ${portOf(channel)}`),
    ...offers.map(({ channel, message }) => `offers ${showMessage(message)} to ${pathOf(receiverOf(channel))}`),
    ...(needs.length > 0 ? [`waits for ${needs.join(takesAny ? ' or ' : ' and ')}`] : []),
  ];
  return parts.join('; ');
}

const portOf = (channel: Channel): string => unquoted(receiverOf(channel).name);

/** One entry for each node, in which the processes of a library node are put together. */
export function standstill({ waiters }: Trace): { node: string; state: string }[] {
  const states = new Map<Unit, string[]>();
  for (const waiter of waiters) {
    const state = stateOf(waiter);
    // A link that only waits to pass a message on says nothing.
    const isIdle = waiter.unit.node.form.kind === 'fan-out' && waiter.offered.length === 0;
    if (state && !isIdle) states.set(waiter.unit, [...(states.get(waiter.unit) ?? []), state]);
  }
  return [...states].map(([unit, parts]) => ({ node: nodeName(unit), state: parts.join('; ') }));
}

export function detailOf({ ending, reason }: Trace): string | undefined {
  if (!ending) return reason;
  const { crash, step } = ending;
  const [how, message = ''] = step.action.messages;
  if (crash) return `${nodeName(step.process.unit)} ${crash.text}`;
  return how === 'stop' ? undefined : `${nodeName(step.process.unit)} gets ${showMessage(message)}`;
}

export function traceJson(programs: readonly ProgramTrace[], cwd: string, steps: number): string {
  return terminalSafeJson({
    programs: programs.map(({ main, trace }) => ({
      file: shownPath(cwd, main.file.source.path),
      outcome: trace.outcome,
      printed: trace.printed,
      printedIsWhole: trace.isPrintedWhole,
      detail: detailOf(trace),
      steps: lastSteps(trace, steps),
      waiting: standstill(trace),
    })),
  });
}

function table(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.min(48, Math.max(...rows.map(([left]) => left.length)));
  return rows.map(([left, right]) => terminalSafeLine(`${left.padEnd(width)}  ${right}`));
}

const section = (title: string, lines: readonly string[]): string =>
  lines.length === 0 ? '' : `\n${title}:\n${lines.map((line) => `${`  ${line}`.trimEnd()}\n`).join('')}`;

export const HEADLINES = {
  stops: 'stops',
  panics: 'panics',
  hangs: 'hangs',
  crashes: 'crashes',
  refused: 'is refused by the compiler',
  unknown: 'cannot be followed to its end',
};

export function tracePretty({ main, trace, findings }: ProgramTrace, cwd: string, count: number): string {
  const detail = detailOf(trace);
  const steps = lastSteps(trace, count);
  const waiting = standstill(trace);
  const more = waiting.length - MAX_WAITERS;
  const causes = findings.map(({ source, span, severity, rule, message }) => {
    const { line, column } = source.positionAt(span.start);
    return terminalSafeLine(`${shownPath(cwd, source.path)}:${line}:${column}: ${severity}[${rule}] ${message}`);
  });
  return [
    `${terminalSafeLine(`${shownPath(cwd, main.file.source.path)} ${HEADLINES[trace.outcome]}${detail ? `: ${detail}` : ''}`)}\n`,
    section(
      trace.isPrintedWhole ? 'printed' : 'printed, up to the first text that is not known',
      trace.printed === '' ? [] : terminalSafe(trace.printed).replace(/\n$/, '').split('\n'),
    ),
    section(
      steps.length < count ? 'steps' : `last ${counted(count, 'step')}`,
      table(steps.map(({ from, to, message }) => [`${from} -> ${to}`, message])),
    ),
    section('waiting', [
      ...table(waiting.slice(0, MAX_WAITERS).map(({ node, state }) => [node, state])),
      ...(more > 0 ? [`and ${more} more`] : []),
    ]),
    section('findings', causes),
  ].join('');
}
