import { WAITERS, WRITERS } from '../../../releases/index.js';
import type { Component, Instance } from '../../../semantic/index.js';
import { componentOf, summarizer } from './summaries.js';

/** Finds one of these library components in a node: the node itself, a dependency, or a node at any depth inside. */
function finderOf(names: ReadonlySet<string | undefined>): (node: Instance) => string | undefined {
  const partsOf = ({ allInstances }: Component): readonly Instance[] => allInstances;
  const among = (
    parts: readonly Instance[],
    inside: (component: Component) => string | undefined,
  ): string | undefined => {
    for (const component of parts.map(componentOf)) {
      const name = component?.entity.libraryName;
      const found = names.has(name) ? name : component?.network && inside(component);
      if (found) return found;
    }
    return undefined;
  };
  const inside = summarizer<string>(partsOf, (component, known) => among(partsOf(component), known) ?? '');
  return (node) => among(node.dependencies.length > 0 ? node.withDependencies() : [node], inside);
}

export const writerIn = finderOf(WRITERS);
export const waiterIn = finderOf(WAITERS);
