// Small programs for the library's behaviours. What they are expected to do is what the real runtimes do with them.
import { main } from './support.js';

/** Calls a component once with constants, and prints its result or its error's text. */
export function callOf(component: string, args: Record<string, string>, release: string, fails = false) {
  const constants = Object.entries(args).map(([port, value]) =>
    value.includes(' = ') ? `const the_${port} ${value}\n` : '',
  );
  const inputs = Object.entries(args).map(
    ([port, value]) => `${value.includes(' = ') ? `$the_${port}` : value} -> node:${port}`,
  );
  const results = fails ? '[node:res, text] -> print; node:err -> .text -> text' : 'node -> print';
  const isOld = release <= '0.31';
  return main(
    `node ${component}; print fmt.Println<any>${fails ? '; text Pass<string>' : ''}`,
    `:start -> [${inputs.join(', ')}]; ${results}; ${isOld ? 'print' : '[print:res, print:err]'} -> :stop`,
    ...constants.filter(Boolean),
  );
}

type Call = [release: string, component: string, args: Record<string, string>, printed: string, fails?: true];

// prettier-ignore
export const CALLS: Call[] = [
  ['0.41', 'Add', { left: '9223372036854775807', right: '1' }, '-9223372036854775808'],
  ['0.41', 'Div', { left: '-7', right: '2' }, '-3'],
  ['0.41', 'Mod', { left: '-7', right: '2' }, '-1'],
  ['0.41', 'Pow', { left: '3', right: '41' }, '-420491770248316829'],
  ['0.41', 'BitLsh', { left: '1', right: '64' }, '0'],
  ['0.41', 'Mul', { left: '1000.0', right: '2500.0' }, '2.5e+06'],
  ['0.41', 'Div', { left: '1.0', right: '0.0' }, '+Inf'],
  ['0.41', 'Div', { left: '1.0', right: '80000.0' }, '1.25e-05'],
  ['0.41', 'Lt', { left: "'Zebra'", right: "'ant'" }, 'true'],
  ['0.41', 'Int', { data: '-2.9' }, '-2'],
  ['0.41', 'String', { data: '955' }, 'λ'],
  ['0.41', 'Slice', { data: "'grüße'", from: '1', to: '-1' }, 'rüß'],
  ['0.41', 'strings.ToUpper', { data: "'grüße'" }, 'GRÜßE'],
  ['0.41', 'strings.Split', { data: "'a<b,,c'", delim: "','" }, '["a\\u003cb","","c"]'],
  ['0.41', 'strings.Join', { data: "list<string> = ['x', 'y']", sep: "'-'" }, 'x-y'],
  ['0.41', 'lists.Prepend<int>', { lst: 'list<int> = [2, 3]', data: '1' }, '[1,2,3]'],
  ['0.41', 'lists.At<int>', { data: 'list<int> = [4, 5]', idx: '-1' }, '5', true],
  ['0.41', 'lists.At<int>', { data: 'list<int> = [4, 5]', idx: '2' }, 'index out of bounds', true],
  ['0.41', 'Get<any>', { dict: 'dict<int> = { a: 1 }', key: "'b'" }, 'Key not found in dictionary', true],
  ['0.41', 'strconv.Atoi', { data: "'4x'" }, 'parsing "4x": invalid syntax', true],
  ['0.41', 'strconv.ParseInt', { data: "'0x1f'", base: '0', bits: '8' }, '31', true],
  ['0.41', 'strconv.ParseInt', { data: "'200'", base: '10', bits: '8' }, 'strconv.ParseInt: parsing "200": value out of range', true],
  ['0.41', 'strconv.ParseBool', { data: "'T'" }, 'true', true],
  ['0.41', 'strconv.FormatFloat', { data: '0.125', fmt: "'f'", prec: '2', bits: '64' }, '0.12'],
  ['0.41', 'strconv.FormatFloat', { data: '0.375', fmt: "'f'", prec: '2', bits: '64' }, '0.38'],
  ['0.41', 'strconv.FormatInt', { data: '-255', base: '16' }, '-ff'],
  ['0.41', 'regexp.Submatch', { regexp: "'(a+)(b*)'", data: "'caab'" }, '["aab","aa","b"]', true],
  ['0.41', 'bytes.FromString', { data: "'hi'" }, '"aGk="'],
  ['0.41', 'errors.New', { data: "'no'" }, '{"child": {"tag": "None"}, "text": "no"}'],
  ['0.41', 'Eq<list<int>>', { left: 'list<int> = [1]', right: 'list<int> = [1, 2]' }, 'true'],
  ['0.39', 'Eq<list<int>>', { left: 'list<int> = [1]', right: 'list<int> = [1, 2]' }, 'false'],
  ['0.35', 'Pass<any>', { data: "dict<string> = { b: 'x:y', a: 'z' }" }, '{"a": "z", "b": "x:y"}'],
  ['0.31', 'Pass<any>', { data: "dict<string> = { b: 'x:y', a: 'z' }" }, '{"a": "z", "b": "x: y"}'],
  ['0.27', 'Add<string>', { left: "'a'", right: "'b'" }, 'ba'],
  ['0.31', 'Add<string>', { left: "'a'", right: "'b'" }, 'ab'],
  ['0.31', 'strconv.ParseNum<int>', { data: "'+12'" }, '12', true],
];

const YES = 'def Yes(data int) (res bool) {\n\t:data -> true -> :res\n}\n';
const SAME = 'def Same(data int) (res int) {\n\t:data -> :res\n}\n';

/**
 * A stream divides. One branch goes through a stage to a lock, which takes one message and is never opened; the other
 * leads to `:stop`. So the program ends only if the stage holds the rest.
 */
export function holdingOf(stage: string, items: number, release: string) {
  const isOld = release <= '0.31';
  const source = isOld ? `:start -> 0..${items}` : `:start -> [0 -> range:from, ${items} -> range:to]; range`;
  const hasError = stage.includes('ForEach');
  return main(
    `stage ${stage}; lock Lock<any>; ${isOld ? 'wait Wait' : 'wait streams.Wait; range streams.Range'}${hasError ? '; del Del' : ''}`,
    `${source} -> [stage, wait -> :stop]; stage:res -> lock:data; lock -> lock:sig${hasError ? '; stage:err -> del' : ''}`,
    ...(stage.includes('Yes') ? [YES] : stage.includes('Same') ? [SAME] : []),
  );
}

/** With the most items for which the program ends. */
export const HOLDINGS: [release: string, stage: string, items: number][] = [
  ['0.41', 'streams.Enumerate<int>', 1],
  ['0.41', 'streams.Map<int, int>{Same}', 3],
  ['0.40', 'streams.Map<int, int>{Same}', 2],
  ['0.41', 'streams.ForEach<int>{Same}', 3],
  ['0.41', 'streams.Filter<int>{predicate Yes}', 4],
  ['0.38', 'streams.Map<int, int>{Same}', 5],
  ['0.38', 'streams.ForEach<int>{Same}', 4],
  ['0.31', 'Map<int, int>{Same}', 5],
  ['0.31', 'For<int>{Same}', 4],
];
