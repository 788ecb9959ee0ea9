// Writes one declaration file for each export of the package. It holds only the types that the export needs, so no
// inner module reaches a consumer's compiler, nor the types of Node that it may use.
import fs from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';
import { ENTRY_POINTS } from './entry-points.js';

const output = { noBanner: true, exportReferencedTypes: false };
const bundles = generateDtsBundle(
  Object.values(ENTRY_POINTS).map((filePath) => ({ filePath, output })),
  { preferredConfigPath: 'tsconfig.json' },
);
fs.mkdirSync('dist/types', { recursive: true });
Object.keys(ENTRY_POINTS).forEach((name, index) => fs.writeFileSync(`dist/types/${name}.d.mts`, bundles[index]));
