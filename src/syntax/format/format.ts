// Lays a tree out as `neva fmt` does, so that running that afterwards changes nothing.
import type { Release } from '../../releases/index.js';
import type { SourceFile, Span } from '../source.js';
import type * as Tree from '../tree.js';
import { linesOf, withComments } from './comments.js';
import { render, type Doc } from './document.js';
import { importBlockDoc } from './imports.js';

/** Gives the text as it is if the tree lacks some of it, as it may after a syntax error. */
export function format(tree: Tree.SyntaxTree, release: Release): string {
  const { text } = tree.source;
  const style = { lineEnd: text.includes('\r\n') ? '\r\n' : '\n', hasTrailingCommas: release.has('trailingCommas') };
  const formatted = render(new Printer(tree).file(), style);
  return charactersOf(formatted) === charactersOf(text) ? formatted : text;
}

/** What no layout may change. The order is left out, because imports are sorted. */
const charactersOf = (text: string): string => [...text.replace(/[\s,]/g, '')].sort().join('');

const joined = (docs: readonly Doc[], between: string): Doc => docs.map((doc, index) => [index ? between : '', doc]);

class Printer {
  private readonly source: SourceFile;

  constructor(private readonly tree: Tree.SyntaxTree) {
    this.source = tree.source;
  }

  file(): Doc[] {
    const { tree } = this;
    const area = { start: this.source.text.search(/\S|$/), end: this.source.text.trimEnd().length };
    const entries = withComments(tree, area, [...tree.importBlocks, ...tree.declarations]);
    return linesOf(entries, (item) =>
      'imports' in item ? [importBlockDoc(tree, [item])] : [...this.directives(item), this.declaration(item)],
    );
  }

  /** For text in which no blank matters, such as `fmt . Println`. */
  private word(span: Span): string {
    return this.source.slice(span).replace(/\s/g, '');
  }

  private block<Item extends Span>(area: Span, items: readonly Item[], print: (item: Item) => Doc[]): Doc {
    const lines = linesOf(withComments(this.tree, area, items), print);
    return lines.every((line) => line === '') ? '{}' : { lines };
  }

  private declaration(decl: Tree.Declaration): Doc {
    if (decl.kind === 'broken') return this.source.slice(decl);
    const head = `${decl.pub ? 'pub ' : ''}${decl.kind === 'component' ? 'def' : decl.kind} ${decl.name.text}`;
    if (decl.kind === 'const') {
      // `neva fmt` writes no space between `=` and a minus.
      const equals = this.source.text[decl.value.start] === '-' ? ' =' : ' = ';
      return [head, ' ', this.type(decl.type), equals, this.value(decl.value)];
    }
    const parameters = decl.typeParams.map(({ name, constraint }) => this.typed(name.text, constraint));
    const name = [head, this.inAngleBrackets(parameters)];
    if (decl.kind === 'type') return this.typed(name, decl.body);
    const signature = [name, this.ports(decl.inports), ' ', this.ports(decl.outports)];
    return decl.kind === 'component' && decl.body ? [signature, ' ', this.body(decl.body)] : signature;
  }

  private directives(decl: Tree.Declaration | Tree.NodeDecl): Doc[] {
    return ('directives' in decl ? decl.directives : []).map(({ name, args, type }) => {
      const words = args.map((group) => group.map(({ text }) => text).join(' ')).join(', ');
      return ['#', name.text, type || words ? ['(', type ? this.type(type) : words, ')'] : ''];
    });
  }

  private typed(name: Doc, type: Tree.TypeExpr | undefined): Doc {
    return [name, name && type ? ' ' : '', type ? this.type(type) : ''];
  }

  private inAngleBrackets(items: readonly Doc[]): Doc {
    return items.length > 0 ? { open: '<', items, close: '>' } : '';
  }

  private ports({ ports }: Tree.PortList): Doc {
    const items = ports.map(({ name, isArray, type }) =>
      this.typed(isArray ? `[${name?.text}]` : (name?.text ?? ''), type),
    );
    return { open: '(', items, close: ')' };
  }

  private type(type: Tree.TypeExpr): Doc {
    if (type.kind === 'named') return this.generic(type.ref, type.args);
    if (type.kind === 'enum' || type.kind === 'bar-union') return this.source.slice(type);
    const members = type.kind === 'struct' ? type.fields : type.tags;
    const block = this.block(type, members, (member) => [this.typed(member.name.text, member.type)]);
    return [type.kind === 'struct' ? 'struct ' : 'union ', block];
  }

  private generic(ref: Tree.EntityRef, args: readonly Tree.TypeExpr[]): Doc {
    return [this.word(ref), this.inAngleBrackets(args.map((arg) => this.type(arg)))];
  }

  private value(value: Tree.ConstExpr): Doc {
    switch (value.kind) {
      case 'string':
        return this.source.slice(value);
      case 'list':
        return { open: '[', items: value.items.map((item) => this.value(item)), close: ']' };
      case 'struct': {
        // `neva fmt` writes no space between `:` and a list.
        const items = value.entries.map((entry) => [
          `${entry.key.text}:${entry.value.kind === 'list' ? '' : ' '}`,
          this.value(entry.value),
        ]);
        return items.length > 0 ? { open: '{ ', items, close: ' }' } : '{}';
      }
      case 'tag':
        return [
          this.type(value.type),
          '::',
          value.tag.text,
          value.payload ? ['(', this.value(value.payload), ')'] : '',
        ];
      default:
        return this.word(value);
    }
  }

  private body(body: Tree.Body): Doc {
    const separator = body.separator ? [{ ...body.separator, kind: 'separator' } as const] : [];
    return this.block(body, [...body.nodes, ...separator, ...body.connections], (item) => {
      if (item.kind === 'node') return this.node(item);
      return [item.kind === 'chain' ? this.stage(item) : this.source.slice(item)];
    });
  }

  private node(node: Tree.NodeDecl): Doc[] {
    const { name, ref, typeArgs, typeArgsSpan, dependencies, guard } = node;
    const braces = { start: (typeArgsSpan ?? ref).end, end: node.end };
    const injected = dependencies.length > 0 ? this.block(braces, dependencies, (inner) => this.node(inner)) : '';
    const line = [name ? `${name.text} ` : '', this.generic(ref, typeArgs), injected, guard ? '?' : ''];
    return [...this.directives(node), line];
  }

  private stage(stage: Tree.Stage | Tree.Chain): Doc {
    const stages = (items: readonly (Tree.Stage | Tree.Chain)[]): Doc[] => items.map((item) => this.stage(item));
    switch (stage.kind) {
      case 'chain':
        return joined(stages(stage.stages), stage.isArrowBypass ? ' => ' : ' -> ');
      case 'fan':
        return { open: '[', items: stages(stage.items), close: ']', isVertical: stage.items.length > 1 };
      case 'address':
      case 'selector':
        return this.word(stage);
      // `neva fmt` is younger than these, so they have no layout of their own.
      case 'range':
      case 'binary':
      case 'ternary':
      case 'union-sender':
      case 'deferred':
      case 'switch':
        return this.source.slice(stage);
      default:
        return this.value(stage);
    }
  }
}
