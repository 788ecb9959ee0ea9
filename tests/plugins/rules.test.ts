// A plugin's rules work like the built-in ones.
import fs from 'node:fs';
import Ajv from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Linter } from '../../src/engine/index.js';
import { DISK } from '../../src/node/index.js';
import { Workspace } from '../../src/project/index.js';
import { SCHEMA_FILE, schemaFaults } from '../reporters/sarif-schema.js';
import { MISMATCH } from '../support/samples.js';
import { CONFIG, esm, FOUND, NO_TICK, project, reportNodes, rule, TICKING } from './support.js';

const NAMES = "options: { names: { default: ['tick'], description: 'The names to report.' } }";
const WITH_OPTION = rule('no-tick', reportNodes('options.names[0]'), NAMES);

test('a rule is on in every group, and is set by id, group, `all`, override and flag', () => {
  const scratch = project({ 'team.mjs': esm([rule('no-tick', reportNodes(), "group: 'style'")]) });
  const severityWith = (config: string, ...args: string[]) => {
    scratch.write({ '.neva-lintrc': CONFIG + config });
    return scratch.json(args).findings.find(({ rule }) => rule === 'team/no-tick')?.severity;
  };
  assert.is(severityWith(''), 'warning');
  assert.is(severityWith('rules: { style: off }'), undefined);
  assert.is(severityWith('rules: { all: error }'), 'error');
  assert.is(severityWith('rules: { all: off, team/no-tick: warn }'), 'warning');
  assert.is(severityWith('overrides: [{ files: main, rules: { team/no-tick: error } }]'), 'error');
  assert.is(severityWith('rules: { team/no-tick: off }', '--rule', 'team/no-tick=error'), 'error');
  const { status, stderr } = scratch.run(['--rule', 'team/no-tik=off']);
  assert.equal([status, stderr], [2, 'error: unknown rule `team/no-tik`; did you mean `team/no-tick`?\n']);
});

test('options reach the rule, `--print-config` and `explain`', () => {
  const scratch = project({
    'team.mjs': esm([WITH_OPTION]),
    '.neva-lintrc': `${CONFIG}rules: { team/no-tick: [error, { names: [tock] }] }`,
    'tock/main.neva': TICKING.replaceAll('tick', 'tock'),
  });
  assert.equal(scratch.json().brief, ['tock/main.neva:2 team/no-tick']);
  const printed = scratch.run(['--print-config', 'main']).stdout;
  const { plugins, rules } = JSON.parse(printed);
  assert.equal([plugins, rules['team/no-tick']], [['team.mjs'], ['error', { names: ['tock'] }]]);
  scratch.write({ 'printed.json': printed });
  assert.equal(scratch.json(['--config', 'printed.json', '--rule', 'style=off']).brief, scratch.json().brief);
  assert.match(scratch.run(['explain', 'team/no-tick']).stdout, 'names (default ["tick"]): The names to report.');
  assert.match(scratch.run(['explain']).stdout, /^ {2}team\/no-tick +warning +A test\.$/m);
  assert.match(scratch.run(['explain', 'no-tick']).stderr, 'did you mean `team/no-tick`?');
  assert.not.match(scratch.run(['explain', '--no-config']).stdout, 'team/');
});

test('`explain` tells of the built-in rules even if a plugin is broken', () => {
  const scratch = project({ 'team.mjs': '(' });
  assert.equal(scratch.run(['explain', 'syntax']).stderr, '');
  const { status, stdout, stderr } = scratch.run(['explain']);
  assert.equal([status, stdout.includes('deadlock'), stderr.includes('team.mjs')], [0, true, true]);
});

test('schema.json accepts plugins and the settings of their rules', () => {
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(fs.readFileSync('schema.json', 'utf8')));
  assert.ok(accepts({ plugins: ['a'], rules: { '@a/b/c': ['error', { max: 1 }] }, unfixable: ['a/b'] }));
  for (const config of [{ plugins: [1] }, { rules: { 'a/b': 'loud' } }, { rules: { ab: 'off' } }, { unfixable: 'ab' }])
    assert.not(accepts(config));
});

