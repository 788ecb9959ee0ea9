// Writes the files that follow from the rules' metadata. Tests fail while they are out of date.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { Catalogue, configSchema } from '../src/engine/index.js';
import { ruleIndex } from './rule-index.js';

const rules = new Catalogue().all;
fs.writeFileSync(new URL('../rules-docs/README.md', import.meta.url), ruleIndex(rules));

const filepath = fileURLToPath(new URL('../schema.json', import.meta.url));
const text = JSON.stringify(configSchema(rules));
fs.writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
