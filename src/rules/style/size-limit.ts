import type { Span } from '../../syntax/index.js';
import type { Report } from '../rule.js';
import { counted } from '../support/words.js';

interface Excess {
  readonly span: Span;
  readonly subject: string;
  readonly noun: string;
  readonly hint: string;
}

/** The report of the rules on size, if a count is over its limit. */
export function tooMany(count: number, max: number, { span, subject, noun, hint }: Excess): Report[] {
  return count > max
    ? [{ span, message: `${subject} has ${counted(count, noun)}, and the limit is ${max}`, hint }]
    : [];
}
