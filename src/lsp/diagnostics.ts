import { pathToFileURL } from 'node:url';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic,
  type DiagnosticRelatedInformation,
  type PublishDiagnosticsClientCapabilities,
} from 'vscode-languageserver/node.js';
import type { Finding } from '../engine/index.js';
import { childPath } from '../project/index.js';
import { terminalSafeLine } from '../reporters/index.js';
import type { Note } from '../rules/index.js';
import { rangeOf } from './positions.js';
import type { Uris } from './uris.js';

export interface DiagnosticContext {
  readonly client: PublishDiagnosticsClientCapabilities;
  readonly uris: Uris;
  /** The folder of the rules' pages. */
  readonly rulePages: string;
}

function relatedTo({ message, location }: Note, uris: Uris): DiagnosticRelatedInformation[] {
  if (!location) return [];
  const { source, span } = location;
  return [
    { message: terminalSafeLine(message), location: { uri: uris.uriOf(source.path), range: rangeOf(source, span) } },
  ];
}

/** What the client has no field for goes into the message. */
export function toDiagnostic(finding: Finding, { client, uris, rulePages }: DiagnosticContext): Diagnostic {
  const { rule, source, span, message, hint, labels, notes } = finding;
  const href = pathToFileURL(childPath(rulePages, `${rule}.md`)).href;
  const lines = [
    message,
    ...notes.filter(({ location }) => !location || !client.relatedInformation).map((note) => `note: ${note.message}`),
    ...(hint === undefined ? [] : [`help: ${hint}`]),
    ...(client.codeDescriptionSupport ? [] : [`see ${href}`]),
  ];
  const places = [...labels.map((label) => ({ ...label, location: { source, span: label.span } })), ...notes];
  const related = client.relatedInformation ? places.flatMap((note) => relatedTo(note, uris)) : [];
  const fades = rule.startsWith('unused-') && client.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary);
  return {
    range: rangeOf(source, span),
    severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'neva-lint',
    code: rule,
    message: lines.map(terminalSafeLine).join('\n'),
    ...(client.codeDescriptionSupport && { codeDescription: { href } }),
    ...(related.length > 0 && { relatedInformation: related }),
    ...(fades && { tags: [DiagnosticTag.Unnecessary] }),
  };
}
