import { matchRelease, NEWEST_RELEASE } from '../../src/releases/index.js';
import { editText, parse, SourceFile, type Fix, type SyntaxTree } from '../../src/syntax/index.js';

export const treeOf = (text: string, release = NEWEST_RELEASE.name): SyntaxTree =>
  parse(new SourceFile('test.neva', text), matchRelease(release)!.release);

/** A component around the lines of a body. */
export const body = (...lines: string[]) =>
  `def Job(a int) (b int) {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;

export const applyFix = (text: string, fix: Fix): string => editText(text, fix.edits);

/** Every node of a tree that has a span. */
export function* spansIn(value: any): Generator<{ start: number; end: number }> {
  if (typeof value !== 'object' || value === null || value instanceof SourceFile) return;
  if ('start' in value) yield value;
  for (const child of Object.values(value)) yield* spansIn(child);
}

/** A file with most of the syntax of its release, to be damaged by tests. */
export const SAMPLES: Record<string, string> = {
  '0.31': `import { fmt, geo @:lib/geo }

pub type Mode enum { Fast, Slow }
type Key int | string
type Order<T> struct {
	id Key
	items list<T>
}

const limits dict<list<int>> = { low: [1, -2], high: [] }
const title string = 'daily report'

// Sorts one order.
#extern(int sort_ints, string sort_strings)
pub def Sort<T int | string>([parts] T) (res T)

interface IStep(data) (res int)

def Main(start any) (stop any) {
	fmt.Println<any>, sort Sort<int>
	#bind(title)
	wrap geo.Wrap{step Step}?
	---
	:start -> 1..5 -> .data -> switch {
		1 -> { 'one' -> println }
		(2 + $geo.top) -> sort:parts[0]
		_ -> wrap
	}
	[sort, wrap:res] -> [
		Mode::Fast -> :stop,
		log
	]
	(ok ? a : b) -> c
	:parts => sort:parts
}
`,
  '0.41': `import {
	fmt // printing
	geo @:lib/geo
}

pub type Shape union {
	Dot
	Circle float
}

type Order<T> struct {
	id int
	items list<T>
}

const round Shape = Shape::Circle(1.5)
const names list<string> = [
	'ann',
	'bo',
]

interface IStep(
	data int,
	[parts] string,
) (int)

def Main(start any) (stop any) {
	println fmt.Println<any>?
	#bind_type(list<int>)
	wrap geo.Wrap<int>{
		step Step
	}
	---
	// Both at once.
	:start -> [
		'hello' -> println:data,
		$geo.top -> .pos.x -> wrap:parts[0],
	]
	[println:res, wrap] -> maybe<int>::None -> :stop
	:parts[*] -> wrap:parts[*]
}

def Last(data int) (res int) {
	:data -> :res
}
`,
};
