import type Picomatch from 'picomatch';
import { lazyLibrary } from '../../project/index.js';

const picomatch = lazyLibrary<typeof Picomatch>('picomatch');

function compile(glob: string): { isMatch: (path: string) => boolean; isExclusion: boolean } {
  const isExclusion = glob.startsWith('!');
  const body = glob.slice(isExclusion ? 1 : 0).replace(/\/+$/, '');
  const anchored = body.includes('/') ? body.replace(/^\.?\/+/, '') : `**/${body}`;
  // picomatch lets `a/**` match `a` itself, which would keep `!a/b` from ever being reached.
  const patterns = [anchored.replace(/\/\*\*$/, '/**/*'), `${anchored}/**/*`];
  return { isMatch: picomatch()(patterns, { dot: true }), isExclusion };
}

/**
 * Tests relative paths. As in `.gitignore`, a glob without a slash matches at any depth, a folder stands for all that
 * is in it, and a later `!glob` takes paths out again.
 */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const compiled = globs.map(compile);
  return (path) => compiled.findLast(({ isMatch }) => isMatch(path))?.isExclusion === false;
}
