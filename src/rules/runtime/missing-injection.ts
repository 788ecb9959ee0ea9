import { releasesWith } from '../../releases/index.js';
import {
  headOf,
  inherits,
  injectionsIn,
  isInterface,
  nearest,
  neglectedNeeds,
  unnamedDependencyOf,
  type FileModel,
  type Injection,
  type Instance,
  type Need,
} from '../../semantic/index.js';
import { indentationAt, insert, replace, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Report, type Severity } from '../rule.js';
import { nameDependency } from '../support/dependencies.js';
import { characterAfter, characterBefore } from '../support/layout.js';
import { severityAtLaunch } from '../support/severity.js';
import { writtenName } from '../support/show.js';
import { code, codeList } from '../support/words.js';
import { withSimulated } from './causes/index.js';

export default defineRule({
  id: 'missing-injection',
  group: 'runtime',
  severity: 'error',
  summary: 'A node is not given a dependency that its component needs.',
  fix: 'safe',
  check: (file) => withSimulated(file, 'missing-injection', [...neglectIn(file)]),
});

function* neglectIn(file: FileModel): Iterable<Report> {
  for (const injection of injectionsIn(file)) {
    const neglected = neglectedNeeds(injection);
    if (neglected.length > 0)
      yield misnamed(injection, neglected) ?? unshared(injection, neglected) ?? absent(injection, neglected);
    else yield* nested(injection);
    if (inherits(injection.node)) continue;
    for (const [dependency, need] of injection.met) if (isInterface(dependency)) yield abstract(dependency, need);
  }
}

function severityOf(node: Instance): Severity {
  const { owner } = node;
  return owner.file.release.has('emptyInterfaceCrashes') ? severityAtLaunch(owner, node) : 'warning';
}

/** Go refuses the channel between two empty nodes as unused, even where the release itself lets them pass. */
function areConnected({ host }: Injection, needs: readonly Need[]): boolean {
  const empty = new Set<Instance | undefined>(needs.map(({ declaration }) => declaration));
  return (
    host.network?.edges.some(({ from, to }) => empty.has(from.node.instance) && empty.has(to.node.instance)) ?? false
  );
}

function absent(injection: Injection, needs: readonly Need[]): Report {
  const { node, needs: all } = injection;
  const names = needs.map(({ name }) => name);
  const head = headOf(node);
  // Only line breaks separate dependencies in every release.
  const items = [...all.byName.keys()].map((name) => `${name} SomeComponent`);
  const choice =
    items.length > 1
      ? `${codeList(items)}, each on a line of its own in braces after ${code(head)}`
      : code(`${head}{${items.join('')}}`);
  return {
    span: node.decl.ref,
    severity: areConnected(injection, needs) ? severityAtLaunch(node.owner, node) : severityOf(node),
    message: `${code(writtenName(node))} is not given its ${names.length > 1 ? 'dependencies' : 'dependency'} ${codeList(names)}`,
    hint: `inject a component of your choice: ${choice}`,
    notes: needs.map(({ name, declaration }) => ({
      message: `${code(name)} must fit the interface ${code(writtenName(declaration))}`,
      location: declaration.owner.file.locate(declaration.decl),
    })),
  };
}

/** A dependency that goes nowhere was probably meant for the need that is left. */
function misnamed({ node, strays }: Injection, needs: readonly Need[]): Report | undefined {
  const [stray] = strays;
  if (!stray) return undefined;
  const names = needs.map(({ name }) => name);
  const meant = names.length === 1 ? names[0] : nearest(stray.name, names);
  const [host, given] = [code(writtenName(node)), writtenName(stray)];
  const { name, ref } = stray.decl;
  const choices = (meant ? [meant] : names).map((choice) => `${choice} ${headOf(stray)}`);
  return {
    span: name ?? ref,
    severity: severityOf(node),
    message: name
      ? `${host} is given ${code(name.text)}, but needs a dependency called ${codeList(names)}`
      : `${host} takes ${codeList(names)} only by name, so ${code(given)} is not injected`,
    hint: `write ${codeList(choices, 'or')}`,
    fix: meant
      ? unsafeFix(`Name the dependency \`${meant}\``, [name ? replace(name, meant) : insert(ref.start, `${meant} `)])
      : undefined,
  };
}

/** One unnamed dependency for several interface nodes was probably meant for them all. */
function unshared({ node, met, needs }: Injection, neglected: readonly Need[]): Report | undefined {
  const dependency = unnamedDependencyOf(node);
  const filled = dependency && met.get(dependency);
  if (!filled || neglected.some(({ declaration }) => declaration.entity !== filled.declaration.entity))
    return undefined;
  const { source } = node.owner.file;
  const names = [...needs.byName.values()].flatMap((need) =>
    need === filled || neglected.includes(need) ? need.name : [],
  );
  const lines = names.map((name) => `${name} ${source.slice(dependency.decl)}`);
  const indent = `\n${indentationAt(source, node.decl.start)}`;
  const isInline = characterBefore(source, dependency.decl) === '{' && characterAfter(source, dependency.decl) === '}';
  const text = isInline
    ? `${lines.map((line) => `${indent}\t${line}`).join('')}${indent}`
    : lines.join(`\n${indentationAt(source, dependency.decl.start)}`);
  return {
    span: node.decl.ref,
    severity: severityOf(node),
    message: `${code(writtenName(node))} needs the dependencies ${codeList(names)}, and an unnamed one fills only one of them`,
    hint: `name each, on a line of its own: ${codeList(lines)}`,
    fix:
      dependency.decl.directives.length === 0
        ? unsafeFix('Give it under each name', [replace(dependency.decl, text)])
        : undefined,
  };
}

/** Where the empty interface node crashes the build, this is a `compiler-limit`. */
function nested({ node, met }: Injection): Report[] {
  const dependency = node.parent && unnamedDependencyOf(node);
  const need = dependency && met.get(dependency);
  if (!need || node.owner.file.release.has('emptyInterfaceCrashes')) return [];
  return [
    {
      span: dependency.decl.ref,
      severity: 'warning',
      message: `${code(writtenName(dependency))} is not injected, because the dependency of a dependency needs its name`,
      ...nameDependency(dependency),
    },
  ];
}

/** An interface as a dependency stands for what the enclosing component was given, and here that is nothing. */
function abstract(dependency: Instance, need: Need): Report {
  const { owner, parent } = dependency;
  const reason = !owner.file.release.has('inheritedDependencies')
    ? `only Neva ${releasesWith('inheritedDependencies')} hand a dependency down`
    : parent?.parent
      ? 'a dependency is handed down to a node, but not to a dependency of that node'
      : `${code(owner.name)} is given no dependency that it could hand down`;
  return {
    span: dependency.decl.ref,
    severity: severityOf(dependency),
    message: `the dependency ${code(need.name)} is the interface ${code(writtenName(dependency))}, which nothing fills`,
    hint: `name a component that fits ${code(writtenName(dependency))} instead`,
    notes: [{ message: reason }],
  };
}
