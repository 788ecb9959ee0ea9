// A read set in a form that can be stored, and compared with the workspace of a later run.
import { FileError, getOrInsert, isToolFolder, type Listing, type Workspace } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import type { ReadSet } from '../read-set.js';

/** One access to the workspace, and a digest of the answer. */
export type Input = readonly [access: 'read' | 'list' | 'probe', path: string, digest: string];

const UNREADABLE = 'unreadable';

export class Inputs {
  private readonly digests = new Map<SourceFile | Listing, string>();
  /** Many checks read the same files, and equal inputs are to be stored once. */
  private readonly interned = new Map<string, Input>();

  constructor(
    private readonly workspace: Workspace,
    private readonly hash: (text: string) => string,
  ) {}

  of({ files, listings, kinds }: ReadSet): Input[] {
    const inputs: Input[] = [
      ...Array.from(files, ([file, source]): Input => ['read', file, this.fileDigest(source)]),
      ...Array.from(listings, ([folder, listing]): Input => ['list', folder, this.listingDigest(listing)]),
      ...Array.from(kinds, ([target, kind]): Input => ['probe', target, kind ?? '']),
    ];
    return inputs.map((input) => getOrInsert(this.interned, input.join('\0'), () => input));
  }

  /** Whether the workspace still gives that answer. */
  isCurrent([access, target, digest]: Input): boolean {
    const { workspace } = this;
    if (access === 'read') return digest === this.fileDigest(workspace.read(target));
    if (access === 'list') return digest === this.listingDigest(workspace.list(target));
    return digest === (workspace.kindOf(target) ?? '');
  }

  private fileDigest(source: SourceFile | FileError): string {
    if (source instanceof FileError) return UNREADABLE;
    return getOrInsert(this.digests, source, () => source.encoding + this.hash(source.text));
  }

  private listingDigest(listing: Listing | FileError): string {
    if (listing instanceof FileError) return UNREADABLE;
    return getOrInsert(this.digests, listing, () => {
      let digest = '';
      for (const [name, kind] of listing) if (!isToolFolder(name)) digest += `${kind} ${name}/`;
      return digest;
    });
  }
}
