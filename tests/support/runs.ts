// What a module does when it is simulated, so that a safe fix can be shown to change nothing.
import path from 'node:path';
import { traceOf } from '../../src/flow/index.js';
import { WorkspaceModule, type Workspace } from '../../src/project/index.js';
import type { Release } from '../../src/releases/index.js';
import { baseName, isProgram, Program, type Component, type Network } from '../../src/semantic/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { ROOT } from './memory.js';

/** Two literals for each type that a driver can send. */
const SAMPLES: Record<string, string[]> = {
  bool: ['true', 'false'],
  int: ['2', '7'],
  float: ['0.5', '4.0'],
  string: ["'a'", "'42'"],
};

const MAX_INPORTS = 3;

function filesOf(workspace: Workspace, release: Release, only?: string) {
  const program = new Program(new WorkspaceModule(workspace, ROOT), release);
  const paths = only ? [only] : program.module.packagePaths();
  return paths.flatMap((folder) => program.packageAt(program.module, folder)?.files ?? []);
}

/** Each way to give every inport one sample. None if some inport takes no sample. */
function inputsFor({ inports, ownBindings }: Component): string[][] {
  if (inports.length > MAX_INPORTS || inports.some(({ isArray }) => isArray)) return [];
  const types = inports.map((port) => port.typeWith(ownBindings));
  const choices = types.map((type) => SAMPLES[type.kind === 'any' ? 'int' : (baseName(type) ?? '')] ?? []);
  return choices.reduce<string[][]>((ways, values) => ways.flatMap((way) => values.map((one) => [...way, one])), [[]]);
}

/** A program that sends the values to a component, and each outport to a node `out_<port>`. It never stops. */
function driverFor({ name, file, inports, outports, decl }: Component, values: readonly string[]) {
  const address = (port: { name: string }) => (port.name ? `subject:${port.name}` : 'subject');
  const args = decl.typeParams.length > 0 ? `<${decl.typeParams.map(() => 'any').join(', ')}>` : '';
  const feeds = inports.map((port, index) => `${values[index]} -> ${address(port)}`);
  return `import { tested @:${file.package.path} }

def Main(start any) (stop any) {
	subject tested.${name}${args}
	never Lock<any>
${outports.map((port) => `\tout_${port.name} Del`).join('\n')}
	---
	:start -> [never:data, ${feeds.join(', ')}]
	never -> [never:sig, :stop]
${outports.map((port) => `\t${address(port)}${port.isArray ? '[0]' : ''} -> out_${port.name}`).join('\n')}
}
`;
}

function describeRun(network: Network) {
  const { outcome, printed, deliveries } = traceOf(network);
  const sent = deliveries.flatMap(({ channel, message }) => {
    const receiver = channel.receiver?.unit.node.name ?? '';
    const text = JSON.stringify(message, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
    return receiver.startsWith('out_') ? `${receiver} ${text}` : [];
  });
  return [outcome, printed, ...sent.sort()].filter(Boolean).join('; ');
}

/** A line for the run of each `Main`, and for each `pub` component with each choice of samples. */
export function runsOf(workspace: Workspace, release: Release): string[] {
  return filesOf(workspace, release)
    .flatMap(({ components }) => components)
    .flatMap((component) => {
      const { network, entity, name } = component;
      if (network && isProgram(network)) return `${name}: ${describeRun(network)}`;
      if (!network || !entity.isPublic || !release.has('chainedConstants')) return [];
      return inputsFor(component).map((values) => {
        const undo = workspace.overlay(
          new SourceFile(path.join(ROOT, 'driver/main.neva'), driverFor(component, values)),
        );
        const run = describeRun(filesOf(workspace, release, 'driver')[0].networks[0]);
        undo();
        return `${name}(${values.join(', ')}): ${run}`;
      });
    });
}
