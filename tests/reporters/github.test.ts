import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { finding, fullFinding, marked, report, ROOT } from './support.js';

test('writes one command, with the path from the root of the repository', async () => {
  assert.is(
    await report('github', [fullFinding()], { cwd: `${ROOT}/src` }),
    '::error title=neva-lint (some-rule),file=src/main.neva,line=2,endLine=2,col=2,endColumn=10::' +
      'src/main.neva:2:2: `load:res` sends `User`%0Anote: `zip` differs (src/types.neva:12:7)' +
      '%0Anote: structs are compared by field%0Ahelp: convert it:%0Aload:res -> convert%0Aconvert -> mail:to\n',
  );
});

test('leaves the columns out for a span of several lines', async () => {
  const output = await report('github', [finding('«a\nb»', { severity: 'warning' })]);
  assert.is(output, '::warning title=neva-lint (some-rule),file=main.neva,line=1,endLine=2::main.neva:1:1: wrong\n');
});

test('neither a message nor a file name can start a command or a property', async () => {
  const output = await report('github', [finding(marked('«a»', 'a,b::c%\n.neva'), { message: '%0A\r\n::error::x' })]);
  assert.match(output, ',file=a%2Cb%3A%3Ac%25%0A.neva,line=1,');
  assert.ok(output.endsWith(': %250A%0D%0A::error::x\n'));
  assert.is(output.split('\n').length, 2);
});

test('prints nothing without a finding', async () => assert.is(await report('github', []), ''));

test.run();
