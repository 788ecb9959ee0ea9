import { FileError, getOrInsert, WorkspaceModule, type Workspace } from '../project/index.js';
import type { Release } from '../releases/index.js';
import { groupBy } from '../rules/index.js';
import { Program, type Component, type FileModel } from '../semantic/index.js';
import type { Span } from '../syntax/index.js';
import { chooseRelease } from './module/release-choice.js';
import type { Selection, Target } from './selection.js';

/** A `def` in a selected file. */
export interface Definition {
  readonly name: string;
  readonly target: Target;
  readonly file: FileModel;
  readonly span: Span;
  /** Undefined if a syntax error hides it. */
  readonly component: Component | undefined;
}

/** Each overload by itself, in the order of the files. Throws a `FileError` for a file or manifest that is unreadable. */
export function definitionsIn(workspace: Workspace, { targets }: Pick<Selection, 'targets'>): Definition[] {
  return [...groupBy(targets, ({ root }) => root)].flatMap(([root, members]) => {
    const module = new WorkspaceModule(workspace, root);
    const programs = new Map<Release, Program>();
    return members.flatMap((target) => {
      const source = workspace.read(target.path);
      if (source instanceof FileError) throw source;
      const { release } = chooseRelease(module, target.settings);
      const program = getOrInsert(programs, release, () => new Program(module, release));
      return definitionsOf(target, program.file(target.packagePath, source));
    });
  });
}

function definitionsOf(target: Target, file: FileModel): Definition[] {
  const parsed = file.components.map((component) => ({ name: component.name, span: component.decl, component }));
  const lost = file.tree.declarations.flatMap((span) =>
    span.kind === 'broken' && span.name && /\bdef\b/.test(file.source.text.slice(span.start, span.name.start))
      ? { name: span.name.text, span, component: undefined }
      : [],
  );
  return [...parsed, ...lost].sort((a, b) => a.span.start - b.span.start).map((found) => ({ ...found, target, file }));
}
