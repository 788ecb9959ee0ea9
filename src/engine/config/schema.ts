// The one description of a configuration. It is shipped as schema.json, and `Validator` checks against it. A `title`
// completes the sentence "… must be" in an error message.
import type { Schema } from 'jsonschema';
import { NEWEST_RELEASE } from '../../releases/index.js';
import { GROUPS, type OptionSpec, type RuleMetadata } from '../../rules/index.js';
import { ALL_RULES, LEVELS } from './config.js';

export const VERSION_TITLE = `a version such as \`${NEWEST_RELEASE.name}\``;

const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

/** A map with no keys but these. It has no prototype, or `constructor` would count as one of them. */
export function mapOf(properties: Record<string, Schema>): Schema {
  const own = Object.assign(Object.create(null) as Record<string, Schema>, properties);
  return { title: 'a map of names to values', type: 'object', additionalProperties: false, properties: own };
}

/** In YAML, a key with nothing after it is null. */
const orEmpty = (schema: Schema): Schema => ({ if: { type: 'null' }, else: schema });

const oneOrList = (item: Schema, list?: Schema): Schema => ({
  if: { type: 'array' },
  then: { type: 'array', items: item, ...list },
  else: item,
});

function optionSchema(option: OptionSpec): Schema {
  const whole = { ...option, title: 'a whole number, 0 or more', type: 'integer', minimum: 0 };
  if (typeof option.default === 'number') return whole;
  if (typeof option.default === 'boolean') return { ...option, title: '`true` or `false`', type: 'boolean' };
  return { ...option, title: 'a list of strings', type: 'array', items: { title: 'a string', type: 'string' } };
}

function settingSchema(options: RuleMetadata['options'] = {}, additionalProperties = false): Schema {
  const values = Object.entries(options).map(([name, option]) => [name, optionSchema(option)] as const);
  const items = [reference('severity'), { ...mapOf(Object.fromEntries(values)), additionalProperties }];
  const title = 'a severity or `[severity, options]`';
  return oneOrList(reference('severity'), { title, items, minItems: 1, maxItems: 2 });
}

/** An open schema accepts any `plugin/id` with any options, since those are known only once the plugins are loaded. */
export function configSchema(rules: readonly RuleMetadata[], isOpen = true): Schema {
  const settable: Pick<RuleMetadata, 'id' | 'summary' | 'options'>[] = [
    { id: ALL_RULES, summary: 'Every rule.' },
    ...GROUPS.map((id) => ({ id, summary: `Every rule of the group \`${id}\`.` })),
    ...rules,
  ];
  const settings = settable.map(({ id, summary, options }): [string, Schema] => [
    id,
    { description: summary, ...(options ? settingSchema(options) : reference('setting')) },
  ]);
  const layer = { rules: reference('rules'), unfixable: reference('unfixable'), nevaVersion: reference('nevaVersion') };
  const files = oneOrList(reference('glob'), { title: 'at least one glob', minItems: 1 });
  const override = {
    ...mapOf({ files: { description: 'Globs of the files.', ...files }, ...layer }),
    required: ['files'],
  };
  const patternProperties = isOpen ? { '/': settingSchema({}, true) } : undefined;
  const name = { enum: settable.map(({ id }) => id) };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    description: 'A configuration of neva-lint.',
    ...mapOf({
      $schema: {},
      extends: { description: 'Configuration files to start from.', ...orEmpty(oneOrList(reference('path'))) },
      plugins: {
        description: 'Files or packages that add rules.',
        ...orEmpty(oneOrList({ title: 'a path or the name of a package', type: 'string', minLength: 1 })),
      },
      ...layer,
      ignore: { description: 'Globs of files that are not reported.', ...orEmpty(oneOrList(reference('glob'))) },
      overrides: {
        description: 'Settings for some of the files. A later override wins.',
        ...orEmpty({ title: 'a list', type: 'array', items: override }),
      },
      baseline: { description: 'A file that lists the findings to hide.', ...orEmpty(reference('path')) },
    }),
    definitions: {
      path: { title: 'the path of a file', type: 'string', minLength: 1 },
      glob: { title: 'a glob, such as `**` for every file', type: 'string', pattern: '^(?!!?[./]*$)' },
      severity: { enum: [...LEVELS] },
      setting: settingSchema(),
      nevaVersion: {
        title: VERSION_TITLE,
        description: "The release to check against, in place of the manifest's.",
        if: { type: 'number' },
        else: { title: VERSION_TITLE, type: 'string', pattern: '^\\s*v?\\d' },
      },
      rules: {
        description: 'Settings by rule or group.',
        ...orEmpty({ ...mapOf(Object.fromEntries(settings)), patternProperties }),
      },
      unfixable: {
        description: 'Rules or groups whose fixes are neither applied nor offered.',
        ...orEmpty(oneOrList(isOpen ? { if: { type: 'string', pattern: '/' }, else: name } : name)),
      },
    },
  };
}
