import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LIBRARY, libraryNameOf, RELEASES, traitsOf } from '../../src/releases/index.js';
import { ROWS } from '../../src/releases/traits/table.js';

const entries = RELEASES.flatMap((release) =>
  LIBRARY.flatMap((row) =>
    row.kind === 'component' && release.isIn(row.releases)
      ? { row, label: `${libraryNameOf(row)} in ${release.name}`, traits: traitsOf(release, libraryNameOf(row)) }
      : [],
  ),
);

test('every library component has an entry, and only `While` among the public ones is unknown', () => {
  const lacking = entries.filter(
    ({ row, traits }) => !traits || (traits.shape === 'unknown' && row.public && row.name !== 'While'),
  );
  assert.equal(
    lacking.map(({ label }) => label),
    [],
  );
});

test('every entry names a library component', () => {
  const names = new Set(LIBRARY.map(libraryNameOf));
  const listed = ROWS.flatMap(([names]) => names.split(' '));
  assert.equal(
    listed.filter((name) => !names.has(name)),
    [],
  );
});

test('every entry fits the ports of its component', () => {
  for (const { row, label, traits } of entries) {
    const {
      shape,
      order = [],
      needs = {},
      forwards,
      drains,
      condition,
      pairedPorts = [],
      hasHandler = false,
    } = traits!;
    for (const { inports, outports, dependencies } of row.overloads) {
      const named = [
        ...order,
        ...Object.values(needs).flat(),
        ...(forwards ? ['data'] : []),
        ...(drains ? [drains] : []),
        ...(condition ? [condition] : []),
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
      for (const { direction, name } of pairedPorts)
        assert.ok(
          (direction === 'in' ? inports : outports).find((port) => port.name === name)?.array,
          `${label}: ${name}`,
        );
      if (shape !== 'unknown') assert.is(dependencies?.length === 1, hasHandler, label);
    }
  }
});

test('only components that are written in Neva have inner nodes, and none is named like an interface node', () => {
  const withNodes = entries.filter(({ traits }) => traits?.innerNodes);
  assert.ok(withNodes.length > RELEASES.length);
  for (const { row, label, traits } of withNodes) {
    for (const { native, dependencies = [] } of row.overloads) {
      assert.not(native, label);
      assert.not(
        dependencies.some(({ node }) => traits!.innerNodes!.includes(node)),
        label,
      );
    }
  }
});

test('every public component with a handler has inner nodes', () => {
  const lacking = entries.filter(({ traits }) => traits?.hasHandler && !traits.innerNodes);
  assert.equal(
    lacking.map(({ label }) => label),
    [],
  );
});

test.run();
