// Findings as plain data, without the files that they point into.
import { FileError, type Workspace } from '../../project/index.js';
import { SourceFile, type Location, type Span } from '../../syntax/index.js';
import type { Finding } from '../finding.js';
import type { ReadSet } from '../read-set.js';

interface StoredLocation {
  readonly path: string;
  /** Only for text that is no file of the workspace, such as a declaration of the standard library. */
  readonly text?: string;
  readonly span: Span;
}

export interface StoredFinding extends Omit<Finding, 'source' | 'notes'> {
  readonly notes: readonly { readonly message: string; readonly location: StoredLocation | undefined }[];
}

/** A rule may give a whole syntax node as a span. */
const plainSpan = ({ start, end }: Span): Span => ({ start, end });

export function storeFinding({ source: _, labels, notes, fix, ...rest }: Finding, reads: ReadSet): StoredFinding {
  const store = ({ source, span }: Location): StoredLocation => ({
    path: source.path,
    ...(reads.files.get(source.path) !== source && { text: source.text }),
    span: plainSpan(span),
  });
  return {
    ...rest,
    labels: labels.map(({ message, span }) => ({ message, span: plainSpan(span) })),
    notes: notes.map(({ message, location }) => ({ message, location: location && store(location) })),
    fix: fix && { ...fix, edits: fix.edits.map((edit) => ({ ...plainSpan(edit), text: edit.text })) },
  };
}

/** The files must have the text that they had when the finding was stored. */
export function restoreFinding(stored: StoredFinding, source: SourceFile, workspace: Workspace): Finding {
  const restore = ({ path, text, span }: StoredLocation): Location | undefined => {
    const file = text === undefined ? workspace.read(path) : new SourceFile(path, text);
    return file instanceof FileError ? undefined : { source: file, span };
  };
  const notes = stored.notes.map(({ message, location }) => ({ message, location: location && restore(location) }));
  return { ...stored, source, notes };
}
