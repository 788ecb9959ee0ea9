// Rewrites `for…of` and array patterns so that arrays are read by index, and only other iterables through an iterator.
//
// V8 turns either form into a lot of bytecode, with a hidden `try…finally` that closes the iterator. That is slow until
// it is optimised and costly to optimise, and a lint run spends most of its time so (see docs/performance.md).
// The one difference: an iterator that is left early is not closed, so a generator must not rely on `finally`.
import { parse } from 'acorn';

const HELPERS = `var $isArray = Array.isArray, $iterate = Symbol.iterator;
function $first(count, iterable) {
  if ($isArray(iterable)) return iterable;
  const items = [], iterator = iterable[$iterate]();
  for (let step; items.length < count && !(step = iterator.next()).done;) items.push(step.value);
  return items;
}
`;

const isNode = (value) => typeof value?.type === 'string';

const isFixedList = (pattern) =>
  pattern.type === 'ArrayPattern' && pattern.elements.every((element) => element?.type !== 'RestElement');

/** Takes a script, and gives the statements of one that does the same. */
export function lowerIteration(code) {
  let loops = 0;

  /** `[a, , b] = value` becomes `{ 0: a, 2: b } = $first(3, value)`. */
  function binding(pattern, value) {
    if (!isFixedList(pattern)) return `${lower(pattern)} = ${value}`;
    const fields = pattern.elements.flatMap((element, index) => (element ? `${index}: ${lower(element)}` : []));
    return `{ ${fields.join(', ')} } = $first(${pattern.elements.length}, ${value})`;
  }

  function loop({ left, right, body }) {
    // `at` is an index into an array, or else the iterator's latest result.
    const [all, iterator, at] = ['$all', '$iterator', '$at'].map((name) => name + loops);
    loops++;
    const start = `let ${all} = (${lower(right)}), ${at} = 0, ${iterator} = $isArray(${all}) ? null : ${all}[$iterate]()`;
    const test = `${iterator} !== null ? !(${at} = ${iterator}.next()).done : ${at} < ${all}.length`;
    const item = binding(left.declarations[0].id, `${iterator} !== null ? ${at}.value : ${all}[${at}++]`);
    return `for (${start}; ${test};) { ${left.kind} ${item}; ${lower(body)} }`;
  }

  function lower(node) {
    if (node.type === 'ForOfStatement' && !node.await && node.left.type === 'VariableDeclaration') return loop(node);
    if (node.type === 'VariableDeclarator' && node.init && isFixedList(node.id))
      return binding(node.id, `(${lower(node.init)})`);
    const children = Object.values(node).flat().filter(isNode);
    let text = '';
    let done = node.start;
    for (const child of children.sort((a, b) => a.start - b.start || b.end - a.end)) {
      // In `{ a }`, the key and the value are the same text.
      if (child.start < done) continue;
      text += code.slice(done, child.start) + lower(child);
      done = child.end;
    }
    return text + code.slice(done, node.end);
  }

  return `'use strict';\n${HELPERS}${lower(parse(code, { ecmaVersion: 'latest' }))}`;
}
