import fs from 'node:fs';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';

/** The official schema is not part of the project. `SARIF_SCHEMA` names a copy of it. */
export const SCHEMA_FILE = process.env.SARIF_SCHEMA;

let validate;

export function schemaFaults(log) {
  validate ??= addFormats(new Ajv({ strict: false, allErrors: true })).compile(
    JSON.parse(fs.readFileSync(SCHEMA_FILE, 'utf8')),
  );
  return validate(log) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}
