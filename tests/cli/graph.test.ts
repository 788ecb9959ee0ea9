import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MANIFEST } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const inRepository = (name: string) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const DEADLOCK = inRepository('fixtures/deadlock');

const forward = (name: string, type = 'any') => `pub def ${name}(data ${type}) (res ${type}) { :data -> :res }\n`;
const MAIN = 'def Main(start any) (stop any) { :start -> :stop }\n';

const project = new Scratch({
  'neva.yml': MANIFEST,
  'app/main.neva': MAIN + forward('Helper'),
  'tool/main.neva': MAIN.replace(':start ->', ':start -> 42 ->'),
  'lib/one.neva': `${forward('Show', 'int')}${forward('Show', 'string')}${forward('Parse')}`,
  'only/a.neva': `${forward('Single')}#extern(int_inc)\npub def Native(data int) (res int)\n`,
  'broken/a.neva': `${forward('Fine')}def Main(start any (stop any) { :start -> :stop }\n`,
  'types/a.neva': 'pub type Id int\n',
  'junk/a.neva': '???\n',
  'hidden/a.neva': MAIN,
  '.gitignore': 'hidden/a.neva\n',
  '.git/HEAD': '',
});

function graph(args: string[], scratch = project) {
  const { status, stdout, stderr } = scratch.run(['graph', ...args]);
  assert.equal([status, stderr], [0, '']);
  return stdout;
}

function refusal(...args: string[]) {
  const { status, stdout, stderr } = project.run(['graph', ...args]);
  assert.equal([status, stdout], [2, '']);
  return stderr.replace(/^error: |\n$/g, '');
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

const textsIn = (svg: string) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&#?(\w+);/g, (_, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(name))),
  );

test('the picture in the documentation is what the command draws', () => {
  const svg = graph([DEADLOCK, '--format', 'svg']);
  assert.ok(
    svg === fs.readFileSync(inRepository('docs/images/deadlock.svg'), 'utf8'),
    'run: node dist/cli.js graph fixtures/deadlock --format svg > docs/images/deadlock.svg',
  );
  const texts = textsIn(svg);
  assert.is(texts.filter((text) => text === 'waits').length, 3);
  assert.ok(texts.includes('error: deadlock, line 14'));
  assert.match(svg, '<polygon fill="#ffffff" stroke="none"', 'it needs its own background on a dark page');
});

test('DOT joins ports, and marks the cycle by more than colour', () => {
  const dot = graph([DEADLOCK, '--format', 'dot']);
  const heavy = dot.split('\n').filter((line) => line.includes('<b>waits</b>') && line.includes('penwidth=3'));
  assert.equal(
    heavy.map((line) => line.trim().split(' [')[0]),
    ['n2:p2:s -> n7', 'n7 -> n3:p0:n', 'n3:p1:s -> n2:p1:n'],
  );
});

test('Mermaid names ports on arrows, and marks the cycle by more than colour', () => {
  const lines = graph([DEADLOCK, '--format', 'mermaid']).split('\n');
  assert.equal(
    lines.filter((line) => line.includes('==>')),
    [
      '  n2 ==>|"res →<br>int<br><b>waits</b>"| n7',
      '  n7 ==>|"→ data<br>int<br><b>waits</b>"| n3',
      '  n3 ==>|"res → right #35;1<br>int<br><b>waits</b>"| n2',
    ],
  );
});

