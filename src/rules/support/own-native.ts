// Gets round a library signature that the compiler cannot use: the user declares the runtime's function anew.
import {
  DIRECTIONS,
  inputsOf,
  offersTo,
  type Instance,
  type Network,
  type Node,
  type PortDefinition,
} from '../../semantic/index.js';
import { replace, unsafeFix } from '../../syntax/index.js';
import { unfold, type Type } from '../../typesystem/index.js';
import type { Advice } from '../rule.js';
import { toCamelCase } from './casing.js';
import { insertLineAfter } from './layout.js';
import { typeText, writtenName } from './show.js';
import { code } from './words.js';

/** Advice to declare `def <name><signature>` with the node's runtime function, and to use that for the node. */
function useOwnNative(instance: Instance, name: string, signature: string, args = ''): Advice | undefined {
  const { owner, decl, entity } = instance;
  const runtimeFunction = entity?.traits?.runtimeFunction;
  if (!runtimeFunction) return undefined;
  const [directive, header] = [`#extern(${runtimeFunction})`, `def ${name}${signature}`];
  const use = replace({ start: decl.ref.start, end: (decl.typeArgsSpan ?? decl.ref).end }, name + args);
  const node = code(`${instance.name} ${name}${args}`.trim());
  // An earlier fix may have declared it for another node.
  if (owner.file.package.get(name)) return { hint: `declare ${node}`, fix: unsafeFix(`Use ${code(name)}`, [use]) };
  return {
    hint: `give the runtime's function a signature of your own: write ${code(directive)} above ${code(header)}, and declare ${node}`,
    fix: unsafeFix(`Declare and use ${code(name)}`, [
      use,
      insertLineAfter(owner.file.source, owner.decl, `\n${directive}\n${header}`),
    ]),
  };
}

/** For a type that cannot be a type argument, such as `error`: a signature in which the arguments are written out. */
export function useWrittenTypes(instance: Instance, args: readonly Type[]): Advice | undefined {
  const { callee } = instance;
  if (!callee) return undefined;
  const written = (port: PortDefinition): string =>
    `${port.isArray ? `[${port.name}]` : port.name} ${typeText(port.typeWith(callee.bind(args)))}`;
  const signature = DIRECTIONS.map((side) => `(${callee.ports(side).map(written).join(', ')})`).join(' ');
  return useOwnNative(instance, callee.name + toCamelCase(args.map(typeText).join('_')), signature);
}

/** For a component whose library signature is at fault whatever its type arguments. */
export function useWorkingSignature(network: Network, node: Node): Advice | undefined {
  const working = node.traits?.workingSignature;
  const [item] = inputsOf(node).flatMap((to) => offersTo(network, to).flatMap(({ type }) => itemTypeOf(type) ?? []));
  if (!working || !node.instance || !item) return undefined;
  const advice = useOwnNative(node.instance, working.name, `<T>${working.ports}`, `<${typeText(item)}>`);
  const notes = [
    { message: `${code(writtenName(node.instance))} ${working.fault} in Neva ${network.file.release.name}` },
  ];
  return advice && { ...advice, notes };
}

function itemTypeOf(type: Type): Type | undefined {
  const shape = unfold(type);
  return shape.kind === 'instance' ? shape.args[0] : undefined;
}