const commented = (comment: string) => TICKING.replace('\ttick', `\t// neva-lint-${comment}\n\ttick`);
const SUPPRESSED = {
  'team.mjs': esm(undefined, '@acme/team'),
  'main/main.neva': commented('disable-next-line @acme/team/no-tick -- a reason'),
  'group/main.neva': commented('disable-next-line redundancy'),
  'all/main.neva': commented('disable-next-line'),
  'range/main.neva': `${commented('disable @acme/team/no-tick')}// neva-lint-enable\n`,
};

test('comments suppress a rule, and those that name it are left alone while its plugin is not loaded', () => {
  const scratch = project(SUPPRESSED);
  assert.equal(scratch.json().brief, []);
  scratch.write({ 'team.mjs': "throw new Error('it was run');" });
  const { brief, stderr } = scratch.json(['--no-config', '--fix', '--unsafe-fixes']);
  // Nothing in these two files tells of a plugin.
  assert.equal(brief, ['all/main.neva:2 unused-suppression', 'group/main.neva:2 unused-suppression']);
  assert.equal([stderr, scratch.read('main/main.neva')], ['', SUPPRESSED['main/main.neva']]);
});

test('a comment that misspells a rule or hides nothing is reported', () => {
  const scratch = project({
    'main/main.neva': commented('disable-next-line team/no-tik'),
    'tock/main.neva': commented('disable-next-line team/no-tick').replace(/(?<!-)tick/g, 'tock'),
  });
  const { brief, findings } = scratch.json();
  assert.equal(brief, [
    'main/main.neva:2 invalid-suppression',
    'main/main.neva:3 team/no-tick',
    'tock/main.neva:2 unused-suppression',
  ]);
  assert.is(findings[0].hint, 'did you mean `team/no-tick`?');
});

test('without trust, data counts and no code runs', async () => {
  const scratch = project({
    ...SUPPRESSED,
    '.neva-lintrc': `${CONFIG}extends: base.cjs\nrules: { compile: warning, '@acme/team/no-tick': [error, { a: 1 }] }`,
    'team.mjs': "throw new Error('it was run');",
    'base.cjs': "throw new Error('it was run');",
    'lib/lib.neva': MISMATCH,
    'group/neva-lint.config.mjs': "throw new Error('it was run');",
  });
  const options = { workspace: new Workspace(DISK), cwd: scratch.root, rules: { 'a/b': 'off' } } as const;
  const linter = new Linter({ ...options, trusted: false });
  const { findings, failures, notices } = linter.lint(await linter.select(['.']));
  assert.equal(
    [findings.map(({ rule, severity }) => `${rule} ${severity}`), failures],
    [['type-mismatch warning'], []],
  );
  assert.equal(
    notices.map((notice) => notice.replace(' is not run, because the workspace is not trusted', '')),
    ['./team.mjs', 'base.cjs', 'group/neva-lint.config.mjs'],
  );
});

test('a baseline hides its findings, and is not stale while the plugin is not loaded', () => {
  const scratch = project();
  scratch.run(['--write-baseline', 'baseline.json']);
  scratch.write({ 'new/main.neva': TICKING });
  assert.equal(scratch.json(['--baseline', 'baseline.json']).brief, ['new/main.neva:2 team/no-tick']);
  assert.is(scratch.json(['--baseline', 'baseline.json', '--no-config']).stderr, '');
});

const fixing = (edits: string, safe = true) =>
  esm([rule('no-tick', reportNodes("'tick'", `fix: { title: 'Mend it', safe: ${safe}, edits: ${edits} }`))]);
const RENAME = "[...file.text.matchAll(/tick/g)].map(({ index }) => ({ start: index, end: index + 4, text: 'relay' }))";

