import { reportConcise } from './concise.js';
import { reportGithub } from './github.js';
import { reportGitlab } from './gitlab.js';
import { reportJson } from './json.js';
import { reportPretty } from './pretty/index.js';
import type { Reporter } from './reporter.js';
import { reportSarif } from './sarif/index.js';

export { toJsonFinding, type JsonFinding } from './json.js';
export type * from './reporter.js';
export { formatStatistics } from './statistics.js';
export { terminalSafe, terminalSafeLine } from './text.js';

export const FORMATS = ['pretty', 'concise', 'json', 'sarif', 'github', 'gitlab'] as const;
export type Format = (typeof FORMATS)[number];

export const REPORTERS: Readonly<Record<Format, Reporter>> = {
  pretty: reportPretty,
  concise: reportConcise,
  json: reportJson,
  sarif: reportSarif,
  github: reportGithub,
  gitlab: reportGitlab,
};
