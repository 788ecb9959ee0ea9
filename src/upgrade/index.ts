// Rewrites the files of a package for a later release. docs/releases.md says what is rewritten, and what is not.
import type { ModuleSource } from '../project/index.js';
import type { Release } from '../releases/index.js';
import { Program, type Component, type FileModel, type Network } from '../semantic/index.js';
import { editText, format, insert, parse, replace, SourceFile, type TextEdit } from '../syntax/index.js';
import { convertMessages } from './conversions.js';
import { handlerChangeOf } from './dependencies.js';
import type { Draft } from './draft.js';
import { handleNewErrors } from './errors.js';
import { helpOverloads } from './overloads.js';
import { printBody } from './print.js';
import { Rewrite } from './rewrite.js';
import { Scope } from './scope.js';
import { convertStreams } from './streams.js';
import { addTriggers } from './triggers.js';

/** A draft has none of the forms that went, so the target must be a release that has none either. */
export const canUpgradeTo = (release: Release): boolean => !release.has('deferredConnections');

/** Whether a network holds something that only a rewrite of its connections can mend. */
export const hasOldForms = ({ nodes }: Network): boolean =>
  nodes.some(({ form: { kind }, inports }) =>
    kind === 'constant'
      ? inports.length === 0
      : ['binary', 'ternary', 'range', 'switch', 'deferred', 'union'].includes(kind),
  );

/** Helping one node to its overload can take the types away from its neighbour, but this is enough for both. */
const MAX_OVERLOAD_PASSES = 4;
/** Chains are followed by recursion, so this keeps the stack small. */
const MAX_EDGES = 1000;

/** `files` are of one package, as the release that they are written for reads them. */
export function upgradeFiles(files: readonly FileModel[], module: ModuleSource, target: Release): SourceFile[] {
  const helpers = new Map<string, string>();
  const upgrades = files.map((file) => new FileUpgrade(new Scope(file, target, helpers)));
  const packagePath = files[0]?.package.path ?? '';
  for (let pass = 1; ; pass++) {
    const sources = upgrades.map((upgrade) => upgrade.write());
    const program = new Program(withFiles(module, packagePath, sources), target);
    const helpOnce = (source: SourceFile, index: number): boolean =>
      (upgrades[index] as FileUpgrade).helpOverloads(program.file(packagePath, source));
    if (pass > MAX_OVERLOAD_PASSES || !sources.map(helpOnce).includes(true)) return sources;
  }
}

/** As `neva fmt` would write it. */
export const layOut = (source: SourceFile, release: Release): SourceFile =>
  new SourceFile(source.path, format(parse(source, release), release), source.encoding);

function withFiles(module: ModuleSource, packagePath: string, sources: readonly SourceFile[]): ModuleSource {
  const own = module.packageAt(packagePath);
  const files = own?.files.map((file) => sources.find(({ path }) => path === file.path) ?? file) ?? [];
  return {
    root: module.root,
    dependencyKeys: module.dependencyKeys,
    packageAt: (path) => (own && path === packagePath ? { ...own, files } : module.packageAt(path)),
    packagePaths: () => module.packagePaths(),
    dependency: (key) => module.dependency(key),
  };
}

/** A faulty network is left to the findings, since a rewrite could only guess what it means. */
export function canRewrite({ isWhole, badLinks, edges, nodes, body, declared }: Network): boolean {
  const lacksInput = nodes.some(
    ({ form, inports }) => ['selector', 'range'].includes(form.kind) && inports.length === 0,
  );
  return (
    isWhole && badLinks.length === 0 && !lacksInput && declared.size === body.nodes.length && edges.length <= MAX_EDGES
  );
}

class FileUpgrade {
  private readonly drafts = new Map<Component, Draft>();
  private readonly signatureEdits: TextEdit[] = [];

  constructor(private readonly scope: Scope) {
    const { file } = scope;
    // A lone word was the name of a port of any type, and is now the type of a port without a name.
    for (const { decl } of file.signatures) {
      const untyped = [...decl.inports.ports, ...decl.outports.ports].filter(({ type, isArray }) => !type && !isArray);
      this.signatureEdits.push(...untyped.map(({ end }) => insert(end, ' any')));
    }
    for (const network of file.networks.filter(canRewrite)) this.drafts.set(network.component, this.rewrite(network));
  }

  write(): SourceFile {
    const { file, target } = this.scope;
    const { path, text, encoding } = file.source;
    const bodies = [...this.drafts].flatMap(([{ decl }, draft]) =>
      decl.body ? replace(decl.body, printBody(draft)) : [],
    );
    const edited = editText(text, [...this.signatureEdits, ...bodies, ...this.scope.edits()]);
    return layOut(withSyntaxFixes(new SourceFile(path, edited, encoding), target), target);
  }

  /** `upgraded` is what `write` gave, as the target reads it. */
  helpOverloads(upgraded: FileModel): boolean {
    const helped = [...this.drafts].map(([component, draft]) => {
      const index = component.entity.overloads.indexOf(component);
      const network = upgraded.components.filter(({ name }) => name === component.name)[index]?.network;
      return network !== undefined && helpOverloads(draft, network, this.scope);
    });
    return helped.includes(true);
  }

  private rewrite(network: Network): Draft {
    const { component } = network;
    const change = handlerChangeOf(component, this.scope);
    const rewrite = new Rewrite(network, this.scope, change);
    convertMessages(rewrite);
    convertStreams(rewrite);
    addTriggers(rewrite);

    const { draft } = rewrite;
    const [outport] = component.decl.outports.ports;
    const gainsErrorPort = change !== undefined && draft.nodes.some(({ node }) => node.hasNewError);
    if (change && outport?.name) this.signatureEdits.push(replace(outport.name, change.outport[1]));
    if (gainsErrorPort && outport) this.signatureEdits.push(insert(outport.end, ', err error'));
    handleNewErrors(draft, this.scope, gainsErrorPort || network.output.port('in', 'err') !== undefined);
    return draft;
  }
}

/** The parser knows how to mend what lies outside bodies, such as an `enum` or a second import block. */
function withSyntaxFixes(source: SourceFile, release: Release): SourceFile {
  let reached = -1;
  const edits = parse(source, release).errors.flatMap(({ fix }) => {
    if (!fix?.safe || fix.edits.some(({ start }) => start <= reached)) return [];
    reached = Math.max(reached, ...fix.edits.map(({ end }) => end));
    return fix.edits;
  });
  return new SourceFile(source.path, editText(source.text, edits), source.encoding);
}