test('`false` stands for no fix, hint or notes', () => {
  const { brief, stderr } = project({
    'team.mjs': esm([rule('no-tick', reportNodes("'tick'", 'fix: false, hint: false, notes: false'))]),
  }).json();
  assert.equal([brief, stderr], [FOUND, '']);
});

test('safe and unsafe fixes are applied when they are asked for', () => {
  const after = (files: Record<string, string>, ...args: string[]) => {
    const scratch = project(files);
    assert.is(scratch.run(['--fix', ...args]).status, 0);
    return scratch.read('main/main.neva');
  };
  const renamed = TICKING.replaceAll('tick', 'relay');
  assert.is(after({ 'team.mjs': fixing(RENAME) }), renamed);
  assert.is(after({ 'team.mjs': fixing(RENAME) }, '--cache'), renamed);
  assert.is(after({ 'team.mjs': fixing(RENAME, false) }), TICKING);
  assert.is(after({ 'team.mjs': fixing(RENAME, false) }, '--unsafe-fixes'), renamed);
  assert.is(after({ 'team.mjs': fixing(RENAME), '.neva-lintrc': `${CONFIG}unfixable: team/no-tick` }), TICKING);
});

const BAD_EDITS: Record<string, [edits: string, error?: string]> = {
  'adds an error': ["[{ ...node.nameSpan, text: 'relay' }]"],
  'leaves its finding': ["[{ start: 0, end: 0, text: '// mended\\n' }]"],
  'loses a comment': [`[...${RENAME}, { start: file.text.indexOf('//'), end: file.text.length, text: '' }]`],
  overlaps: ["[{ ...node.span, text: '' }, { ...node.nameSpan, text: '' }]", 'the edits of a fix overlap'],
  'lies outside': ["[{ start: 0, end: 999, text: '' }]", 'an edit lies outside the file: 0 to 999'],
  'has no text': ['[node.span]', 'the text of an edit must be a string, but is missing'],
  'splits a character': ["[{ start: file.text.length - 2, end: file.text.length, text: '' }]", 'cuts a character'],
};

for (const [name, [edits, error]] of Object.entries(BAD_EDITS)) {
  test(`a fix that ${name} is refused, and its finding stays`, () => {
    const code = `${TICKING}// 🙂\n`;
    const scratch = project({ 'team.mjs': fixing(edits), 'main/main.neva': code });
    const { brief, findings, status, stderr } = scratch.json(['--fix']);
    assert.equal([brief, findings[0].fix, status, scratch.read('main/main.neva')], [FOUND, null, error ? 2 : 0, code]);
    if (error) assert.match(stderr, error);
  });
}

test('each rule that misbehaves is named, and stops nothing else', () => {
  const at = (span: string, more = '') => `yield { span: ${span}, message: 'm', ${more} };`;
  const start = '{ start: 0, end: 1 }';
  const faults: [body: string, reason: string | RegExp, more?: string][] = [
    ["throw new Error('boom');", /boom \(team\.mjs:\d+\)$/],
    ["throw new Error('boom');", 'boom'],
    ['throw Object.create(null);', 'it threw an object that is no `Error`'],
    ['file.networks[0].nodes.pop();', /Cannot (delete|remove).* \(team\.mjs:\d+\)$/],
    ['file.networks[0].edges[0].type.fits(1);', /`fits` takes .* \(team\.mjs:\d+\)$/],
    ["options.names.push('a');", 'not extensible', NAMES],
    ['', '`check` cannot be async', "async check() { throw new Error('late'); }"],
    ['', '`check` cannot be async', 'async *check() {}'],
    ['', 'the result of `check` must be a list of reports', 'check() {}'],
    [at('{ start: 5, end: 9999 }'), 'the span of a report lies outside the file: 5 to 9999'],
    [at('{ start: -1, end: 2 }'), 'lies outside the file'],
    [at('{ start: 3, end: 2 }'), 'ends before it starts'],
    [at('{ start: NaN, end: 2 }'), '`start` in the span of a report must be a whole number, but is `NaN`'],
    [at('undefined'), 'the span of a report must be `{ start, end }`, but is missing'],
    [at(start, 'message: 7'), 'the message of a report must be a string, but is `7`'],
    [at(start, "notes: [{ message: 'm', span: { start: 0, end: 9999 } }]"), 'the span of a note lies outside'],
    ["yield 'bad';", 'a report must be `{ span, message }`'],
    [`for (;;) ${at(start)}`, 'it has more than 10,000 reports for one file'],
  ];
  const rules = faults.map(([body, , more], index) => rule(`bad-${index}`, body, more));
  const partly = rule('partly', `yield null; ${reportNodes()} throw new Error('later');`);
  const scratch = project({
    'team.mjs': esm([...rules, partly, NO_TICK]),
    'lib/lib.neva': MISMATCH,
  });
  const { status, brief, stderr } = scratch.json();
  assert.equal([status, brief], [2, [...FOUND, 'main/main.neva:2 team/partly', 'lib/lib.neva:2 type-mismatch'].sort()]);
  const lines = stderr.split('\n').filter((line) => line.includes('main.neva'));
  assert.is(lines.length, faults.length + 1);
  for (const [index, [, reason]] of faults.entries()) {
    const head = `error: main/main.neva: the rule \`team/bad-${index}\` failed: `;
    assert.match(lines.find((line) => line.startsWith(head)) ?? stderr, reason);
  }
});

