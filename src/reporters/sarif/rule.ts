import type { ReportingDescriptor } from 'sarif';
import type { RuleMetadata } from '../../rules/index.js';
import { escapeBraces, plainText } from './message.js';

/** GitHub's limit. */
const MAX_DESCRIPTION = 1024;

export function describeRule({ id, group, severity, summary }: RuleMetadata, page = ''): ReportingDescriptor {
  const description = { text: shorten(summary) };
  // A link to another page of the package leads nowhere on a code host.
  const help = escapeBraces(page.replace(/\[([^[\]\n]+)\]\([\w./-]+\.md(?:#[\w-]+)?\)/g, '$1').trim());
  return {
    id,
    shortDescription: description,
    fullDescription: description,
    help: help ? { text: help, markdown: help } : description,
    defaultConfiguration: { level: severity, enabled: group !== 'style' },
    properties: { tags: [group] },
  };
}

/** Cuts before it escapes, which at most doubles the length, so that no escape is cut in half. */
function shorten(text: string): string {
  const whole = plainText(text);
  return whole.length <= MAX_DESCRIPTION ? whole : `${plainText(text.slice(0, MAX_DESCRIPTION / 2 - 1))}…`;
}
