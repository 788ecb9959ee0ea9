import { directiveOf, referencesTo, resolveWritten, type Component, type Instance } from '../../semantic/index.js';
import type { Directive } from '../../syntax/index.js';
import { unfold } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { errorIf } from '../support/severity.js';
import { showType, typeText } from '../support/show.js';
import { code, codeList } from '../support/words.js';

const hasOneWord = ({ args }: Directive): boolean => args.length === 1 && args[0]?.length === 1;

function* onExtern({ decl, name, file }: Component): Generator<Report> {
  const extern = directiveOf(decl, 'extern');
  if (!extern) return;
  if (extern.args.length === 0) {
    yield {
      span: extern,
      message: '`#extern` needs the name of a runtime function',
      hint: 'write `#extern(function_name)`',
    };
  } else if (
    file.release.has('directiveArgumentLists') &&
    extern.args.length > 1 &&
    extern.args.some((words) => words.length !== 2)
  ) {
    yield {
      span: extern,
      message: 'each of several `#extern` arguments must be a type and a function',
      hint: 'write pairs, as in `#extern(int add_ints, float add_floats)`',
    };
  }
  if (decl.body && decl.body.nodes.length + decl.body.connections.length > 0) {
    yield {
      span: extern,
      message: `${code(name)} has both \`#extern\` and a network`,
      hint: 'remove the directive, or the body: the runtime implements an `#extern` component',
    };
  }
}

function* onAutoports(component: Component): Generator<Report> {
  const { decl, file, entity } = component;
  const directive = directiveOf(decl, 'autoports');
  if (!directive) return;
  const [parameter, other] = decl.typeParams;
  const constraint = parameter?.constraint && unfold(resolveWritten(file, parameter.constraint)).kind;
  if (decl.inports.ports.length === 0 && !other && (constraint === 'record' || constraint === 'unknown')) return;
  yield {
    span: directive,
    message: 'an `#autoports` component must have no inports and one type parameter, constrained by a struct',
    hint: `write ${code(`def ${component.name}<T struct {}>() (res T)`)}`,
    severity: errorIf(!referencesTo(entity).next().done),
  };
}

function* onNode(instance: Instance): Generator<Report> {
  const { decl, callee, owner, writtenArgs } = instance;
  const bind = decl.directives.length > 0 ? directiveOf(decl, 'bind') : undefined;
  if (bind && !hasOneWord(bind)) {
    yield {
      span: bind,
      message: '`#bind` needs the name of exactly one constant',
      hint: 'write `#bind(constant_name)`',
    };
  } else if (bind && callee && !(callee.kind === 'component' && callee.isNative)) {
    yield {
      span: bind,
      message: `\`#bind\` works only on an \`#extern\` component, which ${code(callee.name)} is not`,
      hint: `remove the directive and send ${code(`$${bind.args[0]?.[0]?.text}`)} to an inport`,
    };
  }
  const pairs = callee?.kind === 'component' ? (directiveOf(callee.decl, 'extern')?.args ?? []) : [];
  const [argument] = writtenArgs;
  if (pairs.length < 2 || argument?.kind !== 'instance' || instance.argumentError || owner.file.package.isLibrary)
    return;
  const types = pairs.map(([type]) => type?.text ?? '');
  if (types.includes(argument.definition.name)) return;
  yield {
    span: decl.typeArgsSpan ?? decl,
    message: `the \`#extern\` of ${code(decl.ref.name.text)} names no function for ${showType(argument)}`,
    hint: `use ${codeList(types, 'or')}, or add ${code(`${typeText(argument)} function_name`)} to the directive`,
    severity: 'warning',
  };
}

function misplaced(directives: readonly Directive[], belongsElsewhere: readonly string[], place: string): Report[] {
  return directives
    .filter(({ name }) => belongsElsewhere.includes(name.text))
    .map((span) => ({
      span,
      message: `${code(`#${span.name.text}`)} has no effect here`,
      hint: `put it directly above ${place}, or remove it`,
      severity: 'warning',
    }));
}

export default defineRule({
  id: 'invalid-directive',
  group: 'compile',
  severity: 'error',
  summary: 'An `#extern`, `#bind` or `#autoports` directive does not suit what it stands on.',
  check(file) {
    const reports: Report[] = [];
    for (const component of file.components) {
      const { directives } = component.decl;
      if (directives.length > 0)
        reports.push(
          ...onExtern(component),
          ...onAutoports(component),
          ...misplaced(directives, ['bind', 'bind_type'], 'a node'),
        );
      for (const instance of component.network?.instances ?? []) {
        const mayPickFunction = instance.writtenArgs.length > 0 && file.release.has('directiveArgumentLists');
        if (instance.decl.directives.length === 0 && !mayPickFunction) continue;
        reports.push(...onNode(instance), ...misplaced(instance.decl.directives, ['extern', 'autoports'], 'a `def`'));
      }
    }
    // Some releases check the arguments while they parse.
    const isSyntaxFault = ({ span }: Report): boolean =>
      file.tree.errors.some((error) => error.span.start < span.end && span.start < error.span.end);
    return reports.filter((report) => !isSyntaxFault(report));
  },
});
