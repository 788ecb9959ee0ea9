import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SCHEMA_FILE, schemaFaults } from '../reporters/sarif-schema.js';
import { CLEAN as PUBLIC_RELAY } from '../support/samples.js';
import { AN_ERROR, MODULE, newRepository, run, scratch, snapshotOfProject, succeed, writeFiles } from './support.js';

const project = snapshotOfProject();
const gitUrl = `git+${pathToFileURL(project)}`;
const clone = path.join(scratch, 'clone');
const good = newRepository('good', MODULE);
const bad = newRepository('bad', { ...MODULE, ...AN_ERROR });

/** The declarations are checked too, and without the types of Node, which a consumer need not have. */
const COMPILE = [
  'node',
  path.resolve('node_modules/typescript/bin/tsc'),
  '--strict',
  '--module',
  'nodenext',
  '--target',
  'es2023',
];

/** The main job, and the rule pages that ship beside the code. */
function checkCommand(...command) {
  assert.match(succeed(good, ...command, 'src/'), 'Checked 2 files: no findings.');
  const { status, stdout } = run(bad, ...command, 'src/');
  assert.is(status, 1);
  assert.match(stdout, /^error\[unresolved-name\]: .*`rleay`.*\n --> src\/main\/main\.neva:4:12$/m);

  const log = JSON.parse(run(path.join(bad, 'src'), ...command, '--format', 'sarif').stdout);
  const [{ results, tool }] = log.runs;
  assert.is(results[0].locations[0].physicalLocation.artifactLocation.uri, 'src/main/main.neva');
  assert.equal(
    tool.driver.rules.filter(({ help }) => help.markdown),
    tool.driver.rules.filter(({ id }) => fs.existsSync(`rules-docs/${id}.md`)),
  );
  if (SCHEMA_FILE) assert.equal(schemaFaults(log), []);
}

/** Installs the package in a new project, which then runs the command and a typed program that uses the API. */
function checkDependency(name, source) {
  const consumer = writeFiles(path.join(scratch, name), {
    'package.json': '{ "private": true, "type": "module" }',
    ...MODULE,
    'consumer.ts': fs.readFileSync(new URL('consumer.ts', import.meta.url)),
  });
  succeed(consumer, 'npm', 'install', '--save-dev', source);
  checkCommand(path.join(consumer, 'node_modules/.bin/neva-lint'));
  assert.ok(JSON.parse(fs.readFileSync(path.join(consumer, 'node_modules/neva-lint/schema.json'))).properties.rules);
  assert.ok(fs.existsSync(path.join(consumer, 'node_modules/neva-lint/docs/integrations.md')));

  succeed(consumer, ...COMPILE, 'consumer.ts');
  assert.equal(JSON.parse(succeed(consumer, 'node', 'consumer.js')), {
    rules: ['unresolved-name'],
    line: 2,
    fromFiles: [],
    fits: [true, false],
  });
}

test('a fresh clone works after `npm install`, which changes no file', () => {
  succeed(scratch, 'git', 'clone', '--quiet', project, clone);
  succeed(clone, 'npm', 'install');
  assert.is(succeed(clone, 'git', 'status', '--porcelain'), '');
  checkCommand('node', path.join(clone, 'dist/cli.js'));
  assert.match(succeed(clone, 'npx', 'neva-lint', good), 'no findings');
  assert.match(succeed(clone, 'npm', 'test', '--', 'reporters/json'), /^[1-9]\d* passed, 0 failed$/m);
});

test('installs from a tarball', () => {
  const printed = succeed(clone, 'npm', 'pack');
  assert.match(printed, /^neva-lint-[\w.-]+\.tgz\n$/, 'pre-commit takes all that is printed for the name');
  checkDependency('from-tarball', path.join(clone, printed.trim()));
});

test('a plugin compiles against the installed package, passes its tests, and works when it is installed in turn', () => {
  const consumer = path.join(scratch, 'from-tarball');
  const source = writeFiles(path.join(consumer, 'plugin'), {
    'package.json': JSON.stringify({ name: '@acme/lint', version: '1.0.0', type: 'module', exports: './plugin.js' }),
    'plugin.ts': fs.readFileSync(new URL('plugin.ts', import.meta.url)),
  });
  succeed(source, ...COMPILE, '--declaration', '--exactOptionalPropertyTypes', 'plugin.ts');
  succeed(source, 'node', '--input-type=module', '--eval', "await (await import('./plugin.js')).test()");
  succeed(consumer, 'npm', 'install', '--save-dev', path.join(source, succeed(source, 'npm', 'pack').trim()));
  fs.rmSync(source, { recursive: true });

  writeFiles(consumer, { '.neva-lintrc': "plugins: '@acme/lint'", 'src/relay/relay.neva': PUBLIC_RELAY });
  const lint = (...args) => succeed(consumer, 'node_modules/.bin/neva-lint', '--format', 'concise', ...args);
  assert.is(lint(), 'src/relay/relay.neva:1:9: warning[acme/missing-doc] `Relay` has no doc comment\n');
  assert.is(lint('--fix'), '');
  assert.is(fs.readFileSync(path.join(consumer, 'src/relay/relay.neva'), 'utf8'), `// Relay: to do\n${PUBLIC_RELAY}`);
});

test('installs from a git URL', () => checkDependency('from-git', gitUrl));

test('installs globally from a git URL, as pre-commit 4.6.2 does', () => {
  const prefix = path.join(scratch, 'global');
  succeed(scratch, 'npm', 'install', '--global', '--allow-git=root', '--install-links', '--prefix', prefix, gitUrl);
  checkCommand(path.join(prefix, 'bin/neva-lint'));
});

test.run();
