import {
  concatMap,
  defaultNodeName,
  groupBy,
  hasRepeats,
  isBroken,
  qualifierOf,
  typesIn,
  type Component,
  type Entity,
  type FileModel,
  type Interface,
  type TypeSite,
} from '../../semantic/index.js';
import type { ConstExpr, Name, NodeDecl, PortList, Span } from '../../syntax/index.js';
import { printType } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { severityAt } from '../support/severity.js';
import { code } from '../support/words.js';

/** Each item whose name an earlier one has, with that one. */
function repeats<Item>(items: readonly Item[], nameOf: (item: Item) => string): [repeat: Item, first: Item][] {
  if (!hasRepeats(items, nameOf)) return [];
  const groups = [...groupBy(items, nameOf).values()];
  return groups.flatMap(([first, ...others]) => others.map((other): [Item, Item] => [other, first]));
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

function repeatedNodes(nodes: readonly NodeDecl[], noun: 'node' | 'dependency'): Report[] {
  const nameOf = (node: NodeDecl): string => node.name?.text ?? (noun === 'node' ? defaultNodeName(node) : '');
  return repeats(nodes, nameOf).map(([node, first]) =>
    report(
      nameOf(node) ? `${noun} ${code(nameOf(node))}` : 'an unnamed dependency',
      node.name ?? node.ref,
      first.name ?? first.ref,
    ),
  );
}

function repeatedKeys(value: ConstExpr): Report[] {
  if (value.kind === 'list') return concatMap(value.items, repeatedKeys);
  if (value.kind === 'tag') return value.payload ? repeatedKeys(value.payload) : [];
  if (value.kind !== 'struct') return [];
  const keys = value.entries.map(({ key }) => key);
  return [...repeatedNames('key', keys), ...concatMap(value.entries, (entry) => repeatedKeys(entry.value))];
}

const namesOf = (items: readonly { readonly name: Name }[]): Name[] => items.map(({ name }) => name);

function inEntity(entity: Entity): Report[] {
  if (entity.kind === 'const') return repeatedKeys(entity.decl.value);
  if (entity.kind === 'type') return repeatedNames('type parameter', namesOf(entity.decl.typeParams));
  return concatMap<Component | Interface, Report>(entity.overloads, inSignature);
}

/** The model drops repeated names, so the search is needed only where it holds fewer items than were written. */
function inSignature(signature: Component | Interface): Report[] {
  const { decl, inports, outports } = signature;
  const reports = decl.typeParams.length > 1 ? repeatedNames('type parameter', namesOf(decl.typeParams)) : [];
  const found = [reports];
  if (inports.length < decl.inports.ports.length) found.push(repeatedPorts('inport', decl.inports));
  if (outports.length < decl.outports.ports.length) found.push(repeatedPorts('outport', decl.outports));
  if (signature.kind === 'interface') return found.flat();
  const nodes = signature.decl.body?.nodes ?? [];
  if (signature.instances.length < nodes.length)
    found.push(
      repeatedNodes(
        nodes.filter((node) => node.kind === 'node'),
        'node',
      ),
    );
  for (const { decl: node, dependencies } of signature.allInstances) {
    if (dependencies.length < node.dependencies.length) found.push(repeatedNodes(node.dependencies, 'dependency'));
  }
  return found.length === 1 ? reports : found.flat();
}

function inType(site: TypeSite): Report[] {
  if (site.expr.kind === 'named' && site.expr.args.length === 0) return [];
  return concatMap(typesIn(site.expr), (type) => {
    if (type.kind === 'struct') return repeatedNames('field', namesOf(type.fields));
    if (type.kind === 'tagged-union') return repeatedNames('tag', namesOf(type.tags));
    const members = type.kind === 'enum' ? repeatedNames('member', type.members, 'rename or remove one of them') : [];
    return members.map((found) => ({ ...found, severity: severityAt(site) }));
  });
}

function amongImports({ tree, imports }: FileModel): Report[] {
  const written = concatMap(tree.importBlocks, (block) => block.imports);
  if (written.length === imports.size) return [];
  const hint = 'remove one of them, or give it an alias, as in `other path/to/package`';
  return repeats(
    written.filter((item) => item.kind === 'import'),
    qualifierOf,
  ).map(([item, first]) => report(`import ${code(qualifierOf(item))}`, item, first, hint));
}

function* amongEntities(file: FileModel): Generator<Report> {
  const declarations = file.tree.declarations.filter((declaration) => !isBroken(declaration));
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
    if (entity.kind !== 'component' || entity.overloads.length === 1) continue;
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
  check(file) {
    const { entities, typeSites, tree } = file;
    const isAlone = file.package.files.length === 1 && entities.length === tree.declarations.length;
    return amongImports(file).concat(
      isAlone ? [] : [...amongEntities(file)],
      concatMap(entities, inEntity),
      concatMap(typeSites, inType),
    );
  },
});
