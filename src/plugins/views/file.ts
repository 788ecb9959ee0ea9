import { baseName } from '../../project/paths.js';
import type { Component, FileModel, Interface, PortDefinition } from '../../semantic/index.js';
import type { EntityDecl } from '../../syntax/index.js';
import type { ComponentView, DeclarationView, FileView, InterfaceView, NetworkView, PortView } from '../api.js';
import type { Queries } from '../queries.js';
import { listView, spanView, view } from './frozen.js';
import { edgesAt, networkView } from './network.js';
import { typeViews } from './types.js';
import { valueView } from './values.js';

export function fileView(file: FileModel, queries: Queries): FileView {
  const { source, tree, entities } = file;
  const typeView = typeViews(file.program, queries);

  const declaration = (decl: EntityDecl): DeclarationView => ({
    span: spanView(decl),
    name: decl.name.text,
    nameSpan: spanView(decl.name),
    isPublic: decl.pub !== undefined,
    doc: queries
      .docCommentOf(tree, decl)
      .map((line) =>
        source
          .slice(line)
          .replace(/^\/\/+ ?/, '')
          .trimEnd(),
      )
      .join('\n'),
  });

  const signature = (owner: Component | Interface, network: () => NetworkView | undefined): InterfaceView => {
    const portView = (port: PortDefinition): PortView => {
      const result: PortView = view(
        { span: spanView(port.decl), name: port.name, node: undefined, isArray: port.isArray },
        { type: () => typeView(port.typeWith(owner.ownBindings)), edges: () => edgesAt(result, network()) },
      );
      return result;
    };
    const [inports, outports] = [listView(owner.inports, portView), listView(owner.outports, portView)];
    return { ...declaration(owner.decl), inports, outports };
  };

  const componentView = (component: Component): ComponentView => {
    const result: ComponentView = view(
      signature(component, () => result.network),
      { network: () => component.network && networkView(component.network, result, typeView, queries) },
    );
    return result;
  };

  const name = baseName(source.path);
  const self: FileView = view(
    {
      path: file.package.path === '.' ? name : `${file.package.path}/${name}`,
      package: file.package.path,
      text: source.text,
      release: file.release.name,
      hasSyntaxErrors: tree.errors.length > 0,
    },
    {
      imports: () =>
        listView(
          tree.importBlocks.flatMap(({ imports }) => imports).filter((entry) => entry.kind === 'import'),
          (entry) =>
            Object.freeze({
              span: spanView(entry),
              name: queries.qualifierOf(entry),
              module: entry.module?.text ?? 'std',
              package: entry.path.text,
            }),
        ),
      types: () =>
        listView(
          entities.filter((entity) => entity.kind === 'type'),
          (entity) =>
            view(declaration(entity.decl), {
              type: () => typeView(entity.resolve(entity.decl.typeParams.map(() => ({ kind: 'unknown' })))),
            }),
        ),
      constants: () =>
        listView(
          entities.filter((entity) => entity.kind === 'const'),
          (entity) =>
            view(declaration(entity.decl), {
              type: () => typeView(entity.declaredType),
              value: () => valueView(entity.value),
            }),
        ),
      interfaces: () =>
        listView(
          file.signatures.filter(({ kind }) => kind === 'interface'),
          (owner) => Object.freeze(signature(owner, () => undefined)),
        ),
      components: () => listView(file.components, componentView),
      networks: () => Object.freeze(self.components.flatMap(({ network }) => network ?? [])),
    },
  );
  return self;
}
