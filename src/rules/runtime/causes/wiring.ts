// What the compiler wires otherwise than it was written, and what crashes.
import { rivalsIn, type Channel, type Entry, type Scope, type Unit } from '../../../flow/index.js';
import { directiveOf, type Instance } from '../../../semantic/index.js';
import { secondUseHint } from '../../support/second-use.js';
import { addressOf, writtenName } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';
import type { Cause, Wordings } from './cause.js';
import { unquoted, noteOn, placeOf, receiverOf, senderOf, within, type Place } from '../../support/places.js';

const BY_CHANCE = 'which one is chosen anew at each build';

const rivalsOf = ({ sockets }: Unit): Channel[] =>
  sockets.in.flatMap(({ wires }) => wires.flatMap(({ channel }) => channel ?? []));

export const placeOfDependency = (scope: Scope, dependency: Instance): Place => ({
  scope,
  file: dependency.owner.file,
  span: dependency.decl.ref,
  name: code(writtenName(dependency)),
});

function crashOf(unit: Unit, rule: string, hint: string, text: string, input?: string): Cause {
  const channel = unit.sockets.in.find(({ name }) => name === input)?.wires[0]?.channel;
  const culprit = channel && !unit.instance?.parent ? senderOf(channel) : undefined;
  const node = placeOf(unit);
  return { rule, place: culprit?.scope === unit.scope ? culprit : node, message: `${node.name} ${text}`, hint };
}

export const WIRING: Wordings<
  'undrained' | 'unwired-error' | 'absent' | 'loose-handler' | 'flood' | 'conflict' | 'crash'
