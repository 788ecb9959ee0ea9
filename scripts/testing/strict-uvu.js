// uvu, less the ways in which it loses a test or an error without a word.
import * as uvu from 'uvu';

export { exec } from 'uvu';

/** For each suite, the names of the tests that were added since its last `run()`. */
const waiting = [];

export const testsNeverRun = () => waiting.flat();

/** uvu swallows what a hook throws. */
const loud = (addHook) => (hook) =>
  addHook(async (context) => {
    try {
      await hook(context);
    } catch (error) {
      console.error('A hook threw:', error);
      throw error;
    }
  });

/** uvu drops the rest of a suite when a test throws something that is no error. */
const throwingErrors = (handler) => async (context) => {
  try {
    await handler(context);
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : new Error(`the test threw ${String(thrown)}`);
  }
};

export function suite(name, context) {
  const inner = uvu.suite(name, context);
  const names = [];
  waiting.push(names);
  const adding = (add) => (name, handler) => {
    names.push(name);
    add(name, throwingErrors(handler));
  };
  return Object.assign(adding(inner), {
    before: Object.assign(loud(inner.before), { each: loud(inner.before.each) }),
    after: Object.assign(loud(inner.after), { each: loud(inner.after.each) }),
    skip: inner.skip,
    only(name, handler) {
      if (process.env.CI) throw new Error(`"${name}" is marked \`only\`, which hides the other tests`);
      adding(inner.only)(name, handler);
    },
    run() {
      names.length = 0;
      inner.run();
    },
  });
}

export const test = suite();
