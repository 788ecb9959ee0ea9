// What is done to the command line before commander reads it.
import fs from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from '../engine/index.js';
import { nearest } from '../rules/index.js';
import { printMessage } from './terminal.js';

/** Commands that other linters have, and the options that do their job here. */
const OTHER_COMMANDS = new Map([
  ['check', ''],
  ['lint', ''],
  ['run', ''],
  ['fix', ' --fix'],
  ['watch', ' --watch'],
  ['version', ' --version'],
  ['rules', ' explain'],
]);

/** The index of the first word that is neither an option nor an option's value, or -1. */
function firstOperand(program: Command, args: readonly string[]): number {
  const options = [program, ...program.commands].flatMap((command) => command.options);
  const takesValue = (flag: string): boolean =>
    options.some(({ long, short, required }) => required && (flag === long || flag === short));
  // In a cluster such as `-qf json`, the first letter that takes a value takes the rest of the word, or the next word.
  const takesNextWord = (word: string): boolean =>
    word.startsWith('--')
      ? takesValue(word)
      : [...word].findIndex((letter) => takesValue(`-${letter}`)) === word.length - 1;
  for (let index = 0; index < args.length; index++) {
    const word = args[index] as string;
    if (word === '--') return index + 1;
    if (!/^-./.test(word)) return index;
    if (takesNextWord(word)) index++;
  }
  return -1;
}

/**
 * Moves a command in front of the options that stand before it. It then honours or refuses them like its own, whereas
 * commander would drop them. Throws a `UsageError` for what seems meant as a command and is none.
 */
export function withCommandFirst(program: Command, args: readonly string[]): readonly string[] {
  const index = firstOperand(program, args);
  const word = args[index];
  const asksForVersion = args.slice(0, index).some((option) => option === '--version' || option === '-v');
  if (word === undefined || asksForVersion) return args;
  const commands = program.commands.map((command) => command.name());
  if (commands.includes(word)) return [word, ...args.toSpliced(index, 1)];
  if (!/^[a-z]+$/.test(word) || fs.existsSync(word)) return args;

  const rest = args.slice(index + 1);
  if (word === 'help') return [...rest.filter((topic) => commands.includes(topic)).slice(0, 1), '--help'];
  const guess = nearest(word, commands);
  const replacement = OTHER_COMMANDS.get(word) ?? (guess && ` ${guess}`);
  if (replacement === undefined) return args;
  const meant = [`neva-lint${replacement}`, ...args.toSpliced(index, 1)].join(' ');
  throw new UsageError(`\`${word}\` is neither a command nor a file or folder; did you mean \`${meant}\`?`);
}

/** `trace` became a command after users could have a folder of that name, so such a folder is still checked. */
export function yieldTraceToPath(program: Command, args: readonly string[]): void {
  if (args[firstOperand(program, args)] !== 'trace' || !fs.existsSync('trace')) return;
  printMessage(
    'note',
    '`trace` is a path here, so it is checked; run `neva-lint trace` from another folder to trace programs',
  );
  const commands = program.commands as Command[];
  commands.splice(
    commands.findIndex((command) => command.name() === 'trace'),
    1,
  );
}
