import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Scratch } from '../support/scratch.js';
import { doubling, loop } from '../typesystem/support.js';

const scratch = new Scratch({
  'calendar.types': 'nominal Month 1..12\ntype Date struct { month Month }\n',
  'broken.types': 'type Fine int\ntype Broken list<Nope>\n',
  'loops.types': `${loop('A', 31)}\n${loop('B', 32)}`,
  'doubling.types': doubling('A', 'struct { x 1 | 1 }', (half) => `struct { l ${half}, r ${half} }`),
});

const printing = (status, ...lines) => ({ status, stdout: `${lines.join('\n')}\n`, stderr: '' });
const refusing = (...lines) => ({ status: 2, stdout: '', stderr: `${lines.join('\n')}\n` });

const CASES = [
  [['subtype', '1..10', '1..5 | 6..10'], printing(0, '`1..10` fits `1..5 | 6..10`')],
  [
    ['subtype', 'struct { age 0..10 }', 'struct { age 1.. }'],
    printing(
      1,
      '`struct { age 0..10 }` does not fit `struct { age 1.. }`',
      '  reason: field `age`: `0..10` is not `1..`',
      '  example: { age: 0 } is in `struct { age 0..10 }`, but not in `struct { age 1.. }`',
    ),
  ],
  [
    ['subtype', '[2]int', '[4]int'],
    printing(
      1,
      '`[2]int` does not fit `[4]int`',
      '  reason: `[2]int` is shorter than `[4]int`',
      '  example: [0, 0] is in `[2]int`, but not in `[4]int`',
    ),
  ],
  [
    ['subtype', '--defs', 'calendar.types', 'Date', 'struct { month int }'],
    printing(0, '`Date` fits `struct { month int }`'),
  ],
  [
    ['subtype', 'int', 'list<int'],
    refusing('error: expected an operator, `,` or `>`, but found the end', '  --> <SUPER>:1:9'),
  ],
  [['simplify', '1..10 - 4..6'], printing(0, '1..3 | 7..10')],
  [['simplify', '--', '-1 | 0'], printing(0, '-1..0')],
  [['simplify', "'\x1b[2J'"], printing(0, "'\\u{1b}[2J'")],
  [['simplify', '--defs', 'calendar.types', 'Date | Date'], printing(0, 'struct { month Month }')],
  [['simplify', '--defs', 'doubling.types', 'list<A40 | A40>'], printing(0, 'list<A40>')],
  [['simplify', '--defs', 'broken.types', 'Fine'], refusing('error: unknown type `Nope`', '  --> broken.types:2:18')],
  [['simplify', '--defs', 'missing', 'int'], refusing('error: missing: cannot be read: no such file or folder')],
  [
    ['simplify', '('.repeat(600)],
    refusing('error: the type is nested more than 512 levels deep', '  --> <TYPE>:1:513'),
  ],
] as const;

for (const [args, expected] of CASES) {
  test(JSON.stringify(args).slice(0, 80), () => assert.equal(scratch.run(args), expected));
}

test('a comparison that passes a limit is no verdict', () => {
  assert.equal(
    scratch.run(['subtype', '--defs', 'loops.types', 'A', 'B']),
    refusing('error: undecided: the type is nested more than 512 levels deep'),
  );
});

test.run();
