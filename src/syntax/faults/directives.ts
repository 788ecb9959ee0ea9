import type { Release } from '../../releases/index.js';
import type { SourceFile } from '../source.js';
import type { Directive, SyntaxFault } from '../tree.js';
import { remove, replace, unsafeFix } from '../edits.js';
import { lookalike, onlyIn } from './wording.js';

/** Each directive, as it is written. */
const FORMS = new Map([
  ['extern', '#extern(function_name)'],
  ['bind', '#bind(constantName)'],
  ['autoports', '#autoports'],
  ['bind_type', '#bind_type(list<T>)'],
]);

/** Checks the directives of one component or node. */
export function directiveFaults(source: SourceFile, release: Release, directives: readonly Directive[]): SyntaxFault[] {
  const seen = new Set<string>();
  return directives.flatMap((directive) => {
    const isRepeated = seen.has(directive.name.text);
    seen.add(directive.name.text);
    if (release.has('looseDirectives')) return argumentFault(release, directive) ?? [];
    return (
      nameFault(source, release, directive, isRepeated) ??
      formFault(directive) ??
      argumentFault(release, directive) ??
      []
    );
  });
}

function nameFault(
  source: SourceFile,
  release: Release,
  directive: Directive,
  isRepeated: boolean,
): SyntaxFault | undefined {
  const { name } = directive;
  if (!FORMS.has(name.text)) {
    const meant = lookalike(name.text, [...FORMS.keys()]);
    return {
      span: name,
      message: onlyIn(`unknown directives such as \`#${name.text}\``, 'looseDirectives', release),
      hint: meant
        ? `did you mean \`#${meant}\`?`
        : 'remove it: there are only `#extern`, `#bind`, `#autoports` and `#bind_type`',
      fix: meant ? unsafeFix(`Write \`#${meant}\``, [replace(name, meant)]) : undefined,
    };
  }
  if (!isRepeated) return undefined;
  const line = { start: directive.start, end: directive.end + source.text.slice(directive.end).search(/\S|$/) };
  return {
    span: directive,
    message: onlyIn(`repeated \`#${name.text}\` directives`, 'looseDirectives', release),
    hint: 'keep only one of them',
    fix: unsafeFix('Remove this directive', [remove(line)]),
  };
}

function formFault(directive: Directive): SyntaxFault | undefined {
  const { name, args, type } = directive;
  const hasArgument = args.length > 0 || type !== undefined;
  const hint = `write it as \`${FORMS.get(name.text)}\``;
  if (name.text === 'autoports') {
    if (!hasArgument) return undefined;
    const fix = unsafeFix('Remove the argument', [remove({ start: name.end, end: directive.end })]);
    return { span: directive, message: '`#autoports` takes no argument', hint, fix };
  }
  if (name.text === 'bind_type')
    return type ? undefined : { span: directive, message: '`#bind_type` needs one type', hint };
  return hasArgument ? undefined : { span: directive, message: `\`#${name.text}\` needs a name as its argument`, hint };
}

function argumentFault(release: Release, directive: Directive): SyntaxFault | undefined {
  const { name, args, type } = directive;
  if (type && name.text !== 'bind_type') {
    const hint =
      name.text === 'bind'
        ? 'declare a constant in this package, and write its name alone'
        : 'write a name without a package or type arguments';
    return { span: type, message: `the argument of \`#${name.text}\` must be a plain name`, hint };
  }
  // Where unknown directives are ignored, `#bind_type(int)` is one with a plain name.
  const isPlain = type?.kind === 'named' && !type.ref.qualifier && type.args.length === 0;
  if (type && !isPlain && !release.has('bindType')) {
    return { span: directive, message: onlyIn('`#bind_type` directives', 'bindType', release), hint: 'remove it' };
  }
  if (args.flat().length < 2 || release.has('directiveArgumentLists')) return undefined;
  return {
    span: directive,
    message: onlyIn('directives with several words', 'directiveArgumentLists', release),
    hint:
      name.text === 'extern'
        ? `declare the component once for each type, each with one function: \`#extern(${args[0]?.at(-1)?.text})\``
        : 'write one name in the parentheses',
  };
}
