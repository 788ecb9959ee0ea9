import { nearest } from '../../semantic/index.js';
import { replace, unsafeFix, type Name } from '../../syntax/index.js';
import type { Advice } from '../rule.js';
import { code } from './words.js';

/** The advice to write the nearest of the candidates, if one is near enough to be what was meant. */
export function didYouMean(name: Name, candidates: Iterable<string>): Advice | undefined {
  const meant = nearest(name.text, candidates);
  if (meant === undefined || meant === '') return undefined;
  return { hint: `did you mean ${code(meant)}?`, fix: unsafeFix(`Write ${code(meant)}`, [replace(name, meant)]) };
}
