import { createRequire } from 'node:module';

/** A CommonJS library that is loaded on first use, without making its caller asynchronous. */
export function lazyLibrary<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= createRequire(import.meta.url)(name) as Library);
}
