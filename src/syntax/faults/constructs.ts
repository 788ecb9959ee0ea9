// Refuses the constructs that the chosen release lacks. `rewrites.ts` says what to write in their place.
import type { Capability, Release } from '../../releases/index.js';
import type { Construct, ParseState } from '../parser/state.js';
import type { SourceFile, Span } from '../source.js';
import type { Address, SyntaxFault } from '../tree.js';
import { directiveFaults } from './directives.js';
import * as rewrite from './rewrites.js';
import { onlyIn } from './wording.js';

const LARGEST_SLOT = 255;

export function constructFaults({ tokens: { source }, constructs }: ParseState, release: Release): SyntaxFault[] {
  const faults: SyntaxFault[] = [];
  /** An expression is rewritten as a whole, and a bypass with both its ends. */
  let covered: Span = { start: 0, end: 0 };
  // Constructs are noted as they end, so backwards an outer one comes before those inside it.
  for (let index = constructs.length - 1; index >= 0; index--) {
    const construct = constructs[index] as Construct;
    const isExpression = 'kind' in construct && (construct.kind === 'binary' || construct.kind === 'ternary');
    const isStar = starOf(construct) !== undefined;
    if ((isExpression || isStar) && covered.start <= construct.start && construct.end <= covered.end) continue;
    for (const fault of check(source, release, construct, constructs[index - 1])) {
      faults.push(fault);
      if (isExpression || isStar) covered = fault.span;
    }
  }
  return faults;
}

function starOf(construct: Construct | undefined): Address | undefined {
  return construct && 'slot' in construct && construct.slot?.index === '*' ? construct : undefined;
}

function check(
  source: SourceFile,
  release: Release,
  construct: Construct,
  previous: Construct | undefined,
): SyntaxFault[] {
  const require = (capability: Capability, things: string, span: Span, advise: () => rewrite.Advice): SyntaxFault[] =>
    release.has(capability) ? [] : [{ span, message: onlyIn(things, capability, release), ...advise() }];
  const keyword = (word: string): Span => ({ start: construct.start, end: construct.start + word.length });

  if (!('kind' in construct)) {
    return require('unnamedPorts', 'ports without a name', construct, () => rewrite.namedPort(source, construct));
  }
  switch (construct.kind) {
    case 'component':
    case 'node':
      return directiveFaults(source, release, construct.directives);
    case 'enum':
      return require('enums', '`enum` types', keyword('enum'), () => rewrite.enumAsUnion(source, construct));
    case 'tagged-union':
      return require('taggedUnions', '`union` types', keyword('union'), () => rewrite.unionAsEnum(source, construct));
    case 'bar-union':
      return require('barUnions', 'unions with `|`', construct, () => rewrite.barAsTags(source, construct));
    case 'tag':
      return [
        ...(construct.payload
          ? require('taggedUnions', 'tags with a payload', construct, () => rewrite.bareMember(source, construct))
          : []),
        ...(construct.type.args.length > 0
          ? require('tagTypeArguments', 'type arguments in a tag literal', construct.type, () =>
              rewrite.plainTag(source, construct))
          : []),
      ];
    case 'union-sender':
      return require('unionSenders', 'tags around a port, constant or expression', construct, () =>
        rewrite.unionNode(source, release, construct));
    case 'binary':
    case 'ternary':
      return require('expressions', `${construct.kind} expressions`, construct, () =>
        rewrite.operatorNode(source, construct));
    case 'range':
      return require('ranges', 'ranges', construct, () => rewrite.rangeNode(construct));
    case 'switch':
      return require('switchBlocks', '`switch` blocks', construct.keyword, () => rewrite.switchNode(source, construct));
    case 'deferred':
      return require('deferredConnections', 'deferred connections in braces', construct, () =>
        rewrite.lockNode(source, construct));
    case 'chain':
      return require('arrowBypass', 'bypasses with `=>`', construct, () => rewrite.starBypass(source, construct));
    case 'fan':
      return require('singleSenderLists', 'lists of one sender', construct, () =>
        rewrite.loneSender(source, construct));
    case 'list':
    case 'struct':
      return require('compositeSenders', `${construct.kind} literals in a connection`, construct, () =>
        rewrite.NAMED_CONSTANT);
    case 'address': {
      const slot = construct.slot as NonNullable<Address['slot']>;
      if (slot.index === '*') {
        const other = starOf(previous);
        const sender = other && /^\s*->\s*$/.test(source.text.slice(other.end, construct.start)) ? other : undefined;
        const span = { start: (sender ?? construct).start, end: construct.end };
        return require('starBypass', 'bypasses with `[*]`', span, () => rewrite.arrowBypass(source, sender, construct));
      }
      if (slot.index < LARGEST_SLOT) return [];
      const largest = release.has('slot255') ? LARGEST_SLOT : LARGEST_SLOT - 1;
      const hint = `number the slots of a port from 0 to at most ${largest}`;
      if (slot.index === LARGEST_SLOT)
        return require('slot255', `slots numbered ${LARGEST_SLOT}`, slot, () => ({ hint }));
      return [{ span: slot, message: `this slot number is larger than ${largest}`, hint }];
    }
  }
}
