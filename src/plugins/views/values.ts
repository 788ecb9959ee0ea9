import type { Value as ModelValue } from '../../semantic/index.js';
import type { Value } from '../api.js';
import { listView, oneEach } from './frozen.js';

export const valueView: (value: ModelValue) => Value = oneEach((value) => Object.freeze(copyOf(value)), new WeakMap());

function copyOf(value: ModelValue): Value {
  switch (value.kind) {
    case 'list':
      return { kind: 'list', items: listView(value.items, valueView) };
    case 'struct': {
      // Without a prototype, or every struct would seem to have a field `constructor`.
      const fields = Object.create(null) as Record<string, Value>;
      for (const [name, field] of value.entries) fields[name] = valueView(field);
      return { kind: 'struct', fields: Object.freeze(fields) };
    }
    case 'tag':
      return { kind: 'tag', tag: value.tag, payload: value.payload && valueView(value.payload) };
    case 'unknown':
      return { kind: 'unknown' };
    default:
      return { kind: value.kind, value: value.value } as Value;
  }
}
