// Times the built type engine beside TypeScript's checker. Each starts from text, with nothing remembered, and decides
// each pair in both directions. A wrong verdict fails the benchmark.
import ts from 'typescript';
import * as engine from '../dist/typesystem.mjs';
import { leastCpuTime } from './cpu-time.js';
import { WORKLOADS, type Workload } from './type-pairs.js';
import { valueOf } from './types.js';

/** Prepares the text, which is not timed, and returns the work. That gives the verdicts: narrow in wide, and back. */
type Checker = (workload: Workload) => () => boolean[][];

const withEngine: Checker = ({ definitions, pairs }) => {
  const text = definitions.map((definition) => definition.engine).join('\n');
  return () => {
    const resolver = new engine.Resolver();
    const subtyping = new engine.Subtyping();
    const scope = valueOf(engine.loadDefinitions(text, { resolver }));
    return pairs.map((pair) => {
      const [narrow, wide] = pair.map((type) => valueOf(engine.loadType(type.engine, { scope, resolver })));
      return [subtyping.fits(narrow, wide), subtyping.fits(wide, narrow)];
    });
  };
};

/** TypeScript reads none of its library, only the little that it cannot do without. */
const GLOBALS = ['Boolean', 'Function', 'IArguments', 'Number', 'Object', 'RegExp', 'String']
  .map((name) => `interface ${name} {}`)
  .concat('interface Array<T> { [index: number]: T }');

const withTypeScript: Checker = ({ definitions, pairs }) => {
  const head = [...GLOBALS, ...definitions.map((definition) => definition.typescript)];
  const text = [...head, ...pairs.flat().map((type, index) => `type _${index} = ${type.typescript};`)].join('\n');
  const options = { strict: true, noLib: true, noResolve: true, types: [] };
  return () => {
    const file = ts.createSourceFile('pairs.ts', text, ts.ScriptTarget.Latest);
    const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
    const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
    const statements = file.statements.slice(head.length) as ts.TypeAliasDeclaration[];
    const types = statements.map(({ type }) => checker.getTypeFromTypeNode(type));
    return pairs.map((_, index) => {
      const [narrow, wide] = types.slice(2 * index, 2 * index + 2) as [ts.Type, ts.Type];
      return [checker.isTypeAssignableTo(narrow, wide), checker.isTypeAssignableTo(wide, narrow)];
    });
  };
};

function millisecondsOf(checker: Checker, name: string, workload: Workload): number {
  const work = checker(workload);
  return leastCpuTime(() => {
    const wrong = work().findIndex(([fits, fitsBack]) => !fits || fitsBack);
    if (wrong >= 0) throw new Error(`${checker.name} is wrong on pair ${wrong + 1} of "${name}"`);
  });
}

export function compareWithTypeScript(): Record<string, object> {
  const rows = Object.entries(WORKLOADS).map(([name, make]) => {
    const workload = make();
    const [ours, theirs] = [withEngine, withTypeScript].map((checker) => millisecondsOf(checker, name, workload));
    return { name, ours, theirs };
  });
  const mean = rows.reduce((product, { ours, theirs }) => product * (theirs / ours), 1) ** (1 / rows.length);
  const rounded = (number: number): number => Number(number.toFixed(1));
  return Object.fromEntries([
    ...rows.map(({ name, ours, theirs }) => [
      name,
      { 'engine, ms': rounded(ours), [`TypeScript ${ts.version}, ms`]: rounded(theirs), ratio: rounded(theirs / ours) },
    ]),
    ['geometric mean', { ratio: rounded(mean) }],
  ]);
}
