import type { Component, Interface } from '../../../semantic/index.js';

/** Whether the runtime implements it. Such a component looks for each of its ports when the program is launched. */
export const isLibraryNative = (callee: Component | Interface | undefined): boolean =>
  callee?.kind === 'component' && callee.isNative && callee.file.package.isLibrary;
