import { CAPABILITIES, type Capability } from './capabilities/index.js';
import { minorsOf, describeRange, minorOf, VERSIONS, type ReleaseRange } from './range.js';

/** One release of Neva. There is a single object for each, so releases compare by identity. */
export class Release {
  /** How people name it: `0.41`. */
  readonly name: string;
  private readonly minor: number;
  private readonly capabilities = new Map<Capability, boolean>();

  constructor(readonly version: string) {
    this.minor = minorOf(version);
    this.name = `0.${this.minor}`;
  }

  has(capability: Capability): boolean {
    let has = this.capabilities.get(capability);
    if (has === undefined) this.capabilities.set(capability, (has = this.isIn(CAPABILITIES[capability])));
    return has;
  }

  isBefore(other: Release): boolean {
    return this.minor < other.minor;
  }

  /** For tables of data by release. Code asks for a capability instead. */
  isIn(range: ReleaseRange): boolean {
    const bounds = minorsOf(range);
    return bounds[0] <= this.minor && this.minor <= bounds[1];
  }
}

/** Oldest first. */
export const RELEASES: readonly Release[] = VERSIONS.map((version) => new Release(version));
export const OLDEST_RELEASE = RELEASES[0] as Release;
export const NEWEST_RELEASE = RELEASES.at(-1) as Release;

/** The releases that have a capability, in words, to follow "Neva": `0.26 to 0.33`. */
export const releasesWith = (capability: Capability): string => describeRange(CAPABILITIES[capability]);

export interface ReleaseMatch {
  readonly release: Release;
  /** Whether the version is that release, or lies outside the supported ones and got the nearest. */
  readonly fit: 'exact' | 'older' | 'newer';
}

/** Reads a version as leniently as the compiler does (`0.38`, `v0.38.0`, `0.38.0-rc1`). */
export function matchRelease(version: string): ReleaseMatch | undefined {
  const parts = /^v?(\d+)(?:\.(\d+))?(?:\.\d+)?(?:[-+][\w.+-]+)?$/.exec(version.trim());
  if (!parts) return undefined;
  const [major, minor] = [Number(parts[1]), Number(parts[2] ?? 0)];
  if (major > 0 || minor > minorOf(NEWEST_RELEASE.version)) return { release: NEWEST_RELEASE, fit: 'newer' };
  const release = RELEASES.find(({ version }) => minorOf(version) === minor);
  return release ? { release, fit: 'exact' } : { release: OLDEST_RELEASE, fit: 'older' };
}
