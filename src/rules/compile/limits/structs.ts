// `Struct` nodes that the compiler crashes on when it rewrites them.
import {
  impostorOf,
  isEmptyStructBuilder,
  isStructBuilder,
  localReferencesTo,
  type Network,
  type Node,
} from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { renameNode } from '../../support/renaming/node.js';
import { severityAtLaunch } from '../../support/severity.js';
import { nameSpanOf } from '../../support/show.js';
import { EMPTY_STRUCT_HINT } from '../../support/structs.js';
import { code } from '../../support/words.js';

function limitOf(network: Network, node: Node): Report | undefined {
  const { file, component } = network;
  const { release } = file;
  const span = node.instance?.decl.ref ?? node.span;
  if (isEmptyStructBuilder(node) && release.has('emptyStructCrashesBuild'))
    return { span, message: 'the compiler crashes on a struct builder without fields', hint: EMPTY_STRUCT_HINT };

  // Where the program is built all the same, this is a `captured-node`.
  const impostor = impostorOf(node);
  if (impostor && impostor.kind !== 'component' && release.has('emptyInterfaceCrashes')) {
    return {
      span,
      message: `the compiler takes ${code(network.textOf(span))} for this package's own \`Struct\`, and crashes`,
      notes: [{ message: 'it is declared here', location: impostor.file.locate(impostor.decl.name) }],
      hint: 'rename your own `Struct`',
      severity: severityAtLaunch(component),
    };
  }

  // Types have been resolved by then, so only a constant or a component is missed.
  const rival = file.package.get(`struct_${node.name}`);
  if ((rival?.kind !== 'const' && rival?.kind !== 'component') || localReferencesTo(rival).length === 0)
    return undefined;
  return {
    span: nameSpanOf(node),
    message: `on some builds, the component that the compiler makes for the struct builder ${code(node.name)} overwrites ${code(rival.name)}`,
    notes: [{ message: 'it is declared here', location: rival.file.locate(rival.decl.name) }],
    hint: `rename ${code(node.name)} or ${code(rival.name)}`,
    fix: renameNode(network, node, `${node.name}2`),
    severity: 'warning',
  };
}

export function structLimits(network: Network): Report[] {
  const reports: Report[] = [];
  for (const node of network.declared.values()) {
    const report = isStructBuilder(node) && limitOf(network, node);
    if (report) reports.push(report);
  }
  return reports;
}
