// How tests write Neva code, and declarations that many of them need.

/**
 * A Neva program, written as an indented block. The block's margin is removed, and each further two spaces become a
 * tab. A `${value}` is inserted as it is; at the end of a line it may bring its own line break, as whole programs do.
 */
export function neva(parts: TemplateStringsArray, ...values: unknown[]): string {
  const margin = /^\n( *)/.exec(parts[0])?.[1].length;
  if (margin === undefined) throw new Error('a `neva` block must start with a line break');
  const reindent = (spaces: string) => `\n${spaces.slice(margin).replaceAll('  ', '\t')}`;
  const [first, ...rest] = parts.map((part) => part.replace(/\n( *)/g, (_, spaces) => reindent(spaces)));
  return rest.reduce((text, part, index) => {
    const value = String(values[index]);
    return text + (part.startsWith('\n') ? value.replace(/\n$/, '') : value) + part;
  }, first.slice(1));
}

export const ECHO = neva`
  def Echo(data int) (res int) {
    :data -> :res
  }
`;

export const RISKY = 'pub interface IRisky(data int) (res int, err error)\n';

export const SHAPE = neva`
  pub type Shape union {
    Dot
    Circle float
    Named string
  }
`;

export const USER = neva`
  pub type User struct {
    name string
    age int
  }
`;
