import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const { raw } = String;
const text = (content: string) => `const text string = '${content}'\n`;
const matching = (pattern: string) => neva`
  import { regexp }

  pub def Match(data string) (res list<string>, err error) {
    submatch regexp.Submatch?
    ---
    :data -> [submatch:data, ${pattern} -> submatch:regexp]
    submatch -> :res
  }
`;

testRule('unknown-escape', {
  valid: {
    'a line break': text(raw`one\ntwo\n`),
    'a tab itself': text('one\ttwo'),
    'a comment': raw`// Columns are split by \t.` + `\n${text('one')}`,
    'a pattern with a class': text(raw`(\w+)\t(\d+)`),
    'a pattern with a set': text(raw`a[ \t]b`),
    'a pattern with a repeat': text(raw`a\t+b`),
    'a pattern for line ends': text(raw`\r?\n`),
    'whatever is sent as a pattern': matching(raw`'a\tb'`),
    'a constant that is sent as a pattern': matching('$text') + text(raw`a\tb`),
    'a path with a drive': text(raw`C:\temp\reports`),
    'such a path in a sentence': text(raw`saved in D:\tmp`),
    'a relative path': text(raw`logs\today.txt`),
    'a path from the parent folder': text(raw`..\tools`),
    'a relative folder': text(raw`docs\reports`),
    'a network path': text(raw`\\server\team`),
    'a path with other backslashes': text(raw`Program Files\Neva\tests`),
    'a drawing': text(raw`/\_/\ `),
    JSON: text(raw`{"name": "a\tb \"c\""}`),
  },
  invalid: {
    'a tab': {
      code: text(raw`name«\t»age\tcity\n`),
      release: ['0.26', '0.41'],
      message: raw`~\t~ is no escape in Neva, so the string holds these 2 characters as they are`.replaceAll('~', '`'),
      hint: 'write a tab itself between the quotes',
      output: text('name\tage\tcity\\n'),
      safe: false,
    },
    'a tab after a label': text(raw`x:«\t»$0`),
    'a tab after a capital label': text(raw`C:«\t»$0\n`),
    'in a network': neva`
      pub def Indent(sig any) (res string) {
        :sig -> '${raw`«\t»`}' -> :res
      }
    `,
    'in a list': raw`const rows list<string> = ['a', 'b«\t»c']` + '\n',
    'double quotes': { code: text(raw`say «\"»hi\"`), output: text('say "hi"') },
    'a code point': {
      code: text('caf«\\u00e9»'),
      hint: 'write `é` itself between the quotes',
      output: text('café'),
    },
    'a carriage return': { code: text(raw`OK«\r»\n`), output: null },
    'a colour': { code: text(raw`«\x1b»[31mred`), output: null },
    'an apostrophe, which no string can hold': { code: text('it«\\u0027»s'), output: null },
  },
});
