// Puts the type engine's reason for a mismatch in the user's words.
import { entityOf } from '../../../semantic/index.js';
import type { Mismatch, Step, Type } from '../../../typesystem/index.js';
import type { Note } from '../../rule.js';
import { showType } from '../../support/show.js';
import { code } from '../../support/words.js';

function describeStep(step: Step): string | undefined {
  if (step.kind === 'tag') return `the payload of ${code(step.name)}`;
  if (step.kind === 'argument')
    return `the ${entityOf(step.definition).name === 'maybe' ? 'value' : 'items'} of the ${code(step.definition.name)}`;
  return undefined;
}

/** From the inside out: "field `address.zip` of the items of the `list`". */
export function describePath(path: readonly Step[]): string {
  const parts: string[] = [];
  let fields: string[] = [];
  const endFields = (): void => {
    if (fields.length > 0) parts.push(`field ${code(fields.join('.'))}`);
    fields = [];
  };
  for (const step of path) {
    if (step.kind === 'field') fields.push(step.name);
    const part = describeStep(step);
    if (!part) continue;
    endFields();
    parts.push(part);
  }
  endFields();
  return (parts.length > 6 ? [...parts.slice(0, 2), '…', ...parts.slice(-3)] : parts).reverse().join(' in ');
}

/** A note on the innermost mismatch, unless the two types differ at a glance. */
export function mismatchNotes({ path, reason, sub, sup }: Mismatch, sent: Type, expected: Type): Note[] {
  const place = describePath(path);
  const [actual, wanted] = [showType(sent), showType(expected)];
  const inside = place ? `${place} of ${actual}` : actual;
  const note = (message: string, meta?: unknown): Note[] => [{ message, location: meta as Note['location'] }];
  switch (reason.kind) {
    case 'missing-field':
      return note(`${inside} has no field ${code(reason.field.name)}, which ${wanted} needs`, reason.field.meta);
    case 'extra-tag':
      return note(
        `${inside} can be ${code(reason.tag.name)}, a tag that ${wanted} lacks${place && ' there'}`,
        reason.tag.meta,
      );
    case 'extra-member':
      return note(
        `${inside} can be ${code(reason.member)}, a member that ${wanted} lacks${place && ' there'}`,
        sub.meta,
      );
    case 'enum-order':
      return note(
        `an enum fits another only if that one starts with the same members in the same order, and ${inside} does not`,
        sub.meta,
      );
    case 'tag-payload': {
      const carried = (payload: Type | undefined): string =>
        payload ? `a payload of type ${showType(payload)}` : 'no payload';
      return note(
        `tag ${code(reason.sub.name)} has ${carried(reason.sub.payload)} in ${inside}, but ${carried(reason.sup.payload)} in ${wanted}`,
        reason.sup.meta,
      );
    }
    default: {
      const last = path.findLast((step) => step.kind === 'field' || step.kind === 'tag');
      if (path.length === 1 && path[0]?.kind === 'argument' && !sent.alias && !expected.alias) return [];
      if (place)
        return note(
          `the type of ${place} is ${showType(sub)} in ${actual}, but ${wanted} needs ${showType(sup)}`,
          last?.sup.meta,
        );
      return path.length > 0 ? note(`${actual} can be ${showType(sub)}, which does not fit ${wanted}`) : [];
    }
  }
}
