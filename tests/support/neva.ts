// Short ways to write the Neva code of a test.

/** A declaration with braces. `body` has one line per `;`: a field, a tag, a node, `---` or a connection. */
export const def = (header: string, body: string) =>
  `${header} {\n${body
    .split(';')
    .map((line) => `\t${line.trim()}\n`)
    .join('')}}\n`;

/** A public component from `:data` to `:res`. */
export const step = (body: string, from = 'int', to = from) => def(`pub def Step(data ${from}) (res ${to})`, body);

export const main = (body: string) => def('def Main(start any) (stop any)', body);

export const ECHO = def('def Echo(data int) (res int)', ':data -> :res');
export const RISKY = 'pub interface IRisky(data int) (res int, err error)\n';
export const SHAPE = def('pub type Shape union', 'Dot; Circle float; Named string');
export const USER = def('pub type User struct', 'name string; age int');
