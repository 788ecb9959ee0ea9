import { confusableNote } from '../../project/index.js';
import { matchRelease, NEWEST_RELEASE } from '../../releases/index.js';
import { nearest, type OptionSpec, type OptionValue } from '../../rules/index.js';
import type { SourceFile } from '../../syntax/index.js';
import type { Catalogue } from '../catalogue.js';
import { UsageError } from '../usage-error.js';
import { LEVELS, type Config, type ConfigLayer, type Override, type RulesConfig } from './config.js';

type Fields = Readonly<Record<string, unknown>>;

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (value === null || value === undefined || value === '') return 'empty';
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return `\`${value}\``;
  return typeof value === 'function' ? 'a function' : 'a map';
}

const quoted = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');

function advice(name: string, known: readonly string[]): string {
  const guess = nearest(name, known);
  if (guess) return `did you mean \`${guess}\`?`;
  return known.length > 0 ? `the choices are ${quoted(known)}` : 'there are none';
}

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Checks configuration from outside. Whatever is wrong becomes a `UsageError` that names its `origin`. */
export class Validator {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly origin?: { readonly name: string; readonly source: SourceFile },
  ) {}

  config(value: unknown): Config {
    const fields = this.fields(
      value ?? {},
      'the configuration',
      ['rules', 'ignore', 'overrides', 'nevaVersion'],
      '$schema',
    );
    const overrides = fields.overrides ?? [];
    if (!Array.isArray(overrides)) this.fail(`\`overrides\` must be a list, but is ${show(overrides)}`);
    return {
      ...this.layer(fields),
      ignore: this.globs(fields.ignore ?? [], '`ignore`'),
      overrides: overrides.map((override, index) => this.override(override, `override ${index + 1}`)),
    };
  }

  layer({ rules, nevaVersion }: { readonly rules?: unknown; readonly nevaVersion?: unknown }): ConfigLayer {
    return { rules: this.rules(rules ?? {}), nevaVersion: this.version(nevaVersion) };
  }

  private override(value: unknown, what: string): Override {
    const fields = this.fields(value, what, ['files', 'rules', 'nevaVersion']);
    const files = this.globs(fields.files ?? [], `\`files\` of ${what}`);
    if (files.length === 0) this.fail(`${what} needs \`files\`, the globs that it applies to`);
    return { ...this.layer(fields), files };
  }

  private version(value: unknown): string | undefined {
    if (value === undefined) return undefined;
    // YAML and JSON read a bare 0.30 as the number 0.3.
    const text = typeof value === 'number' ? value.toFixed(2) : value;
    if (typeof text === 'string' && matchRelease(text)) return text;
    this.fail(`the Neva version must look like \`${NEWEST_RELEASE.name}\`, but is ${show(value)}`);
  }

  private globs(value: unknown, what: string): string[] {
    const globs = typeof value === 'string' ? [value] : value;
    if (!isStrings(globs)) this.fail(`${what} must be a list of globs`);
    if (globs.some((glob) => /^!?[./]*$/.test(glob)))
      this.fail(`${what} holds an empty glob; \`**\` matches every file`);
    return globs;
  }

  private rules(value: unknown): RulesConfig {
    for (const [name, setting] of Object.entries(this.map(value, '`rules`'))) {
      if (!this.catalogue.knows(name)) this.fail(this.catalogue.describeUnknown(name));
      const [level, options, ...rest] = (Array.isArray(setting) ? setting : [setting]) as unknown[];
      if (!LEVELS.some((known) => known === level)) {
        const help = advice(typeof level === 'string' ? level : '', ['off', 'warning', 'error']);
        this.fail(`the severity of \`${name}\` cannot be ${show(level)}; ${help}`);
      }
      if (rest.length > 0) this.fail(`the setting of \`${name}\` must be a severity or \`[severity, options]\``);
      if (options !== undefined) this.options(name, options);
    }
    return value as RulesConfig;
  }

  private options(rule: string, value: unknown): void {
    const specs = this.catalogue.rule(rule)?.options ?? {};
    const fields = this.fields(value, `the options of \`${rule}\``, Object.keys(specs));
    for (const [name, option] of Object.entries(fields)) {
      const wanted = mismatch((specs[name] as OptionSpec).default, option);
      if (wanted) this.fail(`the option \`${name}\` of \`${rule}\` must be ${wanted}, but is ${show(option)}`);
    }
  }

  /** A map with no keys but these. */
  fields(value: unknown, what: string, keys: readonly string[], tolerated?: string): Fields {
    const fields = this.map(value, what);
    const unknown = Object.keys(fields).find((key) => !keys.includes(key) && key !== tolerated);
    if (unknown !== undefined) this.fail(`unknown key \`${unknown}\` in ${what}; ${advice(unknown, keys)}`);
    return fields;
  }

  private map(value: unknown, what: string): Fields {
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Fields;
    this.fail(`${what} must be a map of names to values, but is ${show(value)}`);
  }

  private fail(reason: string): never {
    throw new UsageError(this.origin ? `${this.origin.name}: ${reason}${confusableNote(this.origin.source)}` : reason);
  }
}

/** What an option's value should have been, if it is not of its default's type. */
function mismatch(model: OptionValue, value: unknown): string | undefined {
  if (typeof model === 'boolean') return typeof value === 'boolean' ? undefined : '`true` or `false`';
  if (typeof model !== 'number') return isStrings(value) ? undefined : 'a list of strings';
  return Number.isInteger(value) && (value as number) >= 0 ? undefined : 'a whole number, 0 or more';
}