> = {
  undrained: ({ channel, lottery }) => {
    const ports = lottery.sockets.in.flatMap(({ wires }) => wires.flatMap(({ unconnected }) => unconnected ?? []));
    const addresses = ports.map((port) => addressOf(port));
    const blocked = channel.wires.at(-1)?.unconnected ?? (ports[0] as (typeof ports)[number]);
    return {
      rule: 'undrained-outports',
      place: placeOf({ ...lottery, node: blocked.node }),
      message: `${codeList(addresses)} are unconnected, but only one is drained, and a message on another blocks its node for good`,
      hint: `declare a node \`del Del\`, and write ${code(`[${addresses.join(', ')}] -> del`)}`,
      notes: [{ message: BY_CHANCE }],
    };
  },

  'unwired-error': ({ lottery }, { release }) => {
    const edges = lottery.scope.network.output.port('in', 'err')?.uses.map(({ edge }) => edge) ?? [];
    const written = edges.find(({ connection }) => connection);
    const guards = edges.filter((edge) => edge !== written).map(({ from }) => addressOf(from.port));
    const { scope } = lottery;
    const at = (span: Place['span']): Place => ({ scope, file: scope.network.file, span, name: '`:err`' });
    const notes = [{ message: `${BY_CHANCE}, and the others block on their first error` }];
    if (!written || !release.has('mergedErrorSenders')) {
      return {
        rule: 'unwired-error',
        place: at(edges.at(-1)?.to.span ?? lottery.node.span),
        message: `only one of ${codeList(written ? [unquoted(senderOf(rivalsOf(lottery)[0] as Channel).name), ...guards] : guards)} is wired to \`:err\` in Neva ${release.name}`,
        hint: `remove each \`?\`, and merge all errors in one fan-in: ${code(`[${[...guards, ...(written ? ['…'] : [])].join(', ')}] -> :err`)}`,
        notes,
      };
    }
    const { from, to } = written;
    return {
      rule: 'unwired-error',
      place: at(to.span),
      message: `this \`:err\` is not merged with the guarded ${codeList(guards)}, and only one side is wired`,
      hint: from.node.instance
        ? `give it a connection of its own: ${code(`${addressOf(from.port, from.slot)} -> :err`)}`
        : 'send to a node `pass Pass<error>` here, and write `pass -> :err` as a connection of its own',
      notes,
    };
  },

  absent: ({ unit }) => {
    const { instance, node, scope } = unit;
    const isEmpty = unit.traits.shape === 'unknown';
    // An interface node is left empty by the node that should have been given something for it.
    const culprit = isEmpty && !unit.host ? scope.placement?.instance : instance;
    const place = culprit ? { ...placeOfDependency(scope, culprit), span: culprit.decl } : placeOf(unit);
    return isEmpty
      ? {
          rule: 'missing-injection',
          place,
          message: `nothing fills an interface node of ${place.name}`,
          hint: 'inject a component, under the name of that node',
        }
      : {
          rule: 'unimplemented-component',
          place,
          message: `${code(node.name)} has no implementation for a union`,
          hint: 'use one member of the union as the type',
        };
  },

  'loose-handler': ({ channel }) => {
    const isSending = channel.receiver === undefined;
    const port = isSending ? receiverOf(channel) : senderOf(channel);
    const { scope } = port;
    const unit = (channel.sender ?? channel.receiver)?.unit as Unit;
    const dependency = [
      scope.placement?.instance,
      ...(unit.instance?.dependencies ?? []),
      ...scope.given.values(),
    ].find((one) => one?.parent);
    const place = dependency ? placeOfDependency(scope, dependency) : port;
    return {
      rule: 'injection-mismatch',
      place,
      message: dependency
        ? `the ports of ${place.name} do not meet those of its interface`
        : `the wire at ${port.name} has no other end`,
      hint: 'inject a component that has exactly the ports of the interface, with the same names',
    };
  },

  flood: ({ constant, fanIn }, { release }) => {
    const place = placeOf(constant);
    const [trigger] = constant.scope.network.input.outports;
    const [from, written] = [
      trigger ? addressOf(trigger, trigger.isArray ? 0 : undefined) : 'trigger',
      unquoted(place.name),
    ];
    const canChain = release.has('chainedConstants') && !constant.instance;
    return {
      rule: 'flooding-constant',
      place,
      message: `${place.name} has no trigger and sends for ever, which floods ${within(placeOf(fanIn), place)}`,
      hint: `send it once for each message that calls for it, as in ${code(canChain ? `${from} -> ${written} -> …` : `${from} -> { ${written} -> … }`)}`,
    };
  },

  conflict: ({ cell }, { run }) => {
    const { root } = run.state.circuit;
    const rivals = rivalsIn(cell);
    // A library component cannot be changed, so the other handler is the one to rename.
    const isLibrary = ({ dependency }: Entry): boolean => dependency.entity?.libraryName !== undefined;
    const model = rivals.find(isLibrary) ?? (rivals[0] as Entry);
    const odd = rivals.find((entry) => entry !== model) as Entry;
    const [place, other] = [placeOfDependency(root, odd.dependency), placeOfDependency(root, model.dependency)];
    const host = code(writtenName(odd.user));
    if (cell.kind === 'dependency') {
      return {
        rule: 'shared-injection',
        place,
        message: `all nodes of ${host} run the same one of ${other.name} and ${place.name}`,
        hint: secondUseHint(odd),
        notes: [
          noteOn(
            other,
            `the compiler stores the first dependency that it meets in the component itself, and ${BY_CHANCE}`,
          ),
        ],
      };
    }
    const side = `${cell.kind}port`;
    const wrap = `wrap ${place.name} in a component whose ${side} is called ${code(String(model.value))}`;
    return {
      rule: 'shared-injection',
      place,
      message: `${place.name} calls its ${side} ${code(String(odd.value))} and ${other.name} calls it ${code(String(model.value))}, but the compiler wires every ${host} by one of these names`,
      hint: isLibrary(odd)
        ? wrap
        : `rename the ${side} of ${place.name} to ${code(String(model.value))}, so that all handlers of ${host} agree`,
      notes: [noteOn(other, `this handler has the ${side} ${code(String(model.value))}`)],
    };
  },

  crash: ({ unit, crash, origins }) => {
    const node = placeOf(unit).name;
    if (crash.cause === 'division')
      return crashOf(
        unit,
        'division-by-zero',
        `send ${node} a divisor other than \`0\`, or route a zero past it`,
        crash.text,
        'right',
      );
    if (crash.cause === 'index')
      return crashOf(
        unit,
        'index-out-of-range',
        `compare the index with the \`Len\` of the list before it goes to ${node}`,
        crash.text,
        'idx',
      );
    if (crash.cause === 'field') {
      const bound = unit.instance && directiveOf(unit.instance.decl, 'bind')?.args[0]?.[0];
      const cause = crashOf(
        unit,
        bound ? 'missing-bound-field' : 'crashing-message',
        `give every struct that reaches ${node} that field, constants too`,
        crash.text,
      );
      return bound ? { ...cause, place: { ...cause.place, span: bound } } : cause;
    }
    if (crash.cause === 'argument')
      return crashOf(unit, 'crashing-message', `send ${node} a value that it accepts`, crash.text);
    const isInt = crash.text.startsWith('gets an int where it needs a float');
    const constant = isInt
      ? origins.find(({ node: { form } }) => form.kind === 'constant' && !('value' in form.value))
      : undefined;
    const args = crash.text.includes('empty item')
      ? origins.find(({ traits }) => traits.serves && traits.shape === 'all')
      : undefined;
    const source = constant ?? args;
    const hint = constant
      ? `write the floats inside ${placeOf(constant).name} with a point, as in \`1.0\`: a whole number inside a constant stays an int`
      : args
        ? `skip the first half of the list from ${placeOf(args).name}, which is empty items in this release`
        : `send ${node} only messages of the type that it works on; the compiler does not check the types of a handler`;
    return {
      ...crashOf(unit, 'crashing-message', hint, crash.text),
      notes: source ? [noteOn(placeOf(source), 'the message comes from here')] : [],
    };
  },
};
