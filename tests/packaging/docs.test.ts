// Follows the recipes of the docs with the built command.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { plugin, TICKING } from '../plugins/support.js';
import { BREAKING, commit, LAST_FILES_REMOVED, TWO_PACKAGES } from './commits.js';
import {
  A_FIXABLE_WARNING,
  AN_ERROR,
  env,
  MODULE,
  newRepository,
  run,
  scratch,
  succeed,
  writeFiles,
} from './support.js';

fs.mkdirSync(path.join(scratch, 'bin'));
fs.symlinkSync(path.resolve('dist/cli.js'), path.join(scratch, 'bin/neva-lint'));
env.PATH = path.join(scratch, 'bin') + path.delimiter + env.PATH;

const faulty = newRepository('faulty', { ...MODULE, ...AN_ERROR, ...A_FIXABLE_WARNING });

/** The code blocks under a heading. */
function blocks(page, heading) {
  const section = fs.readFileSync(`docs/${page}.md`, 'utf8').split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  return [...section.matchAll(/^```\w+\n([^]*?)^```$/gm)].map(([, code]) => code);
}

const workflow = (heading) => parse(blocks('integrations', heading)[0]);
const readJson = (name) => JSON.parse(fs.readFileSync(path.join(faulty, name), 'utf8'));

/** Runs a job's call of neva-lint, which must fail the job. */
function runJob(commands) {
  const { status, stdout } = run(
    faulty,
    'sh',
    '-c',
    commands.find((command) => command?.startsWith('neva-lint')),
  );
  assert.is(status, 1);
  return stdout;
}

test('the code scanning workflow prints the findings and writes the file that it uploads', () => {
  const { steps } = workflow('GitHub code scanning').jobs.scan;
  assert.match(runJob(steps.map((step) => step.run)), 'error[unresolved-name]');
  const { results } = readJson(steps.at(-1).with.sarif_file).runs[0];
  assert.equal(
    results.map(({ ruleId }) => ruleId),
    ['redundant-comparison', 'unresolved-name'],
  );
});

test('the annotations workflow prints a command for each finding', () => {
  const output = runJob(workflow('GitHub annotations').jobs.annotate.steps.map((step) => step.run));
  assert.match(
    output,
    /^::warning .*file=src\/flags\/flags\.neva,line=2,.*\n::error .*file=src\/main\/main\.neva,line=4,.*\n$/,
  );
});

test('the GitLab job writes the report that it declares', () => {
  const { script, artifacts } = workflow('GitLab Code Quality')['neva-lint'];
  runJob(script);
  assert.equal(
    readJson(artifacts.reports.codequality).map(({ severity }) => severity),
    ['minor', 'major'],
  );
});

test('the recipe for dependencies fails without them, and checks their uses once they are installed', () => {
  const command = workflow('Dependencies in CI').at(-1).run;
  const repository = newRepository('dependent', {
    'neva.yml': 'neva: 0.41.0\ndeps:\n  units: { path: example.org/units, version: v1 }\n',
    'trip/trip.neva': 'import { units:length }\n\npub const far length.Metres = 1.5\n',
  });
  const home = path.join(scratch, 'home');
  const errors = () => run(repository, 'env', `HOME=${home}`, 'sh', '-c', command).stdout.match(/^error\[.*?\]/gm);
  assert.equal(errors(), ['error[missing-dependency]']);
  writeFiles(path.join(home, 'neva/deps/example.org/units_v1'), {
    'neva.yml': 'neva: 0.41.0\n',
    'length/length.neva': 'pub type Metres int\n',
  });
  assert.equal(errors(), ['error[type-mismatch]']);
});
function withPlainHook(name, files) {
  const repository = newRepository(name, files);
  const [hook] = blocks('integrations', 'A plain git hook');
  fs.writeFileSync(path.join(repository, '.git/hooks/pre-commit'), hook, { mode: 0o755 });
  return repository;
}

for (const [name, edits, expected] of BREAKING) {
  test(`the plain git hook stops ${name}`, () => {
    const { isCommitted, output } = commit(withPlainHook(name, TWO_PACKAGES), edits);
    assert.not(isCommitted, output);
    assert.match(output, expected);
  });
}

test('the plain git hook passes a commit without Neva code, and one that removes the last of it', () => {
  assert.ok(commit(withPlainHook('unrelated', { ...MODULE, ...AN_ERROR }), { 'notes.txt': '' }).isCommitted);
  assert.ok(commit(withPlainHook('emptied', TWO_PACKAGES), LAST_FILES_REMOVED).isCommitted);
});

test('the plain git hook judges what is staged, not the working files', () => {
  const repository = withPlainHook('hooked', MODULE);
  const commitOnly = (staged, unstaged) => {
    succeed(writeFiles(repository, staged), 'git', 'add', '--all');
    return run(writeFiles(repository, unstaged), 'git', 'commit', '--message', 'Change');
  };

  const stopped = commitOnly(AN_ERROR, MODULE);
  assert.is(stopped.status, 1);
  assert.match(stopped.output, '--> src/main/main.neva:4:12');
  const passed = commitOnly(A_FIXABLE_WARNING, AN_ERROR);
  assert.is(passed.status, 0, passed.output);
  assert.match(passed.output, 'warning[redundant-comparison]');
});

test('the plain git hook finds a plugin that is installed in the project', () => {
  const repository = withPlainHook('plugged', {
    ...MODULE,
    '.gitignore': 'node_modules',
    '.neva-lintrc': 'plugins: team',
  });
  writeFiles(repository, { 'node_modules/team/index.js': `module.exports = ${plugin()};` });
  const { isCommitted, output } = commit(repository, { 'tick/main.neva': TICKING });
  assert.ok(isCommitted && output.includes('warning[team/no-tick]'), output);
});

test('the page on formats shows real output', () => {
  assert.fixture(blocks('output', 'Pretty').join(''), succeed(faulty, 'neva-lint', '--statistics', 'src/flags'));
  assert.fixture(blocks('output', 'Concise')[0], succeed(faulty, 'neva-lint', '--format', 'concise', 'src/flags'));
});

test('the page on formats names every field of a JSON finding', () => {
  const page = fs.readFileSync('docs/output.md', 'utf8');
  const table = page.slice(page.indexOf('\n## JSON\n'), page.indexOf('\n## SARIF\n'));
  const documented = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, names]) => names.match(/\w+/g));
  const [finding] = JSON.parse(run(faulty, 'neva-lint', '--format', 'json').stdout).findings;
  assert.equal(documented, Object.keys(finding));
});

test.run();
