// How the tests of a rule are written. These types are public.
import type { OptionValue, Severity } from '../rules/index.js';

/** One value for every finding, or a list with one for each. */
export type Each<Value> = Value | readonly Value[];

export interface Case {
  /** One file `main/main.neva`, or several when split by lines `//- path/file.neva`. */
  readonly code: string;
  /** The default is the newest. */
  readonly release?: string | readonly string[] | undefined;
  readonly options?: Readonly<Record<string, OptionValue>> | undefined;
  /** The other rules that report an error here. Any further error fails the case. */
  readonly also?: readonly string[] | undefined;
}

/** In its code, «» mark exactly the spans that the rule must report. They may nest. */
export interface InvalidCase extends Case {
  readonly message?: Each<string | RegExp> | undefined;
  /** `null` demands that there is none. */
  readonly hint?: Each<string | RegExp | null> | undefined;
  /** The messages of all notes of all findings, in order. */
  readonly notes?: Each<string | RegExp> | undefined;
  readonly severity?: Each<Severity> | undefined;
  /** The code after all the rule's fixes, safe or not. `null` demands that there is no fix. */
  readonly output?: string | null | undefined;
  /** Whether the fix is safe. */
  readonly safe?: Each<boolean> | undefined;
  /** For a hint that has no fix: the code once a user has followed it. It must have no error. */
  readonly mended?: string | undefined;
  /** The rules whose errors the fault hid, and that a fix brings to light. Any other new error fails the case. */
  readonly uncovers?: readonly string[] | undefined;
}

/** By their names. A string is a case with only `code`. */
export interface Cases {
  readonly valid?: Readonly<Record<string, string | Case>> | undefined;
  readonly invalid?: Readonly<Record<string, string | InvalidCase>> | undefined;
}
