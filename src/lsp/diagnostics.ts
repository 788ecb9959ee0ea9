import { pathToFileURL } from 'node:url';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic,
  type DiagnosticRelatedInformation,
  type PublishDiagnosticsClientCapabilities,
  type Range,
} from 'vscode-languageserver/node.js';
import type { Finding } from '../engine/index.js';
import { childPath, withoutBom } from '../project/index.js';
import { terminalSafeLine } from '../reporters/index.js';
import type { Note } from '../rules/index.js';
import type { Location } from '../syntax/index.js';
import { toLspRange } from './positions.js';
import type { Uris } from './uris.js';

export interface DiagnosticContext {
  readonly client: PublishDiagnosticsClientCapabilities;
  readonly uris: Uris;
  readonly isOpen: (file: string) => boolean;
  /** The folder of the rules' pages. */
  readonly rulePages: string;
}

/** An editor drops a byte order mark when it loads a file, so that of a file on disk takes no column. */
function shownRange({ source, span }: Location, { isOpen }: DiagnosticContext): Range {
  const range = toLspRange(source, span);
  if (withoutBom(source.text) === source.text || isOpen(source.path)) return range;
  for (const end of [range.start, range.end]) if (end.line === 0 && end.character > 0) end.character--;
  return range;
}

function relatedTo({ message, location }: Note, context: DiagnosticContext): DiagnosticRelatedInformation[] {
  if (!location) return [];
  const uri = context.uris.uriOf(location.source.path);
  return [{ message: terminalSafeLine(message), location: { uri, range: shownRange(location, context) } }];
}

/** What the client has no field for goes into the message. */
export function toDiagnostic(finding: Finding, context: DiagnosticContext): Diagnostic {
  const { client, rulePages } = context;
  const { rule, source, message, hint, labels, notes, plugin } = finding;
  const href = plugin ? plugin.url : pathToFileURL(childPath(rulePages, `${rule}.md`)).href;
  const lines = [
    message,
    ...notes.filter(({ location }) => !location || !client.relatedInformation).map((note) => `note: ${note.message}`),
    ...(hint === undefined ? [] : [`help: ${hint}`]),
    ...(client.codeDescriptionSupport || !href ? [] : [`see ${href}`]),
  ];
  const places = [...labels.map((label) => ({ ...label, location: { source, span: label.span } })), ...notes];
  const related = client.relatedInformation ? places.flatMap((note) => relatedTo(note, context)) : [];
  const isUnnecessary =
    !plugin && rule.startsWith('unused-') && client.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary);
  return {
    range: shownRange(finding, context),
    severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'neva-lint',
    code: rule,
    message: lines.map(terminalSafeLine).join('\n'),
    ...(client.codeDescriptionSupport && href && { codeDescription: { href } }),
    ...(related.length > 0 && { relatedInformation: related }),
    ...(isUnnecessary && { tags: [DiagnosticTag.Unnecessary] }),
  };
}
