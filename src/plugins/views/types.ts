import type { Entity, Program } from '../../semantic/index.js';
import type { Type } from '../../typesystem/index.js';
import type { TypeKind, TypeView } from '../api.js';
import type { Queries } from '../queries.js';
import { listView, oneEach, view } from './frozen.js';

export type TypeViews = (type: Type) => TypeView;

const BASE_KINDS: readonly TypeKind[] = ['bool', 'int', 'float', 'string', 'bytes', 'list', 'dict', 'maybe'];
const KINDS: Partial<Record<Type['kind'], TypeKind>> = {
  any: 'any',
  record: 'struct',
  'tagged-union': 'union',
  union: 'union',
  enum: 'enum',
};

/** A type may be exponentially long. */
const MAX_TEXT = 1000;

const shownTypes = new WeakMap<TypeView, Type>();

function membersOf(shape: Type): readonly { name: string; type?: Type | undefined }[] {
  if (shape.kind === 'record') return shape.fields;
  if (shape.kind === 'tagged-union') return shape.tags.map(({ name, payload }) => ({ name, type: payload }));
  return shape.kind === 'enum' ? shape.members.map((name) => ({ name })) : [];
}

export function typeViews({ subtyping }: Program, { printType, unfold }: Queries): TypeViews {
  const typeView: TypeViews = oneEach((type) => {
    const shape = unfold(type);
    const base = shape.kind === 'instance' ? (shape.definition.meta as Entity).name : undefined;
    const alias = type.alias ?? shape.alias;
    const parts = shape.kind === 'instance' ? shape.args : shape.kind === 'union' ? shape.members : alias?.args;
    const fits = (other: TypeView): boolean => {
      const expected = shownTypes.get(other);
      if (expected) return subtyping.fits(type, expected);
      const error = new TypeError('`fits` takes the type of a port, an edge or a declaration');
      // The message for the user then names the line of the plugin, and not this one.
      Error.captureStackTrace?.(error, fits);
      throw error;
    };
    const result: TypeView = view(
      {
        kind: KINDS[shape.kind] ?? BASE_KINDS.find((kind) => kind === base) ?? 'unknown',
        name: alias?.name.replace(/^.*\./, '') ?? (shape.kind === 'any' ? 'any' : base),
        fits: Object.freeze(fits) as typeof fits,
      },
      {
        text: () => printType(type, { aliases: true, maxLength: MAX_TEXT }),
        arguments: () => listView(parts ?? [], typeView),
        members: () =>
          listView(membersOf(shape), ({ name, type }) => Object.freeze({ name, type: type && typeView(type) })),
      },
    );
    shownTypes.set(result, type);
    return result;
  });
  return typeView;
}
