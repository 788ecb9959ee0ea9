// An address whose node is not declared.
import { LIBRARY, libraryNameOf, releasesWith } from '../../../releases/index.js';
import {
  hasUnknownPart,
  MAX_SUGGESTIONS,
  nearest,
  offersTo,
  streamItemOf,
  type AddressFault,
  type Endpoint,
  type Network,
  type Node,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type Name } from '../../../syntax/index.js';
import { firstThatWorks, type Advice, type Report } from '../../rule.js';
import { lettersOf, wordsOf } from '../../support/casing.js';
import { NetworkEdit } from '../../support/network-edit.js';
import { typeText } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';

export function unknownNode(network: Network, faults: readonly AddressFault[], suggests: boolean): Report[] {
  const uses = faults.map(({ endpoint }) => endpoint);
  const [name, ...others] = new Set(uses.flatMap(({ address }) => address?.node ?? []));
  if (!name || network.body.nodes.some((node) => node.kind === 'broken' && network.lostWords.has(name.text))) return [];
  const declare = {
    hint: `declare it above \`---\`, with its component: ${code(`${name.text} …`)}${passHint(network, uses)}`,
  };
  return [
    {
      span: name,
      message: `there is no node ${code(name.text)} in ${code(network.component.name)}`,
      labels: others.slice(0, 3).map((span) => ({ span, message: 'also used here' })),
      ...(suggests ? adviseOn(network, [name, ...others], uses, declare) : declare),
    },
  ];
}

/** People use a name as a variable, to keep a message for later. */
function passHint(network: Network, uses: readonly Endpoint[]): string {
  const [offer] = uses.filter(({ port }) => port.direction === 'in').flatMap((to) => offersTo(network, to));
  const isVariable =
    uses.some(({ port }) => port.direction === 'out') && uses.every(({ address, isLink }) => !address?.port && !isLink);
  return offer && isVariable
    ? `; if it only hands its message on, that is ${code(`Pass<${typeText(offer.type)}>`)}`
    : '';
}

function adviseOn(
  network: Network,
  names: readonly [Name, ...Name[]],
  uses: readonly Endpoint[],
  declare: Advice,
): Advice {
  const { file, input, output, declared } = network;
  const [name] = names;
  const writing = (text: string, hint: string): Advice => ({
    hint,
    fix: unsafeFix(
      `Write ${code(text)}`,
      names.map((span) => replace(span, text)),
    ),
  });
  const prefixed = (prefix: string, what: string): Advice =>
    writing(prefix + name.text, `${code(name.text)} is ${what}: write ${code(prefix + name.text)}`);
  if (!uses[0]?.address?.port) {
    if (input.port('out', name.text) ?? output.port('in', name.text))
      return prefixed(':', `a port of ${code(network.component.name)}`);
    if (file.lookUp({ ...name, qualifier: undefined, name }).kind === 'const') return prefixed('$', 'a constant');
  }
  const namesake = [...declared.values()].find(
    (node) => node.instance?.decl.ref.name.text.toLowerCase() === name.text.toLowerCase(),
  );
  if (namesake && !namesake.instance?.decl.name && !file.release.has('unnamedNodes')) {
    return {
      hint: `a node takes its component's name only in Neva ${releasesWith('unnamedNodes')}; give it this name`,
    };
  }
  const meant = nearest(name.text, declared.keys()) ?? namesake?.name;
  const rename = meant !== undefined && writing(meant, `did you mean ${code(meant)}?`);
  const declarations = likelyDeclarations(network, name.text, uses);
  const [likeliest] = declarations;
  // A node whose ports are all wired is not what the name was meant to be.
  const isRenameLikely = meant !== undefined && isPartlyWired(declared.get(meant) as Node);
  const fallback = isRenameLikely ? undefined : likeliest ? { hint: likeliest.hint } : declare;
  return firstThatWorks(rename, ...declarations, fallback);
}

const isPartlyWired = ({ inports, outports }: Node): boolean =>
  inports.length === 0 || [...inports, ...outports].some(({ uses, isArray }) => isArray || uses.length === 0);

/** A node is often named after its component, with a number or another word: `println2`, `sum_add`. */
function likelyDeclarations(network: Network, name: string, uses: readonly Endpoint[]): Advice[] {
  const { file, component, output } = network;
  const words = wordsOf(name.replace(/\d+$/, ''));
  const spellings = [name, words.join(''), words[0] ?? '', words.at(-1) ?? ''].map(lettersOf);
  const rankOf = (candidate: string): number => spellings.indexOf(lettersOf(candidate));
  const own = file.components
    .slice(0, MAX_SUGGESTIONS)
    .filter((other) => other !== component && rankOf(other.name) >= 0);
  const rows = LIBRARY.filter(
    (row) => row.kind === 'component' && row.public && rankOf(row.name) >= 0 && file.release.isIn(row.releases),
  );
  const candidates = [
    ...own.map(({ name, decl }) => ({ name, row: undefined, parameters: decl.typeParams.length })),
    ...rows.map((row) => ({
      name: row.name,
      row,
      parameters: row.kind === 'component' ? (row.overloads[0]?.typeParams.length ?? 0) : 0,
    })),
  ].sort((a, b) => rankOf(a.name) - rankOf(b.name));
  const sent = uses.filter(({ port }) => port.direction === 'in').flatMap((to) => offersTo(network, to));
  const types = sent.flatMap(({ type }) => [
    streamItemOf(type, file),
    type.kind === 'instance' ? type.args[0] : undefined,
    type,
  ]);
  const args = [
    ...new Set([...types.flatMap((type) => (type && !hasUnknownPart(type) ? typeText(type) : [])).slice(0, 3), 'any']),
  ];
  const guards = output.port('in', 'err') && !uses.some(({ port }) => port.name === 'err') ? ['', '?'] : [''];
  return candidates.slice(0, 2).flatMap(({ name: componentName, row, parameters }) =>
    (parameters === 0 ? [''] : parameters === 1 ? args.map((arg) => `<${arg}>`) : ['<…>']).flatMap((written) =>
      guards.map((guard) => {
        const edit = new NetworkEdit(network);
        const isFree =
          edit.addNode(name, (row ? edit.library(libraryNameOf(row)) : componentName) + written + guard) === name;
        const hint = `declare it above \`---\`, with its component: ${codeList(edit.addedNodes)}`;
        return { hint, fix: isFree ? edit.fix(`Declare ${code(name)}`) : undefined };
      }),
    ),
  );
}
