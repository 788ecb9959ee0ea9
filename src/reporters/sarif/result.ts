import type * as Sarif from 'sarif';
import { withLineEndsAt, type Finding } from '../../engine/index.js';
import type { Location, SourceFile, Span } from '../../syntax/index.js';
import { textStart, visibleRangeOf } from '../positions.js';
import { link, plainText } from './message.js';

export type ArtifactOf = (source: SourceFile) => Sarif.ArtifactLocation;

/** GitHub's limit on the locations of one result, less the primary one. */
const MAX_RELATED_LOCATIONS = 999;

export function describeFinding(finding: Finding, artifactOf: ArtifactOf): Sarif.Result {
  const physical = ({ source, span }: Location): Sarif.Location => ({
    physicalLocation: { artifactLocation: artifactOf(source), region: regionOf(source, span) },
  });
  const labels = finding.labels.map(({ message, span }) => ({ message, location: { source: finding.source, span } }));

  // GitHub shows a related location only where the message links to it.
  const relatedLocations: Sarif.Location[] = [];
  const notes = [...labels, ...finding.notes].map(({ message, location }) => {
    if (!location || relatedLocations.length === MAX_RELATED_LOCATIONS) return `note: ${plainText(message)}`;
    const id = relatedLocations.length + 1;
    relatedLocations.push({ id, ...physical(location), message: { text: plainText(message) } });
    return `note: ${link(message, id)}`;
  });
  const help = finding.hint ? [`help: ${plainText(finding.hint)}`] : [];

  return {
    ruleId: finding.rule,
    level: finding.severity,
    message: { text: [plainText(finding.message), ...notes, ...help].join('\n') },
    locations: [physical(finding)],
    relatedLocations: relatedLocations.length > 0 ? relatedLocations : undefined,
    fixes: fixesOf(finding, artifactOf),
  };
}

function fixesOf({ fix, source }: Finding, artifactOf: ArtifactOf): Sarif.Fix[] | undefined {
  // A region of text cannot cover a byte order mark, and SARIF has no fix without a replacement.
  if (!fix?.edits.length || fix.edits.some(({ start }) => start < textStart(source))) return undefined;
  const replacements = fix.edits.map((edit) => ({
    deletedRegion: regionOf(source, edit),
    insertedContent: { text: withLineEndsAt(source, edit) },
  }));
  return [
    {
      description: { text: plainText(fix.title) },
      artifactChanges: [{ artifactLocation: artifactOf(source), replacements }],
      properties: { safe: fix.safe },
    },
  ];
}

function regionOf(source: SourceFile, span: Span): Sarif.Region {
  const { start, end } = visibleRangeOf(source, span);
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}
