// A hook for Node's module loader.
export function resolve(specifier, context, next) {
  return next(specifier === 'uvu' ? new URL('strict-uvu.js', import.meta.url).href : specifier, context);
}
