import type { Reporter } from './reporter.js';

export { toJsonFinding, type JsonFinding } from './json.js';
export type * from './reporter.js';
export { formatStatistics } from './statistics.js';
export { terminalSafe, terminalSafeLine } from './text.js';

export const FORMATS = ['pretty', 'json', 'sarif', 'github', 'gitlab'] as const;
export type Format = (typeof FORMATS)[number];

const LOADERS: Record<Format, () => Promise<Reporter>> = {
  pretty: async () => (await import('./pretty/index.js')).reportPretty,
  json: async () => (await import('./json.js')).reportJson,
  sarif: async () => (await import('./sarif/index.js')).reportSarif,
  github: async () => (await import('./github.js')).reportGithub,
  gitlab: async () => (await import('./gitlab.js')).reportGitlab,
};

export function loadReporter(format: Format): Promise<Reporter> {
  return LOADERS[format]();
}
