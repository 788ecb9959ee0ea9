// Solves a network together with those that it uses. Near the root, each use is solved for exactly what it gets.
// Further in, all uses that get roughly the same share one summary, which keeps the work linear.
import { memoize, type Network } from '../../../semantic/index.js';
import type { Flow } from '../flow.js';
import { messages, SILENT, UNBOUNDED, type Traffic } from '../traffic.js';
import { areSameFillings, NO_FILLINGS } from './callee.js';
import { Solver, type Context, type Solving } from './solver.js';

interface Summary {
  readonly context: Context;
  readonly flow: Flow;
}

interface Task {
  readonly context: Context;
  readonly solving: Solving<Flow>;
  readonly isSummary: boolean;
}

/** Past this many summaries of one network, further uses share the one that assumes nothing. */
const MAX_SUMMARIES = 32;
const ONCE = messages(1);

const summariesOf = memoize<Network, Summary[]>(() => []);

/** `budget` is the number of nodes in other networks that may be solved exactly. */
export function solve(root: Context, budget: number): Flow {
  const stack: Task[] = [];
  const active = new Set<Network>();
  const begin = (context: Context, isSummary: boolean): void => {
    stack.push({ context, solving: new Solver(context).solve(), isSummary });
    active.add(context.network);
  };

  begin(root, false);
  for (let reply: Flow | undefined; ;) {
    const task = stack.at(-1) as Task;
    const step = task.solving.next(reply);
    reply = undefined;
    if (step.done) {
      stack.pop();
      active.delete(task.context.network);
      reply = step.value;
      if (task.isSummary) summariesOf(task.context.network).push({ context: task.context, flow: reply });
      if (stack.length === 0) return reply;
    } else if (active.has(step.value.network)) {
      // A component that contains itself is not entered again, and so may send anything.
    } else if (!task.isSummary && step.value.network.nodes.length <= budget) {
      budget -= step.value.network.nodes.length;
      begin(step.value, false);
    } else {
      const context = summarised(step.value);
      reply = recall(context);
      if (!reply) begin(context, true);
    }
  }
}

const roughly = ({ count }: Traffic): Traffic => (count === 0 ? SILENT : count === 1 ? ONCE : UNBOUNDED);

function summarised({ network, inputs, fillings }: Context): Context {
  const context = { network, inputs: inputs.map(roughly), fillings };
  if (summariesOf(network).length < MAX_SUMMARIES || recall(context)) return context;
  return { network, inputs: inputs.map(() => UNBOUNDED), fillings: NO_FILLINGS };
}

function recall({ network, inputs, fillings }: Context): Flow | undefined {
  const isSame = ({ context }: Summary): boolean =>
    context.inputs.every((input, index) => input === inputs[index]) && areSameFillings(context.fillings, fillings);
  return summariesOf(network).find(isSame)?.flow;
}
