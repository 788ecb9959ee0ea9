import type { Rule } from '../rule.js';
import handwrittenConstant from './handwritten-constant.js';
import manualErrorForwarding from './manual-error-forwarding.js';
import mismatchedNodeName from './mismatched-node-name.js';
import missingDocComment from './missing-doc-comment.js';
import namedInterfacePort from './named-interface-port.js';
import nonstandardName from './nonstandard-name.js';
import redundantPortName from './redundant-port-name.js';
import tooManyConnections from './too-many-connections.js';
import tooManyFields from './too-many-fields.js';
import tooManyNodes from './too-many-nodes.js';
import tooManyPorts from './too-many-ports.js';
import unchainedConnections from './unchained-connections.js';
import unconventionalPort from './unconventional-port.js';

export const STYLE_RULES: readonly Rule[] = [
  handwrittenConstant,
  manualErrorForwarding,
  mismatchedNodeName,
  missingDocComment,
  namedInterfacePort,
  nonstandardName,
  redundantPortName,
  tooManyConnections,
  tooManyFields,
  tooManyNodes,
  tooManyPorts,
  unchainedConnections,
  unconventionalPort,
];
