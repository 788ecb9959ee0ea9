import { MemoTable, type Component, type Instance } from '../index.js';

/** The component that runs in a node. Undefined for an interface, and where the name or the overload is at fault. */
export function componentOf(instance: Instance): Component | undefined {
  // Reading the network lowers the body, which is when overloads are chosen.
  const isSettled = !instance.isOverloaded || instance.owner.network !== undefined;
  return isSettled && instance.callee?.kind === 'component' ? instance.callee : undefined;
}

/**
 * Works out a fact about a component once, from the same fact about the components that `partsOf` lists. Call chains
 * may be of any depth. Inside a cycle of components, `known` has no answer.
 */
export function summarizer<Summary>(
  partsOf: (component: Component) => readonly Instance[],
  summarize: (component: Component, known: (part: Component) => Summary | undefined) => Summary,
): (component: Component) => Summary {
  const summaries = new MemoTable<Component, Summary>();
  const known = (component: Component): Summary | undefined => summaries.get(component);
  return (root) => {
    const summary = known(root);
    if (summary !== undefined) return summary;
    const entered = new Set<Component>();
    const pending = [root];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      if (summaries.has(top)) pending.pop();
      else if (entered.has(top)) summaries.set(top, summarize(top, known));
      else {
        entered.add(top);
        for (const part of partsOf(top).map(componentOf)) if (part && !entered.has(part)) pending.push(part);
      }
    }
    return known(root) as Summary;
  };
}
