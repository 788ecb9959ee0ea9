import { endsOf, inputsOf, Pace, type Flow } from '../../flow/index.js';
import type { Endpoint, Node } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { counted } from '../support/words.js';
import { surveyOf } from './support/flows.js';
import { noteAt, showNode, showSender, spanOf } from './support/wording.js';

const MAX_FLOWS = 64;

export const singleUseNode = defineRule({
  id: 'single-use-node',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node that serves one stream or request is given more.',
  *check(file) {
    for (const flow of surveyOf(file).flows) {
      for (const node of flow.network.declared.values()) {
        if (!flow.firingOf(node)?.serves && !flow.inner.has(node)) continue;
        const asksHandler = node.builtin !== undefined && !isOverworked(flow, node);
        const jobs = inputsOf(node).flatMap((to) => sourceOfJobs(flow, to, asksHandler) ?? [])[0];
        const victim = jobs && overworkedIn(flow, node);
        if (!victim) continue;
        const serves = victim.flow.firingOf(victim.node)?.serves ?? 1;
        const job = victim.node.builtin === 'os.Args' ? 'request' : 'stream';
        const limit = serves === 1 ? counted(serves, job) : `a few ${job}s`;
        const name = showNode(victim.flow, victim.node);
        const place = victim.node === node ? '' : ` in \`${victim.flow.network.component.name}\``;
        yield {
          span: spanOf(node),
          message: `${name}${place} serves only ${limit} and then stalls, but it is given more`,
          hint: `give each ${job} a node of its own, or do this work once and pass its result on`,
          notes: [
            noteAt(flow, jobs.span, `${showSender(flow, jobs)} sends more than once`),
            ...(victim.node === node ? [] : [noteAt(victim.flow, spanOf(victim.node), `${name} is declared here`)]),
          ],
        };
      }
    }
  },
});

/** The sender that brings one job after another. A stream is one job, unless its items count. */
function sourceOfJobs(flow: Flow, to: Endpoint, countsItems: boolean): Endpoint | undefined {
  const pace = new Pace(flow, to);
  const { root } = pace;
  const isWholeStream = flow.at(to).stream !== undefined || to.port.type.alias?.name === 'stream';
  if (isWholeStream && pace.isStreamed && !countsItems) {
    const triggers = flow.firingOf(root.node)?.shape === 'source' ? inputsOf(root.node) : [];
    return triggers.map((trigger) => new Pace(flow, trigger)).find(repeats)?.root;
  }
  return repeats(pace) ? root : undefined;
}

function repeats(pace: Pace): boolean {
  const { flow, root, count } = pace;
  if (pace.isSteady) return true;
  if (root.node.builtin !== 'FanIn' || count < 2 || pace.branches.length > 0) return false;
  const isSure = (to: Endpoint): boolean => {
    const way = new Pace(flow, to);
    return way.count > 0 && way.branches.length === 0 && (way.root.node.isOwn || way.isStreamed);
  };
  return inputsOf(root.node).filter(isSure).length > 1;
}

function isOverworked(flow: Flow, node: Node): boolean {
  const serves = flow.firingOf(node)?.serves;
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
