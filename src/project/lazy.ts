import { createRequire } from 'node:module';

/** A CommonJS library that is loaded on first use, without making its caller asynchronous. */
export function lazyLibrary<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= createRequire(import.meta.url)(name) as Library);
}

/** The value of a key in a map that serves as a cache. It is computed on first use. */
export function getOrInsert<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = compute()));
  return value as Value;
}
