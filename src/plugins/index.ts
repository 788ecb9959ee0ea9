// Loads the plugins of a configuration. A run without any never imports this.
import type { FileError, ImportedModule, Workspace } from '../project/index.js';
import { relativePath } from '../project/paths.js';
import type { Rule } from '../rules/index.js';
import { Malformed } from './expect.js';
import type { Queries } from './queries.js';
import { readPlugin, type LoadedPlugin } from './read-plugin.js';

/** An item of `plugins`. */
export interface PluginRequest {
  readonly name: string;
  /** Where its path starts. */
  readonly folder: string;
  /** What messages call the configuration that lists it. */
  readonly origin: string;
}

export interface PluginContext {
  readonly workspace: Workspace;
  readonly cwd: string;
  readonly queries: Queries;
  /** Gets the files that the plugins are made of, if someone observes the workspace. */
  readonly files: Set<string>;
}

/** Rules stay the same objects for as long as the host gives the same module. */
const plugins = new WeakMap<ImportedModule, LoadedPlugin>();

async function importPlugin(
  { name, folder, origin }: PluginRequest,
  { workspace, cwd, files }: PluginContext,
): Promise<ImportedModule> {
  const dependsOn = (file: string): void => {
    files.add(file);
    // Whoever observes the workspace now learns of a change to the file.
    workspace.read(file);
  };
  try {
    return await workspace.host.importModule(name, folder, workspace.observer && dependsOn);
  } catch (error) {
    // By name, as the host is bundled apart and has classes of its own.
    const reason =
      (error as Error).name === 'FileError'
        ? `the plugin \`${name}\` fails: ${(error as FileError).describe(cwd)}`
        : `\`plugins\` names \`${name}\`, which ${(error as Error).message}`;
    throw new Error(`${origin}: ${reason}`, { cause: error });
  }
}

function pluginIn(module: ImportedModule, { name, origin }: PluginRequest, queries: Queries): LoadedPlugin {
  try {
    const plugin = plugins.get(module) ?? readPlugin(module, queries);
    plugins.set(module, plugin);
    return plugin;
  } catch (error) {
    // Anything else comes from a getter of the plugin's.
    const reason = error instanceof Malformed ? error.message : String(error);
    throw new Error(`${origin}: \`${name}\` is no valid plugin: ${reason}`, { cause: error });
  }
}

/** The rules of all the plugins. Rejects with an error whose message is for the user. */
export async function loadPlugins(requests: readonly PluginRequest[], context: PluginContext): Promise<Rule[]> {
  const loaded = new Map<string, { readonly file: string; readonly rules: readonly Rule[] }>();
  for (const request of requests) {
    const module = await importPlugin(request, context);
    const { name, rules } = pluginIn(module, request, context.queries);
    // A configuration may list the same file as one that it extends.
    const { file = module.file } = loaded.get(name) ?? {};
    if (file !== module.file) {
      const both = [file, module.file].map((each) => relativePath(context.cwd, each)).join(' and ');
      throw new Error(`${request.origin}: two plugins have the name \`${name}\`: ${both}`);
    }
    loaded.set(name, { file, rules });
  }
  return [...loaded.values()].flatMap(({ rules }) => rules);
}
