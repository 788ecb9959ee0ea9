import type { NodeDecl, Span, SyntaxTree } from '../../syntax/index.js';

const withDependencies = (node: NodeDecl): Span[] => [node, ...node.dependencies.flatMap(withDependencies)];

/** Everything that a comment can stand above. */
export function itemsOf({ importBlocks, declarations }: SyntaxTree): Span[] {
  const bodies = declarations.flatMap((entity) => (entity.kind === 'component' && entity.body) || []);
  return [
    ...importBlocks.flatMap((block) => [block, ...block.imports]),
    ...declarations,
    ...bodies.flatMap(({ nodes }) => nodes.flatMap((node) => (node.kind === 'node' ? withDependencies(node) : node))),
    ...bodies.flatMap(({ connections }) => connections),
  ];
}

/** The code that each comment of a file applies to. Neva allows no comment inside most constructs, so it is all of one. */
export class CommentRanges {
  /** For a line, the last line of what starts on it. */
  private readonly lastLines = new Map<number, number>();
  /** For a line, the first line of what ends on it, unless that could hold a comment itself. */
  private readonly firstLines = new Map<number, number>();
  /** For each comment, where the next code starts. */
  private readonly codeAfter = new Map<Span, number>();

  constructor(private readonly tree: SyntaxTree) {
    const containers = new Set<Span>(tree.declarations.filter(({ kind }) => kind === 'component'));
    for (const item of itemsOf(tree)) {
      const [first, last] = [this.lineAt(item.start), this.lineAt(item.end - 1)];
      this.lastLines.set(first, Math.max(last, this.lastLines.get(first) ?? last));
      if (!containers.has(item)) this.firstLines.set(last, Math.min(first, this.firstLines.get(last) ?? first));
    }
    const blanks = /\s*/y;
    let next: Span | undefined;
    for (const comment of tree.comments.toReversed()) {
      blanks.lastIndex = comment.end;
      blanks.test(tree.source.text);
      const afterNextComment = next?.start === blanks.lastIndex ? this.codeAfter.get(next) : undefined;
      this.codeAfter.set(comment, afterNextComment ?? blanks.lastIndex);
      next = comment;
    }
  }

  /** The comment's own line, and all of a connection, node or declaration that ends there. */
  ownLine(comment: Span): Span {
    const line = this.lineAt(comment.start);
    return this.lines(this.firstLines.get(line) ?? line, line);
  }

  /** Up to the next line of code, and all of what starts there. Doc comments may stand in between. */
  nextLine(comment: Span): Span {
    const line = this.lineAt(this.codeAfter.get(comment) ?? comment.end);
    return this.lines(this.lineAt(comment.start) + 1, this.lastLines.get(line) ?? line);
  }

  private lineAt(offset: number): number {
    return this.tree.source.positionAt(offset).line;
  }

  private lines(first: number, last: number): Span {
    const { source } = this.tree;
    return { start: source.lineSpan(first).start, end: source.lineStarts[last] ?? Infinity };
  }
}
