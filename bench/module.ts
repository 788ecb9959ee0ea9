// Writes a Neva module of any size, made of small packages like those that people write.
import fs from 'node:fs';
import path from 'node:path';

export type Files = Readonly<Record<string, string>>;

const library = (id: number): string => `// Reading is one measurement of sensor ${id}.
pub type Reading struct {
	sensor string
	value int
	tags list<string>
}

pub const limit int = ${id + 10}

// IsHigh tells whether a reading is past the limit.
pub def IsHigh(data Reading) (res bool) {
	gt Gt
	---
	:data -> [.value -> gt:left, $limit -> gt:right]
	gt -> :res
}

// Label names the level of a reading.
pub def Label(data Reading) (res string) {
	is_high IsHigh
	ternary Ternary<string>
	---
	:data -> [is_high -> ternary:if, 'high' -> ternary:then, 'normal' -> ternary:else]
	ternary -> :res
}
`;

const program = (id: number): string => `import {
	fmt
	runtime
	streams
	@:sensor_${id}/readings
}

const log list<readings.Reading> = [
	{ sensor: 'a', value: ${id}, tags: ['indoor'] },
	{ sensor: 'b', value: 12, tags: [] },
]

def Main(start any) (stop any) {
	from_list streams.FromList<readings.Reading>
	map_label streams.Map<readings.Reading, string>{readings.Label}
	for_each streams.ForEach<string>{fmt.Println<string>}
	wait streams.Wait
	panic runtime.Panic
	---
	:start -> $log -> from_list -> map_label -> for_each
	for_each:res -> wait -> :stop
	for_each:err -> panic
}
`;

/** The file with the module's only fault, which shows that a run did its work. */
export const FAULTY_FILE = 'zz/fault.neva';
/** A file that another package imports. */
export const IMPORTED_FILE = 'sensor_0/readings/readings.neva';

export function moduleOf(lines: number): Files {
  const files: Record<string, string> = {
    [FAULTY_FILE]: 'pub def Wrong(data int) (res string) {\n\t:data -> :res\n}\n',
  };
  const linesPerSensor = (library(0) + program(0)).split('\n').length - 1;
  for (let id = 0; id * linesPerSensor < lines; id++) {
    files[`sensor_${id}/readings/readings.neva`] = library(id);
    files[`sensor_${id}/main.neva`] = program(id);
  }
  return files;
}

export function writeModule(folder: string, files: Files, release = '0.41.0'): string {
  for (const [name, text] of Object.entries({ 'neva.yml': `neva: ${release}\n`, ...files })) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}
