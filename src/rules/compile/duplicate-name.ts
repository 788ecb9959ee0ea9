import {
  defaultNodeName,
  isBroken,
  qualifierOf,
  typesIn,
  type Component,
  type FileModel,
} from '../../semantic/index.js';
import type { ConstExpr, EntityDecl, Name, NodeDecl, PortList, Span } from '../../syntax/index.js';
import { printType } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { severityAt } from '../support/severity.js';
import { code } from '../support/words.js';

/** Each item whose name an earlier one has, with that one. */
function repeats<Item>(items: readonly Item[], nameOf: (item: Item) => string): [repeat: Item, first: Item][] {
  if (items.length < 2) return [];
  const firsts = new Map<string, Item>();
  return items.flatMap((item) => {
    const first = firsts.get(nameOf(item));
    if (first === undefined) firsts.set(nameOf(item), item);
    return first === undefined ? [] : [[item, first] as [Item, Item]];
  });
}

function report(
  what: string,
  span: Span,
  first: Span,
  hint = 'rename or remove one of them; the compiler silently keeps the last',
): Report {
  return {
    span,
    message: `${what} is declared twice`,
    labels: [{ span: first, message: 'first declared here' }],
    hint,
    severity: 'warning',
  };
}

function repeatedNames(noun: string, names: readonly Name[], hint?: string): Report[] {
  return repeats(names, ({ text }) => text).map(([name, first]) =>
    report(`${noun} ${code(name.text)}`, name, first, hint),
  );
}

function repeatedPorts(side: string, { ports }: PortList): Report[] {
  return repeats(ports, ({ name }) => name?.text ?? '').map(([port, first]) =>
    port.name
      ? report(`${side} ${code(port.name.text)}`, port.name, first.name ?? first)
      : report(`an unnamed ${side}`, port, first, 'name the ports; the compiler silently keeps only the last'),
  );
}

function repeatedNodes(nodes: readonly NodeDecl[], areDependencies: boolean): Report[] {
  const nameOf = (node: NodeDecl): string => node.name?.text ?? (areDependencies ? '' : defaultNodeName(node));
  const noun = areDependencies ? 'dependency' : 'node';
  return [
    ...repeats(nodes, nameOf).map(([node, first]) =>
      report(
        nameOf(node) ? `${noun} ${code(nameOf(node))}` : 'an unnamed dependency',
        node.name ?? node.ref,
        first.name ?? first.ref,
      ),
    ),
    ...nodes.flatMap(({ dependencies }) => (dependencies.length > 0 ? repeatedNodes(dependencies, true) : [])),
  ];
}

function repeatedKeys(value: ConstExpr): Report[] {
  if (value.kind === 'list') return value.items.flatMap(repeatedKeys);
  if (value.kind === 'tag') return value.payload ? repeatedKeys(value.payload) : [];
  if (value.kind !== 'struct') return [];
  return [
    ...repeatedNames(
      'key',
      value.entries.map(({ key }) => key),
    ),
    ...value.entries.flatMap((entry) => repeatedKeys(entry.value)),
  ];
}

function* inDeclaration(declaration: EntityDecl): Generator<Report> {
  if (declaration.kind === 'const') return yield* repeatedKeys(declaration.value);
  yield* repeatedNames(
    'type parameter',
    declaration.typeParams.map(({ name }) => name),
  );
  if (declaration.kind === 'type') return;
  yield* repeatedPorts('inport', declaration.inports);
  yield* repeatedPorts('outport', declaration.outports);
  if (declaration.kind === 'component')
    yield* repeatedNodes(declaration.body?.nodes.filter((node) => node.kind === 'node') ?? [], false);
}

function* inTypes(file: FileModel): Generator<Report> {
  for (const site of file.typeSites) {
    if (site.expr.kind === 'named' && site.expr.args.length === 0) continue;
    for (const type of typesIn(site.expr)) {
      if (type.kind === 'struct')
        yield* repeatedNames(
          'field',
          type.fields.map(({ name }) => name),
        );
      if (type.kind === 'tagged-union')
        yield* repeatedNames(
          'tag',
          type.tags.map(({ name }) => name),
        );
      if (type.kind !== 'enum') continue;
      for (const found of repeatedNames('member', type.members, 'rename or remove one of them'))
        yield { ...found, severity: severityAt(site) };
    }
  }
}

function* amongEntities(file: FileModel, declarations: readonly EntityDecl[]): Generator<Report> {
  for (const [repeat, first] of repeats(declarations, ({ name }) => name.text)) {
    const mayOverload = repeat.kind === 'component' && file.release.has('overloads');
    if (mayOverload && first.kind === 'component') continue;
    const hint = mayOverload ? 'rename or remove one of them; the compiler silently drops this one' : undefined;
    yield report(code(repeat.name.text), repeat.name, first.name, hint);
  }
  for (const entity of file.entities) {
    const other = file.package.get(entity.name);
    if (other && other !== entity) {
      yield {
        span: entity.decl.name,
        message: `${code(entity.name)} is declared in two files of this package`,
        notes: [{ message: 'the other declaration', location: other.file.locate(other.decl.name) }],
        hint: 'rename or remove one of them; the compiler picks either at random, and overloads must share one file',
        severity: 'warning',
      };
    }
    if (entity.kind !== 'component') continue;
    for (const [repeat, first] of repeats(entity.overloads, signatureOf)) {
      const hint = 'change or remove one of them; no node can choose between equal overloads';
      yield report(`this overload of ${code(entity.name)}`, repeat.decl.name, first.decl.name, hint);
    }
  }
}

function signatureOf({ inports, outports, ownBindings, decl }: Component): string {
  const sides = [inports, outports].map((ports) =>
    ports
      .map((port) => `${port.name} ${port.isArray} ${printType(port.typeWith(ownBindings), { maxLength: 10_000 })}`)
      .sort(),
  );
  // Types that are unknown or cut short may well differ.
  const text = JSON.stringify([decl.typeParams.length, sides]);
  return /\bunknown\b|…/.test(text) ? String(decl.start) : text;
}

export default defineRule({
  id: 'duplicate-name',
  group: 'compile',
  severity: 'error',
  summary: 'One name is declared twice, so that the compiler silently drops a declaration.',
  *check(file) {
    const imports = file.tree.importBlocks.flatMap((block) => block.imports).filter((item) => item.kind === 'import');
    for (const [item, first] of repeats(imports, qualifierOf)) {
      yield report(
        `import ${code(qualifierOf(item))}`,
        item,
        first,
        'remove one of them, or give it an alias, as in `other path/to/package`',
      );
    }
    const declarations = file.tree.declarations.filter((declaration) => !isBroken(declaration));
    yield* amongEntities(file, declarations);
    for (const declaration of declarations) yield* inDeclaration(declaration);
    yield* inTypes(file);
  },
});
