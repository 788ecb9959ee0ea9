import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { traceOf } from '../../src/flow/index.js';
import { behaviourOf } from '../../src/releases/behaviour/index.js';
import { libraryNameOf, libraryOf, RELEASES, traitsOf } from '../../src/releases/index.js';
import { callOf, CALLS, holdingOf, HOLDINGS } from './library-cases.js';
import { networksOf } from './support.js';

const run = async (code: string, release: string) => traceOf((await networksOf(code, `${release}.0`)).get('Main')!);

test('every public library component has a behaviour in every release', () => {
  const lacking = RELEASES.flatMap((release) =>
    [...libraryOf(release).values()]
      .flatMap((rows) => [...rows.values()])
      .filter((row) => row.kind === 'component' && row.public)
      .map(libraryNameOf)
      .filter((name) => !behaviourOf(release, name, traitsOf(release, name)!))
      .map((name) => `${name} in ${release.name}`),
  );
  assert.equal(lacking, []);
});

for (const [release, component, args, printed, fails] of CALLS) {
  test(`${component} of ${Object.values(args).join(', ')} (${release})`, async () => {
    const trace = await run(callOf(component, args, release, fails), release);
    assert.equal([trace.outcome, trace.printed], ['stops', `${printed}\n`], trace.reason);
  });
}

for (const [release, stage, items] of HOLDINGS) {
  test(`${stage} lets a stream of ${items} go by, and no longer one (${release})`, async () => {
    assert.is((await run(holdingOf(stage, items, release), release)).outcome, 'stops');
    assert.is((await run(holdingOf(stage, items + 1, release), release)).outcome, 'hangs');
  });
}

test.run();