test('every format shows an unused port, a missing slot, a guard and a bypass', () => {
  const faulty = new Scratch({
    'neva.yml': MANIFEST,
    'lib/a.neva': `import { strconv }
      pub def Faulty(text string, [more] int) ([res] int, err error) {
        atoi strconv.Atoi?
        merge FanIn<int>
        lock Lock<int>
        ---
        :more[*] -> merge:data[*]
        :text -> atoi -> lock:data
        lock -> :res[0]
        merge -> :res[2]
      }`,
  });
  for (const format of ['dot', 'mermaid', 'svg']) {
    const text = graph(['.', '--format', format], faulty);
    for (const words of [/sig unused #(35;)?1/, /1(\]|#93;) missing #(35;)?2/, /guard: error/, /bypass: int/]) {
      assert.match(text, words, `${format} lacks ${words}`);
    }
  }
});

/** Text that means something to DOT, XML, HTML, Markdown, Mermaid or a terminal, and how a picture shows it. */
const LITERALS: readonly (readonly [written: string, shown?: string])[] = [
  ['say "hi" and "]; n0 -> n1 ["'],
  [String.raw`\N \G \E \l \n \\N C:\\`],
  ['<b>bold</b> </td>> <br/> ]]> <!-- x -->'],
  ['<img src=x onerror=alert(1)>'],
  ['& &amp; &#60; &nbsp; &#x1b;'],
  ['#35; #quot; # {a|b} [c] (d)'],
  ['%% comment %%{init: {}}%%'],
  ['`code` **bold** _a_ ~~b~~ [c](d)'],
  ['end'],
  ['x direction LR'],
  ['style a fill:#f00; classDef b c:#d;'],
  ['fa:fa-car $$x^2$$ a@b.c'],
  ['www.example.com https://example.com'],
  ['ﬂ°°60¶ß é 漢字 😀'],
  ['one\ntwo\r\n\tthree', 'one<U+000A>two<U+000D><U+000A><U+0009>three'],
  ['\0\x1b[2J\x7f\x85', '<U+0000><U+001B>[2J<U+007F><U+0085>'],
  ['\u202e\u2028\ufffe\uffff', '<U+202E><U+2028><U+FFFE><U+FFFF>'],
];

const shownLiterals = LITERALS.map(([written, shown = written]) => `'${shown}'`);
const literals = new Scratch({
  'neva.yml': MANIFEST,
  'lib/a.neva': `pub def Texts(sig any) ([res] string) {
    end Pass<any>
    ---
    :sig -> end -> [${LITERALS.map(([written], slot) => `'${written}' -> :res[${slot}]`).join(', ')}]
  }`,
});

test('literals stay text in SVG, and so in the DOT that it is made from', () => {
  const texts = textsIn(graph(['.', '--format', 'svg'], literals));
  assert.equal(texts.filter((text) => text.startsWith("'")).sort(), shownLiterals.toSorted());
});

test('literals and names stay text in Mermaid', () => {
  const text = graph(['.', '--format', 'mermaid'], literals);
  const labels = [...text.matchAll(/^ {2}n\d+\[\/"<b>(.*)<\/b>"\/\]/gm)].map(([, label]) => label);
  const decoded = labels.map((label) => label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(Number(code))));
  assert.equal(
    decoded.map((label) => label.replaceAll('<wbr>', '')),
    shownLiterals,
  );
  for (const label of labels)
    assert.not.match(label.replace(/#\d+;|<wbr>/g, '.'), /["<>&#%`*_~[\\]|direction|style|classDef|www/);
  for (const label of decoded) assert.not.match(label, /\\n|\$\$|fa-\w|ﬂ°|¶ß/);
  assert.match(text, /^ {2}n\d+\["<b>end<\/b>/m);
});

test('the default is the only component, or else Main', () => {
  assert.match(graph(['only']), 'def Single');
  assert.match(graph(['app']), 'def Main');
  assert.match(graph(['app', '--component', 'Helper']), 'def Helper');
});

test('equal names are told apart by folder, and overloads by number', () => {
  assert.is(refusal('.'), '`Main` names 3 components; choose with --component: `app/Main`, `broken/Main`, `tool/Main`');
  assert.match(graph(['.', '--component', 'tool/Main']), '<42>');
  assert.is(
    refusal('lib', '--component', 'Show'),
    '`Show` names 2 components; choose with --component: ' +
      '`Show:1` for (data int) (res int), `Show:2` for (data string) (res string)',
  );
  assert.match(graph(['lib', '--component', 'Show:2']), '>string<');
});

test('without a match, the choices and the nearest name are given', () => {
  assert.match(refusal('lib'), /^there are 3 components and no `Main`; choose with --component: `Show:1` .*, `Parse`$/);
  assert.is(
    refusal('app', '--component', 'Helpr'),
    'there is no component `Helpr` (did you mean `Helper`?); choose with --component: `Main`, `Helper`',
  );
});

test('what cannot be drawn says why', () => {
  assert.is(refusal('only', '--component', 'Native'), '`Native` has no network: the runtime implements it');
  assert.match(refusal('broken'), /^`Main` cannot be parsed: broken\/a\.neva:2:\d+: \w/);
  assert.match(graph(['broken', '--component', 'Fine']), 'def Fine');
  assert.is(refusal('types'), 'there is no component with a network to draw');
  assert.match(refusal('junk'), /^there is no component with a network to draw: junk\/a\.neva:1:1: \w/);
  assert.match(refusal('hidden/a.neva'), /to draw: hidden\/a\.neva is not checked, because \.gitignore ignores it$/);
  assert.match(refusal('nowhere'), /^nowhere: /);
});

test('--output-file takes the picture, and never the place of source', () => {
  assert.is(graph(['app', '--output-file', 'out/main.dot']), '');
  assert.is(project.read('out/main.dot'), graph(['app']));
  assert.match(refusal('app', '--output-file', 'app/main.neva'), 'would overwrite app/main.neva');
});

test('the release and the configuration decide what is marked', () => {
  assert.match(graph(['tool', '--neva-version', '0.26']), 'error: ');
  assert.not.match(graph(['tool']), 'error: ');
  project.write({ 'quiet.json': '{ "rules": { "deadlock": "off" } }' });
  assert.not.match(graph([DEADLOCK, '--config', 'quiet.json']), 'waits');
});

test('20,000 connections are drawn as text, and refused as SVG', () => {
  const indices = Array.from({ length: 20_000 }, (_, index) => index);
  const nodes = indices.map((index) => `p${index} Pass<any>\n`).join('');
  const links = indices.map((index) => `p${index} -> ${index === 19_999 ? ':stop' : `p${index + 1}`}\n`).join('');
  const large = new Scratch({
    'neva.yml': MANIFEST,
    'main/a.neva': `def Main(start any) (stop any) {\n${nodes}---\n:start -> p0\n${links}}\n`,
  });
  assert.is(graph(['.', '--format', 'dot'], large).match(/ -> /g)?.length, 20_001);
  const { status, stderr } = large.run(['graph', '.', '--format', 'svg']);
  assert.is(status, 2);
  assert.match(stderr, /^error: the network is too large .*20001 arrows\); use --format dot/);
});

test.run();