test('a rule that throws keeps no fix from being applied', () => {
  const scratch = project({
    'team.mjs': esm([rule('bad', "throw new Error('boom');", "group: 'compile', severity: 'error'")]),
    'main/main.neva': `import { fmt }\n\n${TICKING}`,
  });
  assert.is(scratch.run(['--fix']).status, 2);
  assert.is(scratch.read('main/main.neva'), TICKING);
  assert.is(scratch.run(['trace']).status, 0);
});

test("a plugin's error is not taken for the compiler's", () => {
  const scratch = project({
    'neva.yml': 'neva: 0.38.0\n',
    'team.mjs': esm([rule('no-tick', reportNodes(), "group: 'compile', severity: 'error'")]),
  });
  assert.equal(scratch.json().brief, FOUND);
  assert.is(JSON.parse(scratch.run(['trace', '-f', 'json']).stdout).programs[0].outcome, 'stops');
});

test('every format names the rule, and shows its text as text', () => {
  const text = JSON.stringify('\x1b[2J\u202e[a](b) <b>\n::error::x');
  const fix = `fix: { title: ${text}, safe: true, edits: ${RENAME} }`;
  const parts = `[{ span: node.nameSpan, message: ${text} }]`;
  const report = `message: ${text}, hint: ${text}, labels: ${parts}, notes: ${parts}, ${fix}`;
  const metadata = `summary: ${text}, description: ${text}, url: 'https://example.org/no-tick', group: 'style'`;
  const scratch = project({ 'team.mjs': esm([rule('no-tick', reportNodes("'tick'", report), metadata)]) });
  const formats = ['pretty', 'concise', 'json', 'github', 'gitlab', 'sarif'].map((format) => ['-f', format]);
  for (const args of [...formats, ['explain'], ['explain', 'team/no-tick'], ['graph', 'main']]) {
    const { stdout } = scratch.run(args);
    assert.match(stdout, 'team/no-tick');
    assert.not(stdout.includes('\x1b') || stdout.includes('\u202e') || /^::error::x/m.test(stdout), stdout);
  }
  const log = JSON.parse(scratch.run(['-f', 'sarif']).stdout);
  const { helpUri, help, defaultConfiguration } = log.runs[0].tool.driver.rules[log.runs[0].results[0].ruleIndex];
  assert.equal(
    [helpUri, help.markdown, defaultConfiguration.enabled],
    ['https://example.org/no-tick', undefined, true],
  );
  assert.match(help.text, '\\[a\\](b)');
  if (SCHEMA_FILE) assert.equal(schemaFaults(log), []);
});

test.run();
