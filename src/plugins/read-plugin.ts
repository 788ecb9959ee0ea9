// Checks what a plugin exports, and makes rules of it that the engine runs like its own.
import type { ImportedModule } from '../project/index.js';
import type { OptionSpec, OptionValue, Rule } from '../rules/index.js';
import { GROUPS } from '../rules/rule.js';
import type { FileModel } from '../semantic/index.js';
import type { FileView, Rule as PluginRule } from './api.js';
import { list, Malformed, object, oneOf, optional, refuse, text } from './expect.js';
import type { Queries } from './queries.js';
import { SEVERITIES } from './reports.js';
import { runRule } from './run-rule.js';
import { fileView } from './views/file.js';

export interface LoadedPlugin {
  readonly name: string;
  readonly rules: readonly Rule[];
}

// Names stand in comments, in `--rule` and in every format as they are.
const NAME = /^(?:@\w[\w.-]*\/|@)?\w[\w.-]*$/;
const ID = /^[a-z\d][\w-]*$/i;
const WEB_ADDRESS = /^https?:\/\/[\w.~:/?#@!$&'()*+,;=%-]+$/;

/** All rules see one file before the next. A `WeakMap` would keep every model from V8's quick garbage collections. */
let latest: { readonly file: FileModel; readonly view: FileView } | undefined;

function readDefault(value: unknown, what: string): OptionValue {
  if (typeof value === 'boolean' || (Number.isInteger(value) && (value as number) >= 0)) return value as OptionValue;
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return [...value];
  return refuse(value, what, 'a whole number, `true`, `false` or a list of strings');
}

function readOptions(value: unknown, rule: string): Record<string, OptionSpec> {
  const entries = Object.entries(object(value, `\`options\` of ${rule}`)).map(([name, given]) => {
    const what = `the option \`${text(name, `an option of ${rule}`, ID, 'a name such as `maxPorts`')}\` of ${rule}`;
    const option = object(given, what, '`{ default, description }`');
    const spec = {
      default: readDefault(option.default, `the default of ${what}`),
      description: text(option.description, `the description of ${what}`),
    };
    return [name, spec] as const;
  });
  return Object.fromEntries(entries);
}

/** `what` names the rule until its id is known. Throws a `Malformed`. */
export function readRule(value: unknown, what: string, plugin: { name: string; file: string }, queries: Queries): Rule {
  const given = object(value, what);
  const id = text(given.id, `\`id\` of ${what}`, ID, 'letters, digits and dashes, such as `no-tick`');
  const rule = `the rule \`${id}\``;
  const of = (key: string): string => `\`${key}\` of ${rule}`;
  if (typeof given.check !== 'function') refuse(given.check, of('check'), 'a function');
  return {
    id: `${plugin.name}/${id}`,
    group: oneOf(given.group, of('group'), GROUPS),
    severity: oneOf(given.severity, of('severity'), SEVERITIES),
    summary: text(given.summary, of('summary')),
    fix: optional(given.fix, (fix) => oneOf(fix, of('fix'), ['safe', 'unsafe'] as const)),
    options: optional(given.options, (options) => readOptions(options, rule)),
    plugin: {
      file: plugin.file,
      description: optional(given.description, (description) => text(description, of('description'))),
      url: optional(given.url, (url) => text(url, of('url'), WEB_ADDRESS, 'an `http` or `https` address')),
    },
    check(file, options) {
      if (latest?.file !== file) latest = { file, view: fileView(file, queries) };
      return runRule(value as PluginRule, latest.view, file.source, options);
    },
  };
}

/** Throws a `Malformed`. */
export function readPlugin({ value, file }: ImportedModule, queries: Queries): LoadedPlugin {
  const given = object(value, 'its default export', '`{ name, rules }`');
  const name = text(given.name, '`name`', NAME, 'a name such as `team` or `@scope/team`');
  const rules = list(given.rules, '`rules`').map((rule, index) =>
    readRule(rule, `rule ${index + 1}`, { name, file }, queries),
  );
  const twin = rules.find(({ id }, index) => rules.findIndex((other) => other.id === id) < index);
  if (twin) throw new Malformed(`two of its rules have the id \`${twin.id}\``);
  return { name, rules };
}
