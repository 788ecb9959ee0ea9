import fs from 'node:fs';

/** The paths of all files below a folder, with `/`. Node 20.0 lacks the `recursive` option of `readdirSync`. */
export const filesBelow = (folder) =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
