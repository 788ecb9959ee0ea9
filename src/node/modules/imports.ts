// Node keeps every module for good, and does not tell what one has imported. An editor needs both to follow a plugin.
import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';

/**
 * Runs in a thread of Node's. It hands the query `?load=N` from a module on to what that imports, which makes those new
 * modules too, and reports each of them. Other installed packages are left alone.
 */
const HOOKS = String.raw`
let port;
export function initialize(given) { port = given; }
export async function resolve(specifier, context, next) {
  const query = /\?neva-lint-load=\d+$/.exec(context.parentURL ?? '')?.[0];
  if (!query) return next(specifier, context);
  const isPath = /^(?:[./]|file:)/.test(specifier);
  // Also if there is no such file, since it may yet be made.
  if (isPath) port.postMessage(new URL(specifier, context.parentURL).href);
  const found = await next(specifier, context);
  const isOtherPackage = !isPath && !specifier.startsWith('#') && found.url.includes('/node_modules/');
  if (isOtherPackage || !/^file:[^?#]*$/.test(found.url)) return found;
  port.postMessage(found.url);
  return { ...found, url: found.url + query };
}`;

const { cache: commonJsModules } = createRequire(import.meta.url);
let reports: MessagePort | undefined;
let loads = 0;

function registerHooks(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  // Before 20.6, Node has no `register`. Then only the first of the ES modules is loaded anew.
  Module.register?.(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: port2, transferList: [port2] });
  return port1;
}

const packageOf = (file: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];

/** Adds what CommonJS has loaded for the files, apart from other installed packages. */
function addRequired(files: Set<string>, entry: string, loadedBefore: ReadonlySet<string>): void {
  const add = (file: string): unknown => [undefined, packageOf(entry)].includes(packageOf(file)) && files.add(file);
  // What an ES module loads through `createRequire` is nobody's child.
  for (const file of Object.keys(commonJsModules)) if (!loadedBefore.has(file)) add(file);
  for (const file of files) for (const child of commonJsModules[file]?.children ?? []) add(child.filename);
}

/** If CommonJS fails under an ES module, Node 20 also rejects a promise of its own, which would end the process. */
async function ignoreEcho(error: unknown): Promise<void> {
  const listener = (reason: unknown): void => {
    if (reason !== error && process.listenerCount('unhandledRejection') === 1) throw reason;
  };
  process.on('unhandledRejection', listener);
  await new Promise((resolve) => setImmediate(resolve));
  process.off('unhandledRejection', listener);
}

/** Makes CommonJS load these files anew. */
export function forgetRequired(files: Iterable<string>): void {
  for (const file of files) Reflect.deleteProperty(commonJsModules, file);
}

/**
 * Imports a file, and adds what that takes to `files`, even if it fails. ES modules are listed and loaded anew only
 * with `usesHooks`, which costs the start of a thread.
 */
export async function importListing(entry: string, files: Set<string>, usesHooks: boolean): Promise<unknown> {
  if (usesHooks) reports ??= registerHooks();
  const loadedBefore = new Set(Object.keys(commonJsModules));
  files.add(entry);
  try {
    return await import(pathToFileURL(entry).href + (usesHooks ? `?neva-lint-load=${++loads}` : ''));
  } catch (error) {
    await ignoreEcho(error);
    throw error;
  } finally {
    for (let report; (report = reports && receiveMessageOnPort(reports));) {
      const url = report.message as string;
      if (url.startsWith('file:///')) files.add(fileURLToPath(url));
    }
    addRequired(files, entry, loadedBefore);
  }
}
