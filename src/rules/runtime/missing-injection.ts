import { releasesWith } from '../../releases/index.js';
import {
  inherits,
  injectionsIn,
  isInterface,
  nearest,
  neglectedNeeds,
  type Injection,
  type Instance,
  type Need,
} from '../../semantic/index.js';
import { insert, replace, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Report, type Severity } from '../rule.js';
import { severityAtLaunch } from '../support/severity.js';
import { writtenName } from '../support/show.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'missing-injection',
  group: 'runtime',
  severity: 'error',
  summary: 'A node is not given a dependency that its component needs.',
  fix: 'unsafe',
  *check(file) {
    for (const injection of injectionsIn(file)) {
      const neglected = neglectedNeeds(injection);
      if (neglected.length > 0) yield misnamed(injection, neglected) ?? absent(injection, neglected);
      if (inherits(injection.node)) continue;
      for (const [dependency, need] of injection.met) if (isInterface(dependency)) yield abstract(dependency, need);
    }
  },
});

function severityOf(node: Instance): Severity {
  const { owner } = node;
  return owner.file.release.has('emptyInterfaceCrashes') ? severityAtLaunch(owner, node) : 'warning';
}

function absent({ node, needs: all }: Injection, needs: readonly Need[]): Report {
  const names = needs.map(({ name }) => name);
  const { ref, typeArgsSpan } = node.decl;
  const { source } = node.owner.file;
  const head = source.slice({ start: ref.start, end: (typeArgsSpan ?? ref).end });
  // Only line breaks separate dependencies in every release.
  const items = [...all.byName.keys()].map((name) => `${name} SomeComponent`);
  const choice =
    items.length > 1
      ? `${codeList(items)}, each on a line of its own in braces after ${code(head)}`
      : code(`${head}{${items.join('')}}`);
  return {
    span: ref,
    severity: severityOf(node),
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
  const choices = (meant ? [meant] : names).map((choice) => `${choice} ${given}`);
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
