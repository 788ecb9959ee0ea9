// Refuses the constructs that the chosen release lacks. `alternatives.ts` says what to write in their place.
import type { Capability, Release } from '../../releases/index.js';
import { importLayoutFix } from '../format/imports.js';
import type { Tokens } from '../lexer/tokens.js';
import type { Construct, ParseState } from '../parser/state.js';
import type { SourceFile, Span } from '../source.js';
import type { Address, ImportBlock, SyntaxFault } from '../tree.js';
import { directiveFaults } from './directives.js';
import * as instead from './alternatives.js';
import { onlyIn } from './wording.js';

const LARGEST_SLOT = 255;

export function constructFaults({ tokens: { source }, constructs }: ParseState, release: Release): SyntaxFault[] {
  const faults: SyntaxFault[] = [];
  // One fault covers an expression with those inside it, and a bypass with both its ends.
  let covered: Span = { start: 0, end: 0 };
  // The parser adds a construct when it ends, so going backwards meets an outer one before those inside it.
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
  const require = (capability: Capability, things: string, span: Span, advise: () => instead.Advice): SyntaxFault[] =>
    release.has(capability) ? [] : [{ span, message: onlyIn(things, capability, release), ...advise() }];
  const keyword = (word: string): Span => ({ start: construct.start, end: construct.start + word.length });

  if (!('kind' in construct)) {
    return require('unnamedPorts', 'ports without a name', construct, () => instead.namedPort(source, construct));
  }
  switch (construct.kind) {
    case 'component':
    case 'node':
      return directiveFaults(source, release, construct.directives);
    case 'enum':
      return require('enums', '`enum` types', keyword('enum'), () => instead.enumAsUnion(source, construct));
    case 'tagged-union':
      return require('taggedUnions', '`union` types', keyword('union'), () => instead.unionAsEnum(source, construct));
    case 'bar-union':
      return require('barUnions', 'unions with `|`', construct, () => instead.barAsTags(source, construct));
    case 'tag':
      return [
        ...(construct.payload
          ? require('taggedUnions', 'tags with a payload', construct, () =>
              instead.memberWithoutPayload(source, construct))
          : []),
        ...(construct.type.args.length > 0
          ? require('tagTypeArguments', 'type arguments in a tag literal', construct.type, () =>
              instead.plainTag(source, construct))
          : []),
      ];
    case 'union-sender':
      return require('unionSenders', 'tags around a port, constant or expression', construct, () =>
        instead.unionNode(source, release, construct));
    case 'binary':
    case 'ternary':
      return require('expressions', `${construct.kind} expressions`, construct, () =>
        instead.operatorNode(source, construct));
    case 'range':
      return require('ranges', 'ranges', construct, () => instead.rangeNode(construct));
    case 'switch':
      return require('switchBlocks', '`switch` blocks', construct.keyword, () => instead.switchNode(source, construct));
    case 'deferred':
      return require('deferredConnections', 'deferred connections in braces', construct, () =>
        instead.lockNode(source, construct));
    case 'chain':
      return require('arrowBypass', 'bypasses with `=>`', construct, () => instead.starBypass(source, construct));
    case 'fan':
      return require('singleSenderLists', 'lists of one sender', construct, () =>
        instead.senderWithoutBrackets(source, construct));
    case 'list':
    case 'struct':
      return require('compositeSenders', `${construct.kind} literals in a connection`, construct, () =>
        instead.NAMED_CONSTANT);
    case 'address': {
      const slot = construct.slot as NonNullable<Address['slot']>;
      if (slot.index === '*') {
        const other = starOf(previous);
        const sender = other && /^\s*->\s*$/.test(source.text.slice(other.end, construct.start)) ? other : undefined;
        const span = { start: (sender ?? construct).start, end: construct.end };
        return require('starBypass', 'bypasses with `[*]`', span, () => instead.arrowBypass(source, sender, construct));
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

/** A fault for each block after the first, where a file may have only one. */
export function importBlockFaults(tokens: Tokens, release: Release, blocks: readonly ImportBlock[]): SyntaxFault[] {
  const { source } = tokens;
  // One without braces is reported for that.
  const [first, ...others] = blocks.filter(({ end }) => source.text[end - 1] === '}');
  if (!first || others.length === 0 || release.has('repeatedImportBlocks')) return [];
  const fix = importLayoutFix('Merge the import blocks', tokens, [first, ...others]);
  return others.map((block) => ({
    span: { start: block.start, end: block.start + 'import'.length },
    message: onlyIn('several import blocks in one file', 'repeatedImportBlocks', release),
    hint: `move these imports into the block on line ${source.positionAt(first.start).line}`,
    fix,
  }));
}
