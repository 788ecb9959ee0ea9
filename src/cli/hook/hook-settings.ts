// pre-commit applies `files` and `exclude` only to the names that it passes. The hook looks at other files too, so it
// reads those settings itself.
import fs from 'node:fs';
import { parse } from 'yaml';
import { UsageError } from '../../engine/index.js';

const CONFIG_FILE = '.pre-commit-config.yaml';

interface Filter {
  readonly files?: string;
  readonly exclude?: string;
}

interface Hook extends Filter {
  readonly id?: string;
  readonly entry?: string;
  readonly pass_filenames?: boolean;
}

export interface HookSettings {
  /** Takes a path from the root of the repository, with `/`. */
  includes(name: string): boolean;
  readonly passesFilenames: boolean;
}

/** Reads a pattern of Python's `re`, with its leading flags such as `(?x)`, and its own spellings of groups and anchors. */
export function pythonRegExp(pattern: string): RegExp {
  const [prefix = '', flags = ''] = /^\s*\(\?([aimsux]+)\)/.exec(pattern) ?? [];
  const spellings: Readonly<Record<string, string>> = { '\\A': '^', '\\Z': '$', '(?P<': '(?<' };
  // Escapes and character classes are single tokens, so that a blank or `#` in them stays.
  const tokens = flags.includes('x') ? /\\.|\[(?:\\.|[^\]])*\]|\(\?P<|(\s+|#.*)/g : /\\.|\[(?:\\.|[^\]])*\]|\(\?P<()/g;
  const source = pattern
    .slice(prefix.length)
    .replace(tokens, (token, layout) => (layout ? '' : (spellings[token] ?? token)));
  try {
    return new RegExp(source, flags.replace(/[aux]/g, ''));
  } catch {
    throw new UsageError(
      `${CONFIG_FILE}: the pattern \`${pattern.trim()}\` uses syntax that only Python has; simplify it`,
    );
  }
}

function matcherOf({ files = '', exclude = '^$' }: Filter): (name: string) => boolean {
  const [included, excluded] = [pythonRegExp(files), pythonRegExp(exclude)];
  return (name) => included.test(name) && !excluded.test(name);
}

/** With several of our hooks, a file counts if one that fixes as this run does, or does not, includes it. */
export function readHookSettings(isFixing: boolean): HookSettings {
  // pre-commit has validated the file, and reads it as YAML 1.1.
  const text = fs.existsSync(CONFIG_FILE) ? fs.readFileSync(CONFIG_FILE, 'utf8') : '';
  const options = { version: '1.1', uniqueKeys: false, logLevel: 'silent', maxAliasCount: -1 } as const;
  const config = (parse(text, options) ?? {}) as Filter & { repos?: { hooks?: Hook[] }[] };
  const ours = (config.repos ?? [])
    .flatMap(({ hooks = [] }) => hooks)
    .filter(({ id = '', entry = '' }) => /^neva-lint(?:-fix)?$/.test(id) || entry.includes('--pre-commit'));
  const alike = ours.filter((hook) => /-fix\b/.test(JSON.stringify(hook)) === isFixing);
  const hooks = alike.length > 0 ? alike : ours;
  const [overall, matchers] = [matcherOf(config), hooks.map(matcherOf)];
  return {
    includes: (name) => overall(name) && (hooks.length === 0 || matchers.some((matches) => matches(name))),
    passesFilenames: hooks.every((hook) => hook.pass_filenames !== false),
  };
}
