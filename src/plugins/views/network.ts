import { getOrInsert } from '../../project/lazy.js';
import type { Edge, Endpoint, Instance, Network, Node, Port } from '../../semantic/index.js';
import type { Type } from '../../typesystem/index.js';
import type { ComponentView, EdgeView, EndpointView, EntityName, NetworkView, NodeView, PortView } from '../api.js';
import type { Queries } from '../queries.js';
import { listView, oneEach, spanView, view } from './frozen.js';
import type { TypeViews } from './types.js';
import { valueView } from './values.js';

/** Fans and deferring braces only hand messages on. Rules see the senders and receivers around them. */
function isWrittenReceiver({ node: { form }, port }: Endpoint): boolean {
  return form.kind !== 'fan-in' && form.kind !== 'fan-out' && !(form.kind === 'deferred' && port.name === 'data');
}

const isSound = ({ isResolved, node }: Endpoint): boolean => isResolved && node.form.kind !== 'unknown';

function entityNameOf({ entity, decl, owner }: Instance): EntityName | undefined {
  if (!entity) return undefined;
  const { isLibrary, path } = entity.file.package;
  const imported = decl.ref.qualifier && owner.file.imports.get(decl.ref.qualifier.text);
  return Object.freeze({
    module: isLibrary ? 'std' : (imported?.module?.text ?? '@'),
    package: path,
    name: entity.name,
  });
}

export function networkView(
  network: Network,
  component: ComponentView,
  typeView: TypeViews,
  { constantAt, offersFrom, sendersOf }: Queries,
): NetworkView {
  /** A dependency has an instance and no node. A constant or an expression has a node and no instance. */
  const describeNode = (node: Node | undefined, instance: Instance | undefined): NodeView =>
    view(
      {
        kind: instance ? 'declared' : node?.form.kind === 'constant' ? 'constant' : 'expression',
        span: spanView(instance?.decl ?? (node as Node).span),
        name: instance?.name ?? '',
        nameSpan: instance?.decl.name && spanView(instance.decl.name),
        entity: instance && entityNameOf(instance),
        isGuarded: instance?.isGuarded ?? false,
      } as const,
      {
        typeArguments: () => listView(instance?.writtenArgs ?? [], typeView),
        dependencies: () => listView(instance?.dependencies ?? [], (injected) => describeNode(undefined, injected)),
        inports: () => listView(node?.inports ?? [], portView),
        outports: () => listView(node?.outports ?? [], portView),
      },
    );
  const nodeView = oneEach((node: Node) => describeNode(node, node.instance));

  const ownPorts = new Map<Port, PortView | undefined>([
    ...network.input.outports.map((port, index) => [port, component.inports[index]] as const),
    ...network.output.inports.map((port, index) => [port, component.outports[index]] as const),
  ]);
  const portView = oneEach((port: Port): PortView => {
    const own = ownPorts.get(port);
    if (own) return own;
    const node = nodeView(port.node);
    const result: PortView = view(
      { span: node.span, name: port.name, node, isArray: port.isArray },
      { type: () => typeView(port.type), edges: () => edgesAt(result, self) },
    );
    return result;
  });

  const endpointView = ({ span, port, slot }: Endpoint): EndpointView =>
    Object.freeze({ span: spanView(span), port: portView(port), slot });

  /** A selector after a fan-in, or a ternary, may send several types. */
  const typeFrom = (sender: Endpoint): Type => {
    const [first = sender.port.type, ...others] = offersFrom(network, sender).map(({ type }) => type);
    const further = others.filter((other) => !network.file.program.subtyping.fits(other, first));
    return further.length > 0 ? { kind: 'union', members: [first, ...further] } : first;
  };

  const edgeView = (sender: Endpoint, { to, connection }: Edge): EdgeView =>
    view(
      { span: spanView(connection ?? to.span), from: endpointView(sender), to: endpointView(to) },
      {
        type: () => typeView(typeFrom(sender)),
        constant() {
          const sent = constantAt(sender);
          return sent && valueView(sent.value);
        },
      },
    );

  const edges = (): readonly EdgeView[] =>
    Object.freeze(
      network.edges
        .filter(({ to }) => isWrittenReceiver(to) && isSound(to))
        .flatMap((edge) =>
          sendersOf(edge.to)
            .filter(isSound)
            .map((sender) => edgeView(sender, edge)),
        ),
    );

  const self: NetworkView = view(
    { span: spanView(network.body), component, isComplete: network.isWhole },
    { nodes: () => listView(network.declared.values(), nodeView), edges },
  );
  return self;
}

const edgesByPort = oneEach(({ edges }: NetworkView) => {
  const index = new Map<PortView, EdgeView[]>();
  for (const edge of edges) {
    for (const { port } of [edge.from, edge.to]) getOrInsert(index, port, () => []).push(edge);
  }
  return index;
}, new WeakMap());

export const edgesAt = (port: PortView, network: NetworkView | undefined): readonly EdgeView[] =>
  Object.freeze((network && edgesByPort(network).get(port)) ?? []);
