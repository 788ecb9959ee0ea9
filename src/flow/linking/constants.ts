// The messages that the compiler makes of constants.
import { bounded, Compound, list, OPAQUE, struct, tag, type Message } from '../../releases/behaviour/index.js';
import {
  fieldType,
  memoize,
  tagOf,
  writtenType,
  type ConstEntity,
  type Network,
  type Node,
  type Value,
} from '../../semantic/index.js';
import { unfold, UNKNOWN, type Type } from '../../typesystem/index.js';

/** Constants that name each other can spell out more than any memory holds. */
const MAX_PARTS = 5000;

/** The type tells a dict from a struct, and a union from an enum. It does not make a float of an inner int. */
function messageOf(whole: Value, wholeType: Type): Message {
  let parts = 0;
  const convert = (value: Value, written: Type): Message => {
    if ('value' in value) return value.value;
    if (value.kind === 'unknown' || ++parts > MAX_PARTS) return OPAQUE;
    const type = unfold(written);
    const itemType = (type.kind === 'instance' && type.args[0]) || UNKNOWN;
    if (value.kind === 'list') return list(value.items.map((item) => convert(item, itemType)));
    if (value.kind === 'tag') {
      if (type.kind === 'enum') return value.tag;
      return tag(value.tag, value.payload && convert(value.payload, tagOf(type, value.tag)?.payload ?? UNKNOWN));
    }
    const names = [...value.entries.keys()];
    const items = [...value.entries].map(([name, item]) => convert(item, fieldType(type, name) ?? itemType));
    return type.kind === 'record' ? struct(names, items) : new Compound('dict', names, items);
  };
  return bounded(convert(whole, wholeType));
}

export const messageOfConstant = memoize((entity: ConstEntity): Message => messageOf(entity.value, entity.type));

/** What the compiler hands the library component that it puts in the place of a form. */
export function settingOf(network: Network, { form }: Node): Message | undefined {
  if (form.kind === 'selector') return list(form.syntax.path.map(({ text }) => text));
  if (form.kind === 'range') return list([form.syntax.from.value, form.syntax.to.value]);
  if (form.kind === 'union') return form.syntax.tag.text;
  if (form.kind !== 'constant') return undefined;
  const { syntax, value } = form;
  if ('value' in value) return value.value;
  const entity = syntax.kind === 'const-name' ? network.file.lookUp(syntax.ref) : undefined;
  if (entity?.kind === 'const') return messageOfConstant(entity);
  const isPlainTag = value.kind === 'tag' && !value.payload && !network.file.release.has('enums');
  if (isPlainTag) return tag(value.tag);
  return messageOf(value, syntax.kind === 'tag' ? writtenType(network, syntax.type) : UNKNOWN);
}
