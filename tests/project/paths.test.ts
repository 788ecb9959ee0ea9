import path from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { baseName, childPath, folderOf, isAbsolute, relativePath, resolvePath } from '../../src/project/index.js';

const SYSTEMS = {
  POSIX: { node: path.posix, roots: ['/'], starts: ['', '/', '//', 'C:'], separators: ['/', '//', '\\'] },
  Windows: {
    node: path.win32,
    roots: ['C:\\', 'd:\\', '\\\\server\\share\\'],
    starts: ['', '\\', '/', 'C:\\', 'c:/', 'D:\\', '\\\\server\\share\\', '//other/share/'],
    separators: ['\\', '/', '\\\\'],
  },
};

const check = (property) => fc.assert(property, { seed: 1, numRuns: 500 });
const name = fc.constantFrom('a', 'A', 'ab', 'b c', '.d', 'e.neva');

for (const [system, { node, roots, starts, separators }] of Object.entries(SYSTEMS)) {
  const clean = fc
    .tuple(fc.constantFrom(...roots), fc.array(name, { maxLength: 3 }))
    .map(([root, names]) => root + names.join(node.sep));
  const written = fc
    .tuple(
      fc.constantFrom(...starts),
      fc.array(fc.oneof(name, fc.constantFrom('.', '..')), { maxLength: 4 }),
      fc.constantFrom(...separators),
    )
    .map(([start, names, separator]) => start + names.join(separator));

  test(`takes a path of ${system} apart as Node does`, () =>
    check(
      fc.property(clean, name, (folder, entry) => {
        const child = childPath(folder, entry);
        assert.is(child, node.join(folder, entry));
        assert.equal([folderOf(child), baseName(child), folderOf(folder)], [folder, entry, node.dirname(folder)]);
        assert.equal([isAbsolute(child), isAbsolute(entry)], [true, false]);
      }),
    ));

  test(`resolves a path of ${system} as Node does`, () =>
    check(
      fc.property(clean, written, (folder, given) =>
        assert.is(resolvePath(folder, given), node.resolve(folder, given)),
      ),
    ));

  test(`finds the way between two paths of ${system} as Node does`, () =>
    check(
      fc.property(clean, clean, (folder, target) =>
        assert.is(relativePath(folder, target), node.relative(folder, target).replaceAll(node.sep, '/') || '.'),
      ),
    ));
}

test('a drive without a folder means the working folder on that drive, and else its root', () => {
  assert.equal([resolvePath('C:\\a', 'C:b'), resolvePath('C:\\a', 'D:b')], ['C:\\a\\b', 'D:\\b']);
});

test('the root of a share needs no closing separator', () => {
  assert.is(resolvePath('\\\\server\\share', 'a'), '\\\\server\\share\\a');
});

test.run();
