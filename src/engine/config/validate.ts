import type * as JsonSchema from 'jsonschema';
import { confusableNote, type Host } from '../../project/index.js';
import { matchRelease } from '../../releases/index.js';
import { nearest } from '../../rules/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { isPluginId, type Catalogue } from '../catalogue.js';
import { UsageError } from '../usage-error.js';
import { listOf, type Config, type ConfigLayer } from './config.js';
import { configSchema, mapOf, VERSION_TITLE } from './schema.js';

function show(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? 'a list' : 'empty';
  if (value === null || value === undefined || value === '') return 'empty';
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return `\`${value}\``;
  return typeof value === 'function' ? 'a function' : 'a map';
}

function advice(name: string, known: readonly string[]): string {
  const guess = nearest(name, known);
  if (guess) return `did you mean \`${guess}\`?`;
  // `$schema` and `warn` are accepted, but are not what someone who is lost needs.
  const choices = known.filter((choice) => choice !== '$schema' && choice !== 'warn').map((choice) => `\`${choice}\``);
  return choices.length > 0 ? `the choices are ${choices.join(', ')}` : 'there are none';
}

/** Names a place in a configuration, such as `['rules', 'long', 1, 'max']`: "the option `max` of `long`". */
function subjectOf(place: readonly (string | number)[]): string {
  const [key, name, part, option] = place;
  if (key === 'overrides' && typeof name === 'number') {
    const override = `override ${name + 1}`;
    return part === undefined ? override : `${subjectOf(place.slice(2))} in ${override}`;
  }
  if (key === 'rules' && name !== undefined && place.length <= 4) {
    if (option !== undefined) return `the option \`${option}\` of \`${name}\``;
    return `the ${part === 1 ? 'options' : 'setting'} of \`${name}\``;
  }
  if (typeof place.at(-1) === 'number') return `an item of ${subjectOf(place.slice(0, -1))}`;
  return key === 'nevaVersion' ? 'the Neva version' : `\`${key}\``;
}

/** Checks configuration from outside. Whatever is wrong becomes a `UsageError` that names its `origin`. */
export class Validator {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly host: Host,
    private readonly origin?: { readonly name: string; readonly source?: SourceFile },
  ) {}

  config(value: unknown): Config {
    const config = (value ?? {}) as Config;
    this.check(config, configSchema(this.catalogue.all), 'the configuration');
    return {
      ...this.withVersionText(config),
      overrides: config.overrides?.map((layer) => this.withVersionText(layer)),
    };
  }

  /** Checks what `config` and `layer` let pass: the settings of plugins' rules, which must be in the catalogue by now. */
  pluginSettings(config: Config): void {
    const layers = [config, ...listOf(config.overrides)];
    const names = layers.flatMap(({ rules, unfixable }) => [...Object.keys(rules ?? {}), ...listOf(unfixable)]);
    if (names.some(isPluginId)) this.check(config, configSchema(this.catalogue.all, false), 'the configuration');
  }

  /** The settings that a caller gives beside the configuration. Without rules, this does not load the library. */
  layer({ rules, nevaVersion }: ConfigLayer): ConfigLayer {
    return this.withVersionText({ rules: rules && this.config({ rules }).rules, nevaVersion });
  }

  /** A map with no keys but these. */
  keys(value: unknown, what: string, keys: readonly string[]): void {
    this.check(value, mapOf(Object.fromEntries(keys.map((key) => [key, {}]))), what);
  }

  private withVersionText<Layer extends ConfigLayer>(layer: Layer): Layer {
    const value: unknown = layer.nevaVersion;
    if (value === undefined) return layer;
    // YAML and JSON read a bare 0.30 as the number 0.3.
    const text = typeof value === 'number' ? value.toFixed(2) : value;
    if (typeof text === 'string' && matchRelease(text)) return { ...layer, nevaVersion: text };
    this.fail(`${subjectOf(['nevaVersion'])} must be ${VERSION_TITLE}, but is ${show(value)}`);
  }

  private check(value: unknown, schema: JsonSchema.Schema, what: string): void {
    const [error] = this.host.library('jsonschema').validate(value, schema).errors;
    if (error) this.fail(this.describe(error, error.path.length > 0 ? subjectOf(error.path) : what));
  }

  private describe(error: JsonSchema.ValidationError, subject: string): string {
    const { title, properties = {}, enum: choices = [] } = error.schema as JsonSchema.Schema;
    const [value, key]: [unknown, string] = [error.instance, String(error.argument)];
    switch (error.name) {
      case 'required':
        return `${subject} needs \`${key}\``;
      case 'additionalProperties':
        if (error.path.at(-1) === 'rules') return this.catalogue.describeUnknown(key);
        return `unknown key \`${key}\` in ${subject}; ${advice(key, Object.keys(properties))}`;
      case 'enum':
        if (!error.path.includes('rules')) return `in \`unfixable\`: ${this.catalogue.describeUnknown(String(value))}`;
        return `${subject} cannot be ${show(value)}; ${advice(typeof value === 'string' ? value : '', choices)}`;
      default:
        return `${subject} must be ${title}, but is ${show(value)}`;
    }
  }

  private fail(reason: string): never {
    const { name, source } = this.origin ?? {};
    throw new UsageError(name ? `${name}: ${reason}${source ? confusableNote(source) : ''}` : reason);
  }
}
