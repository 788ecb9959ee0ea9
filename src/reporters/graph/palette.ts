// Colour only repeats what words, shapes and line styles say.
import type { Arrow, BoxKind, Marked } from './picture.js';

export const COLORS = {
  background: '#ffffff',
  text: '#1f2328',
  line: '#57606a',
  faint: '#6e7781',
  cell: '#f6f8fa',
} as const;

export const FILLS: Record<BoxKind, string> = {
  'own-port': '#dafbe1',
  node: '#ddf4ff',
  constant: '#fff8c5',
  form: '#fbefff',
  fan: '#eaeef2',
  unknown: '#ffffff',
};

export interface Highlight {
  readonly name: string;
  readonly color: string;
  readonly fill: string;
}

const ERROR: Highlight = { name: 'error', color: '#cf222e', fill: '#ffebe9' };
const WARNING: Highlight = { name: 'warning', color: '#9a6700', fill: '#fff1e5' };
export const HIGHLIGHTS = [ERROR, WARNING];

export function highlightOf({ marks, blockage }: Marked & Pick<Partial<Arrow>, 'blockage'>): Highlight | undefined {
  return blockage || marks.some(({ isError }) => isError) ? ERROR : marks.length > 0 ? WARNING : undefined;
}
