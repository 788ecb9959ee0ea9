import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SCHEMA_FILE, schemaFaults } from './sarif-schema.js';
import { finding, findingFullOf, fullFinding, marked, report, ROOT, RULE } from './support.js';

const logOf = async (findings, context) => JSON.parse(await report('sarif', findings, context));
const runOf = async (findings, context) => (await logOf(findings, context)).runs[0];
const resultFor = async (one) => (await runOf([one])).results[0];
const region = (line, startColumn, endColumn) => ({ startLine: line, startColumn, endLine: line, endColumn });
const artifact = (uri) => ({ uri, uriBaseId: '%SRCROOT%' });
const physical = (uri, ...bounds) => ({
  physicalLocation: { artifactLocation: artifact(uri), region: region(...bounds) },
});

test('describes a finding with all its parts, from the root of the repository', async () => {
  const [{ partialFingerprints, ...result }] = (await runOf([fullFinding()], { cwd: `${ROOT}/src` })).results;
  assert.equal(Object.keys(partialFingerprints), ['nevaLint/v1']);
  assert.equal(result, {
    ruleId: 'some-rule',
    ruleIndex: 0,
    level: 'error',
    message: {
      text:
        '`load:res` sends `User`\nnote: [expects `Contact`](1)\nnote: [`zip` differs](2)\n' +
        'note: structs are compared by field\nhelp: convert it:\nload:res -> convert\nconvert -> mail:to',
    },
    locations: [physical('src/main.neva', 2, 2, 10)],
    relatedLocations: [
      { id: 1, ...physical('src/main.neva', 2, 14, 21), message: { text: 'expects `Contact`' } },
      { id: 2, ...physical('src/types.neva', 12, 7, 13), message: { text: '`zip` differs' } },
    ],
    fixes: [
      {
        description: { text: 'Rename the port' },
        artifactChanges: [
          {
            artifactLocation: artifact('src/main.neva'),
            replacements: [{ deletedRegion: region(2, 14, 21), insertedContent: { text: 'mail:cc' } }],
          },
        ],
        properties: { safe: true },
      },
    ],
  });
});

test('a clean run still names the tool, its rules and its unit of columns', async () => {
  const { $schema, version, runs } = await logOf([]);
  assert.match($schema, /sarif-schema-2\.1\.0\.json$/);
  assert.equal([version, runs[0].columnKind, runs[0].results], ['2.1.0', 'utf16CodeUnits', []]);
  const description = { text: RULE.summary };
  assert.equal(runs[0].tool.driver, {
    name: 'neva-lint',
    version: '1.2.3',
    semanticVersion: '1.2.3',
    rules: [
      {
        id: 'some-rule',
        shortDescription: description,
        fullDescription: description,
        help: description,
        defaultConfiguration: { level: 'error', enabled: true },
        properties: { tags: ['compile'] },
      },
    ],
  });
});

test('takes the help from the page, less its links to other pages', async () => {
  const rulePage = (id) => `# ${id}\n\nSee [\`other\`](other.md#why) and \`struct {}\`.\n`;
  const text = '# some-rule\n\nSee `other` and `struct {{}}`.';
  assert.equal((await runOf([], { rulePage })).tool.driver.rules[0].help, { text, markdown: text });
});

test('keeps descriptions within 1024 characters', async () => {
  const run = await runOf([], { result: { rules: [{ ...RULE, summary: '{'.repeat(600) }] } });
  assert.is(run.tool.driver.rules[0].fullDescription.text, `${'{{'.repeat(511)}…`);
});

test('findings are a successful run, and failures are not', async () => {
  assert.is((await runOf([fullFinding()])).invocations[0].executionSuccessful, true);
  assert.equal((await runOf([], { result: { failures: ['unreadable'], notices: ['no manifest'] } })).invocations, [
    {
      executionSuccessful: false,
      toolExecutionNotifications: [
        { level: 'error', message: { text: 'unreadable' } },
        { level: 'note', message: { text: 'no manifest' } },
      ],
    },
  ]);
});

test('text cannot become a placeholder or a link', async () => {
  const textFor = async (fields) => (await resultFor(finding('«a»', fields))).message.text;
  assert.is(await textFor({ message: 'struct {a} {0} ports[0]' }), 'struct {{a}} {{0}} ports[0]');
  assert.is(await textFor({ message: String.raw`[a](1) \[b\](2)` }), String.raw`\[a\](1) \\\[b\\\](2)`);
  const notes = [{ message: 'p[0] {}', location: marked('«a»') }];
  assert.is(await textFor({ notes }), 'wrong\nnote: [p\\[0\\] {{}}](1)');
});

test('encodes each segment of a path', async () => {
  const artifactFor = async (name) =>
    (await resultFor(finding(marked('«a»', name)))).locations[0].physicalLocation.artifactLocation;
  assert.equal(await artifactFor('a:b/é #?%[1].neva'), artifact('a%3Ab/%C3%A9%20%23%3F%25%5B1%5D.neva'));
  assert.equal(await artifactFor('../out side/[a].neva'), { uri: 'file:///out%20side/%5Ba%5D.neva' });
});

test('a byte order mark takes no column, and no fix can cover it', async () => {
  assert.equal((await resultFor(finding('\ufeffa «b»'))).locations, [physical('main.neva', 1, 3, 4)]);
  const fix = { title: 'Remove it', safe: true, edits: [{ start: 0, end: 1, text: '' }] };
  const { locations, fixes } = await resultFor(finding('«\ufeff»a', { fix }));
  assert.equal([locations, fixes], [[physical('main.neva', 1, 1, 1)], undefined]);
});

test('keeps to 25,000 results, drops warnings first and says so', async () => {
  const warnings = Array(25_000).fill(finding('«a»', { severity: 'warning' }));
  const { results, invocations } = await runOf([...warnings, finding('«b»'), finding('«c»')]);
  assert.is(results.length, 25_000);
  assert.equal(
    results.slice(-3).map(({ level }) => level),
    ['warning', 'error', 'error'],
  );
  assert.match(invocations[0].toolExecutionNotifications[0].message.text, '2 findings left out');
});

(SCHEMA_FILE ? test : test.skip)('passes the official schema', async () => {
  const twice = { message: 'here', location: marked('«a»') };
  const findings = [
    fullFinding(),
    findingFullOf(' é\\{0}[a](1)|^%\x1b\n\ud800'),
    finding(marked('«»', '../out side/[é]|^{}`.neva'), { severity: 'warning', notes: [twice, twice] }),
    finding('«a»', { rule: 'unlisted', fix: { title: 'Nothing', safe: true, edits: [] } }),
  ];
  const log = await logOf(findings, { rulePage: () => '# Page', result: { failures: ['a'], notices: ['b'] } });
  assert.equal(schemaFaults(log), []);
  assert.equal(schemaFaults(await logOf([])), []);

  log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'raw space';
  assert.is(schemaFaults(log).length, 1);
});

test.run();
