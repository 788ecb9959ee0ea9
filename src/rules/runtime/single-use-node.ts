import { endsOf, flowsIn, MessagePath, type Flow } from '../../flow/index.js';
import { inputsOf, isStream, type Endpoint, type Node } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { noteAt, showNode, showSender } from '../support/show-flow.js';
import { nameSpanOf } from '../support/show.js';
import { counted } from '../support/words.js';

const MAX_FLOWS = 64;

export default defineRule({
  id: 'single-use-node',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node that serves one stream or request is given more.',
  *check(file) {
    for (const flow of flowsIn(file)) {
      for (const node of flow.network.declared.values()) {
        if (!node.traits?.serves && !flow.inner.has(node)) continue;
        const asksHandler = node.builtin !== undefined && !isOverworked(flow, node);
        const jobs = inputsOf(node).flatMap((to) => sourceOfJobs(flow, to, asksHandler) ?? [])[0];
        const victim = jobs && overworkedIn(flow, node);
        if (!victim) continue;
        const serves = victim.node.traits?.serves ?? 1;
        const job = victim.node.traits?.answersAtOnce ? 'request' : 'stream';
        const limit = serves === 1 ? counted(serves, job) : `a few ${job}s`;
        const name = showNode(victim.flow, victim.node);
        const place = victim.node === node ? '' : ` in \`${victim.flow.network.component.name}\``;
        yield {
          span: nameSpanOf(node),
          message: `${name}${place} serves only ${limit} and then stalls, but it is given more`,
          hint: `give each ${job} a node of its own, or do this work once and pass its result on`,
          notes: [
            noteAt(flow, jobs.span, `${showSender(flow, jobs)} sends more than once`),
            ...(victim.node === node ? [] : [noteAt(victim.flow, nameSpanOf(victim.node), `${name} is declared here`)]),
          ],
        };
      }
    }
  },
});

/** The sender that brings one job after another. A stream is one job, unless its items count. */
function sourceOfJobs(flow: Flow, to: Endpoint, countsItems: boolean): Endpoint | undefined {
  const path = new MessagePath(flow, to);
  const { root } = path;
  const isWholeStream = flow.at(to).stream !== undefined || isStream(to.port.type, flow.network.file);
  if (isWholeStream && path.isStreamed && !countsItems) {
    const triggers = root.node.traits?.shape === 'source' ? inputsOf(root.node) : [];
    return triggers.map((trigger) => new MessagePath(flow, trigger)).find(repeats)?.root;
  }
  return repeats(path) ? root : undefined;
}

function repeats(path: MessagePath): boolean {
  const { flow, root, count } = path;
  if (path.isSteady) return true;
  if (root.node.traits?.shape !== 'fan-in' || count < 2 || path.branches.length > 0) return false;
  const isSure = (to: Endpoint): boolean => {
    const way = new MessagePath(flow, to);
    return way.count > 0 && way.branches.length === 0 && (way.root.node.isOwn || way.isStreamed);
  };
  return inputsOf(root.node).filter(isSure).length > 1;
}

function isOverworked(flow: Flow, node: Node): boolean {
  const serves = node.traits?.serves;
  const jobsAt = (to: Endpoint): number => (to.port.name === 'sig' ? flow.at(to).count : endsOf(flow.at(to)));
  return serves !== undefined && inputsOf(node).some((to) => to.port.name !== 'init' && jobsAt(to) > serves);
}

/** The node itself, or one at any depth inside it. */
function overworkedIn(outer: Flow, node: Node): { flow: Flow; node: Node } | undefined {
  if (isOverworked(outer, node)) return { flow: outer, node };
  const flows = new Set([outer.inner.get(node) ?? []].flat());
  for (const flow of flows) {
    const found = flow.network.nodes.find((inner) => isOverworked(flow, inner));
    if (found) return { flow, node: found };
    if (flows.size < MAX_FLOWS) for (const inner of flow.inner.values()) flows.add(inner);
  }
  return undefined;
}
