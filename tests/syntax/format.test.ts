import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { matchRelease } from '../../src/releases/index.js';
import { format } from '../../src/syntax/index.js';
import { neva } from '../support/neva.js';
import { body, SAMPLES, treeOf } from './support.js';

const formatted = (text: string, release = '0.41'): string =>
  format(treeOf(text, release), matchRelease(release)!.release);

const WORD = `'${'a'.repeat(26)}'`;

// The real `neva fmt` leaves each of these results as it is.
const CASES: Record<string, [before: string, after: string]> = {
  'imports are sorted by path, in groups, with their comments': [
    'import { time\n z @:lib/geo\n// output\nfmt\n\n kit:text // wraps\n strings }',
    neva`
      import {
        // output
        fmt
        strings
        time

        kit:text // wraps

        z @:lib/geo
      }
    `,
  ],
  'short groups have no gap': ['import { @:a\nfmt }', 'import {\n\tfmt\n\t@:a\n}\n'],
  'types are blocks, unless they are empty': [
    'type A<T,U int> struct { x list< T > }\n\n\ntype B union {}',
    'type A<T, U int> struct {\n\tx list<T>\n}\n\n\ntype B union {}\n',
  ],
  'a literal stays on its line if it fits': [
    `const a A = {\n x:1,\n y : [ 2 ] }\nconst b list<string> = [${WORD}, ${WORD}]\nconst c int = -1`,
    `const a A = { x: 1, y:[2] }\nconst b list<string> = [\n\t${WORD},\n\t${WORD},\n]\nconst c int =-1\n`,
  ],
  'bodies, dependencies and fans are vertical': [
    '#extern(f)\npub def F([a] int)(b int)\ndef G(a int)(b int)\n{ #bind(c)\n  m Map<int,int>{F}? // one\n\n// two\n---\n:a->[m,1->[x,y]]  [m,x]->[:b] }',
    neva`
      #extern(f)
      pub def F([a] int) (b int)
      def G(a int) (b int) {
        #bind(c)
        m Map<int, int>{
          F
        }? // one

        // two
        ---
        :a -> [
          m,
          1 -> [
            x,
            y,
          ],
        ]
        [
          m,
          x,
        ] -> [:b]
      }
    `,
  ],
  'a string is left alone': ["const a string =  ' x ,\n  // y'", "const a string = ' x ,\n  // y'\n"],
};

for (const [name, [before, after]] of Object.entries(CASES)) {
  test(name, () => {
    assert.is(formatted(before), after);
    assert.is(formatted(after), after);
  });
}

test('line ends stay those of the file', () => {
  assert.is(formatted('type A struct { x int }\r\n'), 'type A struct {\r\n\tx int\r\n}\r\n');
});

test('a release gets only what it can parse', () => {
  assert.is(formatted(body('a -> [b, c]'), '0.38'), body('a -> [', '\tb,', '\tc', ']'));
  for (const [release, sample] of Object.entries(SAMPLES)) {
    assert.is.not(formatted(sample, release), sample);
    assert.equal(treeOf(formatted(sample, release), release).errors, []);
  }
});

test('a file whose tree lacks some of its text is left alone', () => {
  for (const text of [body('!a  -> b'), 'const a A = [ // why\n1]']) assert.is(formatted(text), text);
});

test.run();
