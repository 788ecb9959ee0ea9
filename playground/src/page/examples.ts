import crash from '../../examples/crash.neva';
import doubling from '../../examples/doubling.neva';
import hello from '../../examples/hello.neva';
import jam from '../../examples/jam.neva';
import mistakes from '../../examples/mistakes.neva';
import old from '../../examples/old.neva';
import squares from '../../examples/squares.neva';
import type { Program, TypeQuestion } from '../protocol.js';

/** The page opens with the first. */
export const PROGRAMS: Readonly<Record<string, Program>> = {
  'A loop that hangs': { code: doubling, release: '0.41' },
  'Hello, World': { code: hello, release: '0.41' },
  'Three mistakes to fix': { code: mistakes, release: '0.41' },
  'A stream of squares': { code: squares, release: '0.41' },
  'A stream that jams': { code: jam, release: '0.41' },
  'A crash on the fourth lap': { code: crash, release: '0.41' },
  'Old code to upgrade': { code: old, release: '0.31' },
};

export const QUESTIONS: Readonly<Record<string, TypeQuestion>> = {
  'A field that is too wide': {
    sub: 'struct { name string, age 0..120 }',
    sup: 'struct { age 18.. }',
    definitions: '',
  },
  'A forgotten case': {
    sub: 'union { Circle float, Square float, Point }',
    sup: 'union { Circle float, Square float }',
    definitions: '',
  },
  'The same, written otherwise': {
    sub: '(bool, 1..10 - 4..6)',
    sup: '(true, 1..3 | 7..10) | (false, 1..3) | (false, 7..10)',
    definitions: '',
  },
  'Recursive lists': {
    sub: 'Chain<int>',
    sup: 'Even',
    definitions: 'type Chain<T> () | (T, Chain<T>)\ntype Even () | (int, (int, Even))',
  },
  Functions: { sub: '(int | string) -> 0..9', sup: '(int) -> int', definitions: '' },
};
