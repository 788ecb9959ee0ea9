import { GROUPS, type OptionSpec, type RuleMetadata } from '../../rules/index.js';
import { LEVELS } from './config.js';

const reference = (name: string): object => ({ $ref: `#/definitions/${name}` });

const closed = (properties: object): object => ({ type: 'object', additionalProperties: false, properties });

function optionSchema(option: OptionSpec): object {
  if (typeof option.default === 'number') return { ...option, type: 'integer', minimum: 0 };
  if (typeof option.default === 'boolean') return { ...option, type: 'boolean' };
  return { ...option, type: 'array', items: { type: 'string' } };
}

function settingSchema(description: string, options: RuleMetadata['options'] = {}): object {
  const values = Object.entries(options).map(([name, option]) => [name, optionSchema(option)] as const);
  const items = [reference('severity'), closed(Object.fromEntries(values))];
  return { description, anyOf: [reference('severity'), { type: 'array', items, minItems: 1, maxItems: 2 }] };
}

/** The JSON Schema of a configuration file, for editors. */
export function configSchema(rules: readonly RuleMetadata[]): object {
  const settings = [
    ...GROUPS.map((group) => [group, settingSchema(`Every rule of the group \`${group}\`.`)] as const),
    ...rules.map(({ id, summary, options }) => [id, settingSchema(summary, options)] as const),
  ];
  const layer = { rules: reference('rules'), nevaVersion: reference('nevaVersion') };
  const glob = { type: 'string', minLength: 1 };
  const globs = (description: string, minItems: number): object => ({
    description,
    anyOf: [glob, { type: 'array', items: glob, minItems }],
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'neva-lint configuration',
    ...closed({
      $schema: { type: 'string' },
      ...layer,
      ignore: globs('Globs of files that are not reported.', 0),
      overrides: {
        description: 'Settings for some of the files. A later override wins.',
        type: 'array',
        items: { ...closed({ files: globs('Globs of the files.', 1), ...layer }), required: ['files'] },
      },
    }),
    definitions: {
      severity: { enum: LEVELS },
      nevaVersion: {
        description: "The release to check against, in place of the manifest's.",
        anyOf: [{ type: 'string', pattern: '^v?\\d' }, { type: 'number' }],
      },
      rules: { description: 'Settings by rule or group.', ...closed(Object.fromEntries(settings)) },
    },
  };
}
