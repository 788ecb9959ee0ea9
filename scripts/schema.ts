// Writes schema.json from the rules' metadata: node --import tsx scripts/schema.ts
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { Catalogue, configSchema } from '../src/engine/index.js';

const filepath = fileURLToPath(new URL('../schema.json', import.meta.url));
const text = JSON.stringify(configSchema(new Catalogue().all));
fs.writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
