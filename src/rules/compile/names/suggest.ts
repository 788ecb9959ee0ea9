import type { Name } from '../../../syntax/index.js';
import type { Report } from '../../rule.js';
import { replace, unsafeFix } from '../../support/edits.js';
import { nearest } from '../../support/nearest.js';
import { code } from '../../support/words.js';

export type Advice = Pick<Report, 'hint' | 'fix' | 'notes'>;

/** The advice to write the nearest of the candidates, if one is near enough to be what was meant. */
export function didYouMean(name: Name, candidates: Iterable<string>): Advice | undefined {
  const meant = nearest(name.text, candidates);
  if (meant === undefined || meant === '') return undefined;
  return { hint: `did you mean ${code(meant)}?`, fix: unsafeFix(`Write ${code(meant)}`, replace(name, meant)) };
}
