import type { WorkspaceModule } from '../../project/index.js';
import { matchRelease, NEWEST_RELEASE, type ReleaseMatch } from '../../releases/index.js';
import { canUpgradeTo } from '../../upgrade/index.js';
import type { Settings } from '../config/settings.js';

export interface ReleaseChoice extends ReleaseMatch {
  /** The version that was asked for. */
  readonly text: string;
  readonly chosenBy: 'settings' | 'manifest' | 'default';
}

export function chooseRelease({ manifest }: WorkspaceModule, { nevaVersion }: Settings): ReleaseChoice {
  const configured = nevaVersion === undefined ? undefined : matchRelease(nevaVersion);
  if (nevaVersion && configured) return { ...configured, text: nevaVersion, chosenBy: 'settings' };
  if (manifest) return { ...manifest.version, chosenBy: 'manifest' };
  return { release: NEWEST_RELEASE, fit: 'exact', text: NEWEST_RELEASE.name, chosenBy: 'default' };
}

/** What the user should know about a choice, if it is not simply what they asked for. */
export function noticeOf({ release, fit, text, chosenBy }: ReleaseChoice, folder: string): string | undefined {
  if (chosenBy === 'default') {
    const place = folder === '.' ? 'the current folder' : folder;
    return `no neva.yml found for ${place}, so it is checked as a module of Neva ${release.name}`;
  }
  if (fit === 'exact') return undefined;
  return `Neva ${text} is ${fit} than the releases that neva-lint knows, so the code is checked as ${release.name}`;
}

/** For a module with errors. An upgrade mends far more than the findings that have a fix of their own. */
export function upgradeNoticeOf({ manifest }: WorkspaceModule, { release }: ReleaseChoice): string | undefined {
  const named = manifest?.version.release;
  if (!named?.isBefore(release) || !canUpgradeTo(release)) return undefined;
  return `\`--fix --unsafe-fixes\` upgrades code from Neva ${named.name} to ${release.name}, as far as that is mechanical`;
}
