import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LIBRARY, libraryNameOf, migrationOf, NEWEST_RELEASE, successorOf } from '../../src/releases/index.js';
import { portNamesOf } from '../../src/upgrade/scope.js';

test('each port that the library has ever had leads to one of the newest release, but for a few', () => {
  const lost = LIBRARY.filter((row) => row.public && (row.kind === 'component' || row.kind === 'interface')).filter(
    (row) => {
      const { inports, outports, droppedTrigger } = migrationOf(libraryNameOf(row));
      const successor = successorOf(NEWEST_RELEASE, libraryNameOf(row));
      if (!successor) return true;
      const [before, after] = [portNamesOf(row), portNamesOf(successor)];
      const isKept = (name: string, renamed: string | undefined, ports: readonly string[]): boolean =>
        ports.some((port) => [name, renamed, ''].includes(port));
      return (
        !before.in.every((name) => name === droppedTrigger || isKept(name, inports?.[name], after.in)) ||
        !before.out.every((name) => isKept(name, outports?.[name], after.out))
      );
    },
  );
  assert.equal([...new Set(lost.map(libraryNameOf))].sort(), [
    'Accumulator',
    'IPortReducer',
    'IWhileHandler',
    'Slice',
    'UnionWrapV2',
    'Unwrap',
    'While',
    'os.LoadEnv',
  ]);
});

test.run();
