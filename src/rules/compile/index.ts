import type { Rule } from '../rule.js';
import arrayPortHole from './array-port-hole.js';
import compilerLimit from './compiler-limit.js';
import componentCycle from './component-cycle.js';
import constantCycle from './constant-cycle.js';
import duplicateName from './duplicate-name.js';
import incompleteDeclaration from './incomplete-declaration.js';
import invalidConnection from './invalid-connection.js';
import invalidDirective from './invalid-directive.js';
import invalidDocTag from './invalid-doc-tag.js';
import invalidGuard from './invalid-guard.js';
import invalidMain from './invalid-main.js';
import invalidNode from './invalid-node.js';
import invalidSlot from './invalid-slot.js';
import invalidTagSender from './invalid-tag-sender.js';
import missingPortName from './missing-port-name.js';
import portUsage from './port-usage.js';
import syntax from './syntax.js';
import tooComplex from './too-complex.js';
import typeArgumentCount from './type-argument-count.js';
import typeCycle from './type-cycle.js';
import typeMismatch from './type-mismatch.js';
import unhandledError from './unhandled-error.js';
import unresolvedName from './unresolved-name.js';
import unresolvedOverload from './unresolved-overload.js';
import wrongEntityKind from './wrong-entity-kind.js';

export const COMPILE_RULES: readonly Rule[] = [
  arrayPortHole,
  compilerLimit,
  componentCycle,
  constantCycle,
  duplicateName,
  incompleteDeclaration,
  invalidConnection,
  invalidDirective,
  invalidDocTag,
  invalidGuard,
  invalidMain,
  invalidNode,
  invalidSlot,
  invalidTagSender,
  missingPortName,
  portUsage,
  syntax,
  tooComplex,
  typeArgumentCount,
  typeCycle,
  typeMismatch,
  unhandledError,
  unresolvedName,
  unresolvedOverload,
  wrongEntityKind,
];
