import { QUERIES } from '../../plugins/queries.js';
import type { PluginRequest } from '../../plugins/index.js';
import { messageOf, type Workspace } from '../../project/index.js';
import type { Rule } from '../../rules/index.js';
import { UsageError } from '../usage-error.js';

/** Loads plugins, and keeps track of those of all configurations. */
export class Plugins {
  /** By id. Of two configurations with one id, the later wins. */
  readonly rules = new Map<string, Rule>();
  /** The files that they are made of, if the workspace was observed while they were loaded. */
  readonly files = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly cwd: string,
  ) {}

  /** A rule stays the same object until its plugin changes. Rejects with a `UsageError`. */
  async load(requests: readonly PluginRequest[]): Promise<Rule[]> {
    if (requests.length === 0) return [];
    const { workspace, cwd, files } = this;
    const { loadPlugins } = await import('../../plugins/index.js');
    const rules = await loadPlugins(requests, { workspace, cwd, files, queries: QUERIES }).catch((error) => {
      throw new UsageError(messageOf(error));
    });
    for (const rule of rules) this.rules.set(rule.id, rule);
    return rules;
  }
}
