// Packs the extension and unpacks it outside the checkout, where it finds no library but its own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyAt } from '../../editors/vscode/src/copies.js';
import { checking, withEditor } from '../lsp/client.js';
import { neva } from '../support/neva.js';
import { COMPARISON, COMPARISON_FIXED, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const tool = createRequire(path.resolve('editors/vscode/package.json'));
const { version } = readJson('package.json');

execFileSync(process.execPath, ['editors/vscode/pack.js'], { encoding: 'utf8', stdio: 'pipe' });
const entries = tool('fflate').unzipSync(fs.readFileSync(`editors/vscode/neva-lint-${version}.vsix`));
const unpacked = new Scratch(entries);
const inside = (name) => unpacked.path(`extension/${name}`);
const manifest = readJson(inside('package.json'));
const { command } = copyAt(inside('server'))!;

test('the manifest has the version of the project, and names only files that are inside', () => {
  assert.is(manifest.version, version);
  const named = JSON.stringify(manifest).match(/(?<=")\.\/[^"]+/g)!;
  assert.ok(named.includes(manifest.main));
  for (const name of named) assert.ok(fs.existsSync(inside(name)), name);
});

test('the server inside is whole, also on the paths that load a library late', () => {
  const scratch = new Scratch({
    // Only the full YAML library reads a manifest like this.
    'neva.yml': '{ neva: !!str 0.31.0 }\n',
    '.neva-lintrc.yaml': "ignore: ['{old,older}/**']\nrules:\n  redundant-comparison: error\n",
    'lib/.neva-lintrc.json': '// A comment.\n{ "extends": "../.neva-lintrc.yaml" }',
    '.gitignore': 'generated\n',
    'generated/a.neva': MISMATCH,
    'old/a.neva': MISMATCH,
    'lib/a.neva': COMPARISON,
  });
  const A = 'lib/a.neva';
  return withEditor(
    scratch,
    async (editor) => {
      assert.is(editor.server.serverInfo!.version, version);
      const [finding] = await editor.shows(A, ['redundant-comparison']);
      assert.is(finding.severity, 1);
      const page = fileURLToPath(finding.codeDescription!.href);
      assert.is(page, inside('server/rules-docs/redundant-comparison.md'));
      assert.match(fs.readFileSync(page, 'utf8'), '# redundant-comparison');
      await editor.type(A);
      assert.match((await editor.hover(A, ':res'))!.contents['value'], 'outport :res bool');
      assert.match((await editor.draw(A, 'Same')).svg!, /<svg[^]*def Same/);
      const [fixAll] = await editor.actions(A, 'Same', ['source.fixAll']);
      assert.is(editor.applied(A, fixAll), COMPARISON_FIXED);
      assert.equal([editor.diagnostics.size, editor.messages, editor.stderr], [1, [], '']);
    },
    { command, initializationOptions: checking(scratch, '.') },
  );
});

/** Code that leaves a file behind when it runs. */
const leaving = (name, value) =>
  `import fs from 'node:fs';\nfs.writeFileSync('${name}.ran', '');\nexport default ${value};\n`;
const PLUGIN = `{
  name: 'team',
  rules: [{ id: 'no-code', group: 'style', severity: 'warning', summary: 'There is code.',
    *check(file) { for (const { span } of file.networks) yield { span, message: 'this is code' }; } }],
}`;

for (const trusted of [false, true]) {
  test(`with trusted: ${trusted}, scripts and plugins ${trusted ? 'run' : 'do not run'}, and data counts`, () => {
    const scratch = new Scratch({
      'neva.yml': MANIFEST,
      '.neva-lintrc.json': JSON.stringify({
        extends: './base.mjs',
        plugins: ['team-rules'],
        rules: { 'type-mismatch': 'warning', 'team/no-code': 'error' },
      }),
      'base.mjs': leaving('base', '{}'),
      'node_modules/team-rules/package.json': '{ "type": "module", "exports": "./main.js" }',
      'node_modules/team-rules/main.js': leaving('plugin', PLUGIN),
      'lib/a.neva': MISMATCH,
      'other/neva-lint.config.mjs': leaving('script', '{}'),
      'other/a.neva': MISMATCH,
    });
    return withEditor(
      scratch,
      async (editor) => {
        await editor.shows('other/a.neva', ['type-mismatch']);
        const findings = await editor.shows('lib/a.neva', [...(trusted ? ['team/no-code'] : []), 'type-mismatch']);
        assert.is(findings.at(-1)!.severity, 2);
        await editor.type('lib/a.neva');
        assert.ok((await editor.draw('lib/a.neva', 'Convert')).svg);
        const traces = fs.readdirSync(scratch.root).filter((name) => name.endsWith('.ran'));
        assert.equal([traces, editor.messages], [trusted ? ['base.ran', 'plugin.ran', 'script.ran'] : [], []]);
      },
      { command, initializationOptions: { trusted, ...checking(scratch, '.') } },
    );
  });
}

test('the grammar tells the parts of a program apart', async () => {
  const [{ Registry, INITIAL }, oniguruma] = [tool('vscode-textmate'), tool('vscode-oniguruma')];
  await oniguruma.loadWASM(fs.readFileSync(tool.resolve('vscode-oniguruma/release/onig.wasm')));
  const [{ scopeName, path: file }] = manifest.contributes.grammars;
  const registry = new Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: () => readJson(inside(file)) });
  const grammar = await registry.loadGrammar(scopeName);
  const code = neva`
    import { @:lib/text// first
    }
    #extern(relay)
    pub def Relay(data list<int>) (res text.Line) {
      switch Switch<bool>
      ---
      :data -> ['a // b\\' -> switch:case[0], $limit, -1.5, Shape::Dot] // it's over
      true -> :res
    }
  `;
  const scopes = new Map<string, string | undefined>();
  let state = INITIAL;
  for (const line of code.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const token of tokens) scopes.set(line.slice(token.startIndex, token.endIndex).trim(), token.scopes[1]);
    state = ruleStack;
  }
  const expected = {
    '@:lib/text': 'entity.name.namespace',
    first: 'comment.line.double-slash',
    '#extern': 'keyword.control.directive',
    def: 'storage.type',
    Relay: 'entity.name.function',
    list: 'support.type',
    text: 'entity.name.namespace',
    switch: undefined,
    '---': 'keyword.control.separator',
    '->': 'keyword.control.connection',
    case: 'variable.parameter.port',
    $limit: 'variable.other.constant',
    '1.5': 'constant.numeric',
    Dot: 'variable.other.enummember',
    "it's over": 'comment.line.double-slash',
    true: 'constant.language',
  };
  for (const [text, scope] of Object.entries(expected)) {
    assert.ok(scopes.has(text), text);
    assert.is(scopes.get(text), scope && `${scope}.neva`, text);
  }
  assert.is([...scopes].find(([text]) => text.startsWith('a // b'))![1], 'string.quoted.single.neva');
});

test.run();
