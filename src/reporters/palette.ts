import type { ReportContext } from './reporter.js';

export type Paint = (text: string) => string;
export type Palette = Readonly<Record<'error' | 'warning' | 'note' | 'help' | 'frame' | 'strong', Paint>>;

const plain: Paint = (text) => text;

export async function loadPalette(level: ReportContext['colorLevel']): Promise<Palette> {
  if (level === 0) return { error: plain, warning: plain, note: plain, help: plain, frame: plain, strong: plain };
  const { Chalk } = await import('chalk');
  const { bold } = new Chalk({ level });
  return { error: bold.red, warning: bold.yellow, note: bold.cyan, help: bold.green, frame: bold.blue, strong: bold };
}
