// picomatch does the matching. The `ignore` library cannot: it has no `{a,b}` or `@(a|b)`, and it does not let `!a/b`
// take a file out of the folder `a`, which `files` of an override relies on.
import { relativePath, withSlashes, type Host } from '../../project/index.js';

export interface Glob {
  /** As it is written. */
  readonly text: string;
  readonly isExclusion: boolean;
  /** Takes an absolute path. */
  matches(target: string): boolean;
}

/** As in `.gitignore`, a glob without a slash matches at any depth, and a folder stands for all that is in it. */
export function compileGlob(text: string, folder: string, host: Host): Glob {
  const isExclusion = text.startsWith('!');
  const body = text.slice(isExclusion ? 1 : 0).replace(/\/+$/, '');
  const anchored = body.includes('/') ? body.replace(/^\.?\/+/, '') : `**/${body}`;
  // picomatch lets `a/**` match `a` itself, which would keep `!a/b` from ever being reached.
  const isMatch = host.library('picomatch')([anchored.replace(/\/\*\*$/, '/**/*'), `${anchored}/**/*`], { dot: true });
  return { text, isExclusion, matches: (target) => isMatch(relativePath(folder, target)) };
}

/** The last glob that matches decides, so a later `!glob` takes paths out again. */
export const isMatched = (globs: readonly Glob[], target: string): boolean =>
  globs.findLast((glob) => glob.matches(target))?.isExclusion === false;

/** Reads a path with wildcards as a shell would, and gives the folder to search. Undefined for a plain path. */
export function pathGlob(
  given: string,
  cwd: string,
  host: Host,
): { base: string; from: (folder: string) => Glob } | undefined {
  const { isGlob, negated, base, glob } = host.library('picomatch').scan(withSlashes(given, cwd), { unescape: true });
  return isGlob && !negated ? { base, from: (folder) => compileGlob(`./${glob}`, folder, host) } : undefined;
}
