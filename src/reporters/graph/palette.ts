// Colour only repeats what words, shapes and line styles say.
import type { Arrow, BoxKind, Mark } from './picture.js';

export const COLORS = {
  paper: '#ffffff',
  ink: '#1f2328',
  line: '#57606a',
  faint: '#6e7781',
  socket: '#f6f8fa',
} as const;

export const FILLS: Record<BoxKind, string> = {
  'own-port': '#dafbe1',
  node: '#ddf4ff',
  constant: '#fff8c5',
  form: '#fbefff',
  fan: '#eaeef2',
  unknown: '#ffffff',
};

export interface Alarm {
  readonly name: string;
  readonly ink: string;
  readonly fill: string;
}

const ERROR: Alarm = { name: 'error', ink: '#cf222e', fill: '#ffebe9' };
const WARNING: Alarm = { name: 'warning', ink: '#9a6700', fill: '#fff1e5' };
export const ALARMS = [ERROR, WARNING];

export function alarmOf({ marks, stall }: { marks: readonly Mark[]; stall?: Arrow['stall'] }): Alarm | undefined {
  return stall || marks.some(({ isError }) => isError) ? ERROR : marks.length > 0 ? WARNING : undefined;
}
