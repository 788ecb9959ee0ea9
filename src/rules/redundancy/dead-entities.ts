// Which private entities of a package nothing needs.
import {
  borrowedNames,
  memoize,
  nearest,
  unknownNames,
  unreadWords,
  type Entity,
  type Package,
} from '../../semantic/index.js';

export interface DeadEntity {
  /** The entities that use it. They are dead too, for it alone leads to them. */
  readonly users: readonly Entity[];
}

type Uses = ReadonlyMap<Entity, readonly Entity[]>;

const NONE: ReadonlyMap<Entity, DeadEntity> = new Map();

const isRoot = ({ isPublic, name }: Entity): boolean => isPublic || name === 'Main';

/** References alone show that most packages have no dead entity, so the costly search for doubts comes last. */
export function deadEntitiesOf(owner: Package): ReadonlyMap<Entity, DeadEntity> {
  const { files } = owner;
  return files.length === 1 && files[0]?.entities.every(isRoot) ? NONE : findDead(owner);
}

const findDead = memoize((owner: Package): ReadonlyMap<Entity, DeadEntity> => {
  const uses = new Map<Entity, Entity[]>();
  for (const file of owner.files) for (const entity of file.entities) uses.set(entity, []);
  for (const file of owner.files) {
    for (const { owner: user, target } of file.references) {
      if (target.kind !== 'unresolved' && target.file.package === owner) uses.get(user)?.push(target);
    }
  }
  const alive = new Set<Entity>();
  for (const entity of uses.keys()) if (isRoot(entity)) reach(entity, uses, alive);
  if (alive.size === uses.size || isOpen(owner)) return NONE;

  const unreached = [...uses.keys()].filter((entity) => !alive.has(entity));
  for (const entity of doubtful(owner, unreached)) reach(entity, uses, alive);
  const dead = unreached.filter((entity) => !alive.has(entity));
  const found = new Map(topmost(dead, uses, alive).map((entity) => [entity, { users: [] as Entity[] }]));
  for (const user of dead) for (const target of new Set(uses.get(user))) found.get(target)?.users.push(user);
  return found;
});

function reach(start: Entity, uses: Uses, reached: Set<Entity>): void {
  const pending = [start];
  for (let entity = pending.pop(); entity; entity = pending.pop()) {
    if (reached.has(entity)) continue;
    reached.add(entity);
    for (const target of uses.get(entity) ?? []) pending.push(target);
  }
}

/** Whether text that cannot be seen from here may use its private entities. Every package can use those of `builtin`. */
const isOpen = ({ isLibrary, path, module }: Package): boolean =>
  (isLibrary && path === 'builtin') || module?.packageAt(path)?.isComplete !== true;

/** The entities that may be meant by a misspelt name or by unparsed text, or that the compiler looks up by itself. */
function doubtful(owner: Package, entities: readonly Entity[]): readonly Entity[] {
  const unknown = unknownNames(owner.files);
  if (!unknown) return entities;
  const typos = unknown.map(({ name }) => name.text);
  const meant = new Set([...typos, ...owner.files.flatMap((file) => [...unreadWords(file), ...borrowedNames(file)])]);
  return entities.filter(
    ({ name }) => meant.has(name) || owner.isInDoubt(name) || typos.some((typo) => nearest(typo, [name])),
  );
}

/** The fewest dead entities that lead to all the others: those without users, and one of each cycle. */
function topmost(dead: readonly Entity[], uses: Uses, alive: ReadonlySet<Entity>): Entity[] {
  const unreachedInTurn = (entities: readonly Entity[]): Entity[] => {
    const reached = new Set(alive);
    return entities.filter((entity) => {
      const isNew = !reached.has(entity);
      reach(entity, uses, reached);
      return isNew;
    });
  };
  // The first sweep leaves those that no earlier one reaches, and the second those that no later one does.
  return unreachedInTurn(unreachedInTurn(dead).reverse());
}
