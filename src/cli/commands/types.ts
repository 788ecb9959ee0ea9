// The commands `subtype` and `simplify`: thin shells over the type engine.
import { readFileSync } from 'node:fs';
import { fileError } from '../../project/index.js';
import { terminalSafeLine } from '../../reporters/text.js';
import { SourceFile } from '../../syntax/source.js';
import {
  explainError,
  explainMismatch,
  loadDefinitions,
  loadType,
  printExample,
  printType,
  Resolver,
  simplify,
  standardScope,
  Subtyping,
} from '../../typesystem/index.js';
import type { LoadError, Mismatch, Result, Scope, Span, Type } from '../../typesystem/index.js';
import { EXIT } from '../exit-status.js';
import { print, printError } from '../terminal.js';

export interface TypeCommandOptions {
  /** A file of definitions. */
  readonly defs?: string | undefined;
}

/** Prints whether `sub` fits `sup`, and returns the exit status: 0 if so, 1 if not, 2 if there is no verdict. */
export function runSubtype(sub: string, sup: string, options: TypeCommandOptions): number {
  return reportingBadInput(() => {
    const reader = new TypeReader(options);
    const [given, wanted] = [reader.read('SUB', sub), reader.read('SUPER', sup)];
    const mismatch = new Subtyping().check(given, wanted);
    if (mismatch?.reason.kind === 'limit') throw new BadInput(`undecided: ${explainMismatch(mismatch)}`);

    const verdict = `${quote(given)} ${mismatch ? 'does not fit' : 'fits'} ${quote(wanted)}`;
    print(asText(mismatch ? [verdict, ...reasonsFor(mismatch, given, wanted)] : [verdict]));
    return mismatch ? EXIT.findings : EXIT.clean;
  });
}

/** Prints the simplified type, and returns the exit status: 0, or 2 if that cannot be done. */
export function runSimplify(type: string, options: TypeCommandOptions): number {
  return reportingBadInput(() => {
    const simplified = simplify(new TypeReader(options).read('TYPE', type));
    if (!simplified.ok) throw new BadInput(explainError(simplified.error));

    // Written out, aliases that share parts can be exponentially long.
    for (const aliases of [false, true]) {
      const text = printType(simplified.value, { aliases });
      if (text.endsWith('…')) continue;
      print(asText([text]));
      return EXIT.clean;
    }
    throw new BadInput('the simplified type is too long to print');
  });
}

function quote(type: Type): string {
  return `\`${printType(type, { aliases: true, maxLength: 80 })}\``;
}

function reasonsFor(mismatch: Mismatch, given: Type, wanted: Type): string[] {
  const reason = `  reason: ${explainMismatch(mismatch)}`;
  if (!mismatch.counterexample) return [reason];
  const value = printExample(mismatch.counterexample, { maxLength: 1000 });
  return [reason, `  example: ${value} is in ${quote(given)}, but not in ${quote(wanted)}`];
}

function asText(lines: readonly string[]): string {
  return lines.map((line) => `${terminalSafeLine(line)}\n`).join('');
}

class BadInput extends Error {
  constructor(
    message: string,
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}

function reportingBadInput(run: () => number): number {
  try {
    return run();
  } catch (thrown) {
    if (!(thrown instanceof BadInput)) throw thrown;
    printError(asText([`error: ${thrown.message}`, ...thrown.details]));
    return EXIT.trouble;
  }
}

/** Reads types in the scope of the definitions, and keeps each text so that a fault can be placed in it. */
class TypeReader {
  readonly #texts = new Map<string | undefined, string>();
  readonly #resolver = new Resolver();
  readonly #scope: Scope = standardScope();

  constructor({ defs }: TypeCommandOptions) {
    if (defs === undefined) return;
    const text = readDefinitionsFile(defs);
    this.#texts.set(defs, text);
    this.#scope = this.#valueOf(loadDefinitions(text, { resolver: this.#resolver, source: defs }));
  }

  read(argument: string, text: string): Type {
    const source = `<${argument}>`;
    this.#texts.set(source, text);
    return this.#valueOf(loadType(text, { scope: this.#scope, resolver: this.#resolver, source }));
  }

  #valueOf<Value>(result: Result<Value, LoadError>): Value {
    if (result.ok) return result.value;
    const span = result.error.meta as Span;
    const file = new SourceFile(span.source ?? '', this.#texts.get(span.source) ?? '');
    const { line, column } = file.positionAt(span.start);
    throw new BadInput(explainError(result.error), [`  --> ${file.path}:${line}:${column}`]);
  }
}

function readDefinitionsFile(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new BadInput(`${file}: ${fileError(file, 'read', error).message}`);
  }
}
