import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { firingTable, LIBRARY, RELEASES } from '../../src/releases/index.js';

const nameOf = (row: (typeof LIBRARY)[number]) => (row.package === 'builtin' ? row.name : `${row.package}.${row.name}`);

const entries = RELEASES.flatMap((release) =>
  LIBRARY.flatMap((row) =>
    row.kind === 'component' && release.isIn(row.releases)
      ? { row, label: `${nameOf(row)} in ${release.name}`, firing: firingTable(release).get(nameOf(row)) }
      : [],
  ),
);

test('every library component has an entry, and only `While` among the public ones is unknown', () => {
  const lacking = entries.filter(
    ({ row, firing }) => !firing || (firing.shape === 'unknown' && row.public && row.name !== 'While'),
  );
  assert.equal(
    lacking.map(({ label }) => label),
    [],
  );
});

test('every entry names a library component', () => {
  const names = new Set(LIBRARY.map(nameOf));
  const listed = RELEASES.flatMap((release) => [...firingTable(release).keys()]);
  assert.equal(
    listed.filter((name) => !names.has(name)),
    [],
  );
});

test('every entry fits the ports of its component', () => {
  for (const { row, label, firing } of entries) {
    const { shape, order = [], needs = {}, forwards, drains } = firing!;
    for (const { inports, outports, dependencies } of row.overloads) {
      const named = [
        ...order,
        ...Object.values(needs).flat(),
        ...(forwards ? ['data'] : []),
        ...(drains ? [drains] : []),
      ];
      for (const name of named)
        assert.ok(
          inports.some((port) => port.name === name),
          `${label} has no inport ${name}`,
        );
      for (const name of Object.keys(needs))
        assert.ok(
          outports.some((port) => port.name === name),
          `${label}: ${name}`,
        );
      if (shape === 'all') assert.is(outports.length, 1, label);
      if (shape === 'either') assert.is(outports.length, 2, label);
      assert.is(outports.length === 0, ['sink', 'panic', 'exit'].includes(shape), label);
      const isHigherOrder = ['tap', 'wrapper', 'map', 'for-each', 'split', 'filter', 'reduce'].includes(shape);
      if (shape !== 'unknown') assert.is(dependencies?.length === 1, isHigherOrder, label);
    }
  }
});

test.run();
