// A second use of a component that hands its dependency down in braces, such as a second `Filter`.
import { fatalCellsOf, fatalEntries, programIn, type Cell, type Entry } from '../../../flow/index.js';
import type { FileModel } from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { secondUseHint } from '../../support/second-use.js';
import { errorIf } from '../../support/severity.js';
import { writtenName } from '../../support/show.js';
import { code } from '../../support/words.js';

export function sharingLimits(file: FileModel): Report[] {
  const main = programIn(file.package);
  const [cell] = main ? fatalCellsOf(main) : [];
  if (!main || !cell) return [];
  // Only the checks of the program's own package know of the program.
  const isHome = ({ user }: Entry): boolean => user.owner.file.package === file.package;
  const entry = cell.entries.findLast(isHome);
  if ((entry?.user.owner.file ?? main.file) !== file) return [];
  return [
    { span: entry?.user.decl.ref ?? main.component.decl.name, ...describe(cell, entry ?? (cell.entries[1] as Entry)) },
  ];
}

function describe(cell: Cell, entry: Entry): Omit<Report, 'span'> {
  const { user } = entry;
  const other = cell.entries.find((one) => one.user !== user)?.user;
  const isCertain = fatalEntries(cell).length === Math.min(cell.entries.length, 16);
  const name = code(writtenName(user));
  const pair =
    other && other.entity !== user.entity ? `both ${code(writtenName(other))} and ${name}` : `${name} more than once`;
  return {
    severity: errorIf(isCertain),
    message: `Neva ${user.owner.file.release.name} ${isCertain ? 'crashes' : 'can crash'} on a program that uses ${pair}`,
    hint: secondUseHint(entry),
    notes: [
      other
        ? { message: 'this is the other use', location: other.owner.file.locate(other.decl.ref) }
        : { message: `${code(user.owner.name)}, which holds this node, is used more than once` },
      {
        message:
          'the compiler stores the dependency of one use in the component itself, and the next use trips over it',
      },
    ],
  };
}
