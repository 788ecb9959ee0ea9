import {
  capturesOf,
  impostorOf,
  injectionsIn,
  neglectedNeeds,
  type Capture,
  type FileModel,
  type Instance,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { renameNode } from '../support/renaming/node.js';
import { writtenName } from '../support/show.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'captured-node',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node runs another component than the one it names, because of a clash of names.',
  fix: 'unsafe',
  *check(file) {
    if (injectionsIn(file).length > 0) yield* capturedByDependencies(file);
    if (file.package.get('Struct')) yield* capturedStructBuilders(file);
  },
});

function* capturedByDependencies(file: FileModel): Generator<Report> {
  // However many users inject under that name, one rename mends the clash.
  const reported = new Set<Instance | string>();
  for (const injection of injectionsIn(file)) {
    const { met, strays } = injection;
    // Beside a missing dependency, a stray one is just misnamed.
    const isMisnamed = strays.length > 0 && neglectedNeeds(injection).length > 0;
    for (const dependency of [...met.keys(), ...(isMisnamed ? [] : strays)]) {
      for (const capture of capturesOf(dependency)) {
        const victim = capture.node ?? `${injection.host.name} ${capture.name}`;
        if (!reported.has(victim)) yield describe(dependency, capture, met.has(dependency));
        reported.add(victim);
      }
    }
  }
}

function describe(dependency: Instance, { name, holder, node }: Capture, fillsInterface: boolean): Report {
  const given = code(writtenName(dependency));
  const { network, file, entity } = holder;
  const declared = file === dependency.owner.file ? network?.declared.get(name) : undefined;
  const rename = network && declared && renameNode(network, declared, `${name}2`);
  const isOwn = file.package.module === dependency.owner.file.package.module;
  return {
    span: dependency.decl.name ?? dependency.decl.ref,
    message: `${given} ${fillsInterface ? 'also ' : ''}replaces the ordinary node ${code(name)} inside ${code(entity.libraryName ?? holder.name)}`,
    notes: [
      {
        message: `a dependency called ${code(name)} replaces every node of that name that it is handed down to`,
        location: node && file.locate(node.decl),
      },
    ],
    hint: !fillsInterface
      ? `remove ${given}`
      : isOwn
        ? `rename the node ${code(name)} in ${code(holder.name)}`
        : `rename the interface node ${code(name)}, and the dependencies that fill it`,
    // The node then runs its own component again, which changes what the program does.
    fix:
      rename && fillsInterface
        ? { ...rename, title: `Rename the node to ${code(`${name}2`)}`, safe: false }
        : undefined,
  };
}

function* capturedStructBuilders({ networks, release }: FileModel): Generator<Report> {
  for (const { declared } of networks) {
    for (const node of declared.values()) {
      const impostor = impostorOf(node);
      // Where the build crashes instead, this is a `compiler-limit`.
      if (!impostor || !node.instance || (impostor.kind !== 'component' && release.has('emptyInterfaceCrashes')))
        continue;
      yield {
        span: node.instance.decl.ref,
        message: `the compiler takes ${code(writtenName(node.instance))} for this package's own \`Struct\`, so ${code(node.name)} builds nothing`,
        notes: [{ message: 'it is declared here', location: impostor.file.locate(impostor.decl.name) }],
        hint: 'rename your own `Struct`',
      };
    }
  }
}
