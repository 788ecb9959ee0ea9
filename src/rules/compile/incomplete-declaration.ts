import { isMain, typesIn, type Component, type FileModel, type Interface } from '../../semantic/index.js';
import { replace, unsafeFix, type Span } from '../../syntax/index.js';
import { defineRule, type Advice, type Report } from '../rule.js';
import { severityAt } from '../support/severity.js';
import { addressOf } from '../support/show.js';
import { code } from '../support/words.js';

function* incompleteTypes(file: FileModel): Generator<Report> {
  for (const entity of file.entities) {
    if (entity.kind !== 'type' || entity.decl.body || file.package.isLibrary) continue;
    yield {
      span: entity.decl.name,
      message: `type ${code(entity.name)} has no body`,
      hint: `say what it stands for on the same line, as in ${code(`type ${entity.name} int`)} or ${code(`type ${entity.name} struct { … }`)}`,
    };
  }
  if (!file.release.has('enums')) return;
  for (const site of file.typeSites) {
    for (const type of typesIn(site.expr)) {
      if (type.kind !== 'enum' || type.members.length > 1) continue;
      yield {
        span: type,
        message: 'an enum needs at least two members',
        hint: 'add a member, or use `struct {}` for a type with one value',
        severity: severityAt(site),
      };
    }
  }
}

function* incompleteSignature(signature: Component | Interface): Generator<Report> {
  if (signature.kind === 'component' && signature.isNative) return;
  const { decl } = signature;
  const name = code(signature.name);
  const isEntry = signature.kind === 'component' && isMain(signature);
  const entryPort = (list: Span, port: string): Advice => ({
    hint: 'write `def Main(start any) (stop any)`',
    fix: unsafeFix(`Add ${code(port)}`, [replace(list, `(${port} any)`)]),
  });
  if (decl.inports.ports.length === 0) {
    yield {
      span: decl.inports,
      message: `${name} has no inport`,
      hint: 'add one; `(sig any)` serves to trigger a component that needs no data',
      ...(isEntry && entryPort(decl.inports, 'start')),
    };
  }
  if (decl.outports.ports.length === 0) {
    yield {
      span: decl.outports,
      message: `${name} has no outport`,
      hint: 'add one; `(res any)` serves to say that the work is done',
      ...(isEntry && entryPort(decl.outports, 'stop')),
    };
  }
  if (signature.kind === 'interface') return;
  const { network } = signature;
  if (network && (network.body.connections.length > 0 || network.hasLostText)) return;
  const [from, to] = [network?.input.outports[0], network?.output.inports[0]];
  yield {
    span: decl.name,
    message: `${name} has no ${network ? 'connection' : 'body'}`,
    hint: network
      ? `wire its inports to its outports${from && to ? `, as in ${code(`${addressOf(from)} -> … -> ${addressOf(to)}`)}` : ''}`
      : 'add its network in braces, or write `interface` in place of `def` to declare only the ports',
  };
}

export default defineRule({
  id: 'incomplete-declaration',
  group: 'compile',
  severity: 'error',
  summary: 'A type, interface or component lacks a part that it must have.',
  fix: 'unsafe',
  *check(file) {
    yield* incompleteTypes(file);
    for (const signature of file.signatures) yield* incompleteSignature(signature);
  },
});
