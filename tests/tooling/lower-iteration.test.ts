import vm from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lowerIteration } from '../../scripts/lower-iteration.js';

function logOf(script) {
  const lines = [];
  vm.runInNewContext(script, { log: (...values) => lines.push(JSON.stringify(values)) });
  return lines;
}

const SCRIPTS = {
  'every kind of iterable': `
    for (const all of [[1, , 3], 'a😀', new Set([1]), new Map([[1, 2]]), new Uint8Array(2), [4].entries()])
      for (const item of all) log(item);`,
  'a list or set that grows meanwhile': `
    const list = [1], set = new Set([1]);
    for (const n of list) if (n < 3) list.push(n + 1);
    for (const n of set) if (n < 3) set.add(n + 1);
    log(list, [...set]);`,
  'an endless generator, which is asked for no more than is used': `
    function* count() { for (let n = 0; ; n++) { log('made', n); yield n; } }
    for (const n of count()) if (n === 1) break;
    const [, second] = count();
    log(second);`,
  'labels and closures': `
    const later = [];
    outer: for (const a of [1, 2, 3]) for (let b of [1, 2]) { if (b > a) continue outer; b *= 10; later.push(() => a + b); }
    log(later.map((call) => call()));`,
  'patterns with holes, defaults, rests and other patterns': `
    for (const [key, { a, b: [c] = [7] }] of new Map([['k', { a: 1 }]])) log(key, a, c);
    const [x, , y = 5, [z]] = [1, 2, undefined, 'uv'], [first, ...rest] = new Set([1, 2, 3]), [none] = [];
    log(x, y, z, first, rest, none);`,
  'a loop as the branch of an if, in a function inside the head of another': `
    if (log.length) for (const n of [1]) log(n); else log('else');
    for (const n of ((all) => { let sum = 0; for (const m of all) sum += m; return [sum]; })([1, 2])) log({ n }, \`\${n}\`);`,
  'what is not iterable': `
    try { for (const n of {}) log(n); } catch ({ name }) { log(name); }
    try { const [n] = undefined; } catch ({ name }) { log(name); }`,
};

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`it keeps the meaning of ${name}`, () => {
    const lowered = lowerIteration(script);
    assert.not.match(lowered, ' of ');
    assert.ok(logOf(script).length > 0);
    assert.equal(logOf(lowered), logOf(script));
  });
}

test.run();
