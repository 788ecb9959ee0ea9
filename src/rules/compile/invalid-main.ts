import { importersOf, mainOf, type Component, type ComponentEntity, type FileModel } from '../../semantic/index.js';
import { remove, replace, unsafeFix, type PortList } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';

const HEADER = 'write `def Main(start any) (stop any)`';

function* portFaults(file: FileModel, list: PortList, side: string, wanted: string): Generator<Report> {
  // An empty list is reported as that.
  if (list.ports.length === 0) return;
  const port = list.ports.find(({ name }) => name?.text === wanted);
  const other = list.ports.find((candidate) => candidate !== port);
  if (!port || other) {
    yield {
      span: other ?? list,
      message: `\`Main\` must have exactly one ${side}, named ${code(wanted)}`,
      hint: HEADER,
    };
  } else if (port.isArray) {
    yield { span: port, message: `${code(wanted)} of \`Main\` cannot be an array port`, hint: HEADER };
  } else if (port.type && !/^(builtin\s*\.\s*)?any$/.test(file.source.slice(port.type))) {
    const isUnknown = port.type.kind === 'named' && file.lookUp(port.type.ref).kind === 'unresolved';
    if (!isUnknown)
      yield {
        span: port.type,
        message: `${code(wanted)} of \`Main\` must have the type \`any\``,
        hint: HEADER,
        fix: unsafeFix('Write `any`', [replace(port.type, 'any')]),
      };
  }
}

function* faultsOfMain({ file, decl, instances }: Component): Generator<Report> {
  const [parameter] = decl.typeParams;
  if (parameter) yield { span: parameter, message: '`Main` cannot have type parameters', hint: HEADER };
  yield* portFaults(file, decl.inports, 'inport', 'start');
  yield* portFaults(file, decl.outports, 'outport', 'stop');
  for (const { entity, decl: node } of instances) {
    if (entity?.kind !== 'interface') continue;
    yield {
      span: node.ref,
      message: `nothing can inject a component for the interface ${code(entity.name)} into \`Main\``,
      hint: 'name a component here',
    };
  }
}

function* faultsOfProgram(file: FileModel, main: ComponentEntity): Generator<Report> {
  for (const { decl, name } of file.entities) {
    if (!decl.pub) continue;
    const keyword = { start: decl.pub.start, end: decl.pub.end + (file.source.text[decl.pub.end] === ' ' ? 1 : 0) };
    yield {
      span: decl.pub,
      message: `${code(name)} cannot be \`pub\`, because its package is a program`,
      notes: name === 'Main' ? [] : [{ message: '`Main` makes it one', location: main.file.locate(main.decl.name) }],
      hint: name === 'Main' ? 'remove `pub`' : `remove \`pub\`, or move ${code(name)} to a package of its own`,
      fix: unsafeFix('Remove `pub`', [remove(keyword)]),
    };
  }
  if (main.file !== file) return;
  const [first, ...overloads] = main.overloads;
  yield* faultsOfMain(first);
  for (const { decl } of overloads) {
    yield {
      span: decl.name,
      message: '`Main` cannot be overloaded',
      labels: [{ span: first.decl.name, message: 'first declared here' }],
      hint: 'rename or remove one of them',
    };
  }
}

export default defineRule({
  id: 'invalid-main',
  group: 'compile',
  severity: 'error',
  summary: 'A package with a `Main` component breaks the rules for programs.',
  fix: 'unsafe',
  check(file) {
    const main = mainOf(file.package);
    const reports = main ? [...faultsOfProgram(file, main)] : [];
    // In a package that is imported, and so serves as a library, `Main` is an ordinary name.
    const isLibrary = (): boolean =>
      file.package.files.some(({ entities }) => entities.some(({ isPublic }) => isPublic)) &&
      importersOf(file.package).some((other) => other.package !== file.package);
    return reports.length > 0 && isLibrary() ? [] : reports;
  },
});
