// What the style guide says about the names and types of ports.
import {
  isParameter,
  namesIn,
  type Component,
  type Direction,
  type Interface,
  type PortDefinition,
} from '../../semantic/index.js';
import { unfold, type Type } from '../../typesystem/index.js';
import { showType } from '../support/show.js';
import { code } from '../support/words.js';

interface Subject {
  readonly owner: Component | Interface;
  readonly port: PortDefinition;
  readonly type: Type;
  /** All ports on its side. */
  readonly side: readonly PortDefinition[];
}

export interface Breach {
  readonly problem: string;
  /** A better name, or else what to do. */
  readonly cure: { readonly name: string } | string;
}

type Check = (subject: Subject) => Breach | false;

const BRANCH_NAMES = [
  ['yes', 'no'],
  ['on_true', 'on_false'],
  ['if_true', 'if_false'],
  ['truthy', 'falsy'],
  ['then', 'otherwise'],
];

const CHECKS: Readonly<Record<Direction, readonly Check[]>> = {
  in: [typedTrigger, specificData, otherThanData],
  out: [mistypedError, misnamedError, untypedResult, misnamedBranch, misnamedResult],
};

/** The first convention that a port breaks. */
export function breachOf(owner: Component | Interface, direction: Direction, port: PortDefinition): Breach | undefined {
  const subject = { owner, port, side: owner.ports(direction), type: port.typeWith(owner.ownBindings) };
  if (port.name === '' || subject.type.kind === 'unknown') return undefined;
  return CHECKS[direction].map((check) => check(subject)).find((breach) => breach !== false);
}

const hasPort = ({ side }: Subject, name: string): boolean => side.some((port) => port.name === name);

function isError({ owner, type }: Subject): boolean {
  const { program } = owner.file;
  return program.subtyping.fits(type, program.builtinType('error'));
}

function isGeneric({ owner, port: { decl } }: Subject): boolean {
  return decl.type !== undefined && namesIn(decl.type).some((name) => isParameter(name, owner.ownBindings));
}

const isAny = (subject: Subject): boolean => subject.type.kind === 'any' && !isGeneric(subject);

function isSignal(subject: Subject): boolean {
  const type = unfold(subject.type);
  return isAny(subject) || (type.kind === 'record' && type.fields.length === 0);
}

/** A port of an interface that should have no name at all is the business of `named-interface-port`. */
const needsNoName = ({ owner, side }: Subject): boolean =>
  owner.kind === 'interface' && side.length === 1 && owner.file.release.has('unnamedInterfacePorts');

function typedTrigger(subject: Subject): Breach | false {
  const { owner, port, type } = subject;
  const isWrong = port.name === 'sig' && owner.file.release.has('signalsCalledSig') && type.kind !== 'any';
  return (
    isWrong && {
      problem: `takes only ${showType(type)}, but any message should do as a signal`,
      cure: 'give it the type `any`',
    }
  );
}

function specificData(subject: Subject): Breach | false {
  const { owner, port, type } = subject;
  if (port.name !== 'data' || !owner.file.release.has('dataForGenericInput') || needsNoName(subject)) return false;
  if (
    isGeneric(subject) ||
    isSignal(subject) ||
    (type.kind === 'instance' && type.args.some(({ kind }) => kind === 'any'))
  )
    return false;
  return {
    problem: `takes ${showType(type)}, but that name is for generic input`,
    cure: 'name it after what it takes, such as `url` or `count`',
  };
}

function otherThanData(subject: Subject): Breach | false {
  const { owner, port, side } = subject;
  const { release } = owner.file;
  if (
    side.length > 1 ||
    port.isArray ||
    port.name === 'data' ||
    port.name === 'sig' ||
    release.has('dataForGenericInput')
  )
    return false;
  const name = release.has('signalsCalledSig') && isAny(subject) ? 'sig' : 'data';
  return { problem: `is its only input, which is called ${code(name)} by convention`, cure: { name } };
}

function mistypedError(subject: Subject): Breach | false {
  if (subject.port.name !== 'err' || isError(subject)) return false;
  return {
    problem: `sends ${showType(subject.type)}, but that name is for an \`error\``,
    cure: 'give it the type `error`, or another name',
  };
}

function misnamedError(subject: Subject): Breach | false {
  const { port, side } = subject;
  if (side.length === 1 || port.name === 'res' || !isError(subject) || hasPort(subject, 'err')) return false;
  return {
    problem: 'sends an `error`, but only `err` works with `?` and is checked for being handled',
    cure: { name: 'err' },
  };
}

function untypedResult(subject: Subject): Breach | false {
  if (subject.port.name !== 'res' || !subject.owner.file.release.has('signalsCalledSig') || !isAny(subject))
    return false;
  return {
    problem: 'has the type `any`, so its users learn nothing from it',
    cure: 'give it a type, or call it `sig` if it carries nothing',
  };
}

function misnamedBranch(subject: Subject): Breach | false {
  const { owner, port } = subject;
  const pair = BRANCH_NAMES.find((names) => names.includes(port.name) && names.every((name) => hasPort(subject, name)));
  if (!pair || port.name === 'then' || !owner.file.release.has('thenElseOutports')) return false;
  const name = port.name === pair[0] ? 'then' : 'else';
  return { problem: `is the side of a branch that is called ${code(name)} by convention`, cure: { name } };
}

function misnamedResult(subject: Subject): Breach | false {
  const { owner, port, side } = subject;
  const { release } = owner.file;
  if (port.name === 'res' || port.name === 'err' || needsNoName(subject)) return false;
  const isOnlyResult = side.length === 1 || (side.length === 2 && hasPort(subject, 'err'));
  if (!isOnlyResult || port.isArray) {
    const isData = port.name === 'data' && release.has('dataForGenericInput');
    return (
      isData && {
        problem: 'has a name that is for inports',
        cure: 'name it after what it sends, or `res` if it is the main result',
      }
    );
  }
  if (port.name === 'sig' && isSignal(subject)) return false;
  const name = release.has('signalsCalledSig') && isSignal(subject) ? 'sig' : 'res';
  return { problem: `is its only result, which is called ${code(name)} by convention`, cure: { name } };
}
