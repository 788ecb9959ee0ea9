import { FactTable, type Component, type Instance } from '../../../semantic/index.js';

/** The component behind a node. Overloads are chosen when the owner's body is lowered. */
export function componentOf(instance: Instance): Component | undefined {
  const callee = instance.callee ?? (instance.owner.network && instance.callee);
  return callee?.kind === 'component' ? callee : undefined;
}

/**
 * Works out a fact about a component once, from the same fact about the components that `partsOf` lists. Call chains
 * may be of any depth. Inside a cycle of components, `known` has no answer.
 */
export function summarizer<Summary>(
  partsOf: (component: Component) => readonly Instance[],
  summarize: (component: Component, known: (part: Component) => Summary | undefined) => Summary,
): (component: Component) => Summary {
  const summaries = new FactTable<Component, Summary>();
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
