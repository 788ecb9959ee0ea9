// What is upgraded, from which release, and what is left to the user.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { upgrade } from './support.js';

const DOUBLE = neva`
  pub def Double(n int) (res int) {
    (:n * 2) -> :res
  }
`;

const DOUBLE_UPGRADED = neva`
  pub def Double(n int) (res int) {
    mul Mul
    ---
    :n -> [
      mul:left,
      2 -> mul:right,
    ]
    mul -> :res
  }
`;

test('without unsafe fixes nothing is rewritten, and a note says how to', async () => {
  const { main, notices } = await upgrade(DOUBLE, '0.31', { unsafe: false });
  assert.is(main, DOUBLE);
  assert.match(notices.join(), '`--fix --unsafe-fixes` upgrades code from Neva 0.31 to 0.41');
});

test('a release that still has some of the old forms is no target', async () => {
  assert.is((await upgrade(DOUBLE, '0.31', { to: '0.34' })).main, DOUBLE);
});

test('the manifest may be raised already, or lag behind the code', async () => {
  for (const release of ['0.26', '0.41']) assert.is((await upgrade(DOUBLE, release)).main, DOUBLE_UPGRADED);
});

test('old forms are rewritten in code that also uses the new library', async () => {
  const { main, errors } = await upgrade(
    neva`
      import { lists }

      pub def Collect(sig any) (res list<int>) {
        collect lists.FromStream<int>
        ---
        :sig -> 1..4 -> collect -> :res
      }
    `,
    '0.41',
  );
  assert.match(main, 'range -> collect -> :res');
  assert.equal(errors, []);
});

test('code that compiles in both releases is rewritten only if it would behave differently', async () => {
  const counted = 'pub def Ticks(items stream<int>) (res int) {\n  :items -> 1 -> :res\n}\n';
  assert.match((await upgrade(counted, '0.38')).main, '\t:items -> stream_data -> 1 -> :res\n');
  const same = counted.replace('stream<int>', 'list<int>');
  assert.equal((await upgrade(same, '0.38')).files, { 'neva.yml': 'neva: 0.38.0\n', 'main/main.neva': same });
});

test('a port whose struct took stream items still gets structs', async () => {
  const { main, errors } = await upgrade(
    'pub def Indexes(items stream<int>) (res struct { idx int }) {\n\t:items -> :res\n}\n',
    '0.39',
  );
  assert.match(main, ':items -> stream_items -> :res');
  assert.equal(errors, []);
});

test('what is chained to the inport of a constant stays where it is', async () => {
  const { main } = await upgrade(
    neva`
      pub def Stuck(n int) (res int) {
        sw Switch<int>
        ---
        0 -> sw:case[0] -> sw:data
        [:n, sw:else] -> :res
      }
    `,
    '0.31',
  );
  assert.match(main, '\tsw:case[0] -> [\n\t\tsw:data,\n\t\t0 -> sw:case[0],\n\t]\n');
});

test('a signal that was an empty struct may be of any type now', async () => {
  const { main, errors } = await upgrade(
    neva`
      import { fmt }

      pub def Both(a, b) (sig) {
        first fmt.Println
        second fmt.Println
        ---
        :a -> first
        :b -> second
        first -> { second -> :sig }
      }
    `,
    '0.26',
  );
  assert.match(main, 'lock Lock<any>');
  assert.equal(errors, []);
});

test('a mistake in current code is no reason for an upgrade', async () => {
  const code = 'pub def Show(data int)  (res string) { :data -> :res }\n';
  assert.is((await upgrade(code, '0.41')).main, code);
});

test('the manifest is raised only once the whole module is upgraded, and keeps its other text', async () => {
  const module = { 'neva.yml': "# ours\nneva: '0.31'\n", 'a/a.neva': DOUBLE, 'b/b.neva': DOUBLE };
  const first = await upgrade(module, '0.31', { paths: ['a'] });
  assert.equal(first.files, { ...module, 'a/a.neva': DOUBLE_UPGRADED });
  const second = await upgrade(first.files, '0.31');
  assert.equal(second.files, {
    'neva.yml': "# ours\nneva: '0.41.0'\n",
    'a/a.neva': DOUBLE_UPGRADED,
    'b/b.neva': DOUBLE_UPGRADED,
  });
});

test('CRLF line ends stay', async () => {
  const crlf = (text: string): string => text.replaceAll('\n', '\r\n');
  assert.is((await upgrade(crlf(DOUBLE), '0.31')).main, crlf(DOUBLE_UPGRADED));
});

test('new imports and types are named so that they mean the right thing in their file', async () => {
  const { main, errors } = await upgrade(
    neva`
      // What this file is for.

      import { @:lib/runtime, fmt }

      pub def Show(first bool, a runtime.Point, b runtime.Point) (res any) {
        println fmt.Println
        ---
        (:first ? :a : :b) -> println -> :res
      }
      //- lib/runtime/point.neva
      pub type Point struct { x int }
    `,
    '0.31',
  );
  for (const part of ['\tstd_runtime runtime\n', 'panic std_runtime.Panic', 'Ternary<runtime.Point>'])
    assert.match(main, part);
  assert.equal(errors, []);
});

test('a first import goes below the comment on the file, and above that on a declaration', async () => {
  const code =
    '// On the file.\n\n// On `Count`.\npub def Count(sig any) (res stream<int>) {\n\t:sig -> 1..3 -> :res\n}\n';
  assert.match(
    (await upgrade(code, '0.33')).main,
    '// On the file.\n\nimport {\n\tstreams\n}\n\n// On `Count`.\npub def',
  );
});

test('a helper is written once for a package', async () => {
  const values = (name: string): string =>
    `pub def ${name}(items stream<int>) (res int) {\n\t:items -> .data -> :res\n}\n`;
  const { files, errors } = await upgrade({ 'a/a.neva': values('A'), 'a/b.neva': values('B') }, '0.38');
  assert.is(Object.values(files).join('').split('def StreamData').length, 2);
  assert.equal(errors, []);
});

test('a constant stays, with its finding, where no trigger would keep the behaviour', async () => {
  const { files, main, errors } = await upgrade(
    neva`
      pub def Flood(n int) (res int) {
        [0, (:n + 1)] -> :res
      }
    `,
    '0.31',
  );
  assert.match(main, '\t[\n\t\t0,\n\t\tadd,\n\t] -> :res');
  assert.equal(
    errors.map(({ source, span, hint }) => [source.slice(span), hint !== undefined]),
    [['0', true]],
  );
  assert.is(files['neva.yml'], 'neva: 0.31.0\n');
});

test('a constant for a port that is read once a round of a loop stays too', async () => {
  const { errors } = await upgrade(
    neva`
      pub def Ten(from int) (res int) {
        count CountTo
        ---
        :from -> count:from
        10 -> count:limit
        count -> :res
      }

      def CountTo(from int, limit int) (res int) {
        Cond<int>, Inc<int>, Pass<int>
        ---
        [:from, inc] -> [cond:data, pass]
        (pass < :limit) -> cond:if
        cond:then -> inc
        cond:else -> :res
      }
    `,
    '0.31',
  );
  assert.equal(
    errors.map(({ source, span }) => source.slice(span)),
    ['10'],
  );
});

test('a line that needs the user is marked', async () => {
  const { main } = await upgrade(
    neva`
      import { fmt }

      type Mode enum { Fast, Slow }

      pub def Hold(items stream<int>, next any) (res stream<int>) {
        :next -> { :items -> :res }
      }

      pub def One(n int) (res stream<int>) {
        item Struct<stream<int>>
        ---
        :n -> [item:data, 0 -> item:idx, true -> item:last]
        item -> :res
      }

      pub def Show(modes list<Mode>) (res any) {
        fmt.Println
        ---
        :modes -> println -> :res
      }
    `,
    '0.31',
  );
  assert.match(main, '\t// TODO: in Neva 0.41 a stream has `Open` and `Close` messages too\n\t:next -> lock:sig');
  assert.match(main, '`streams.Just` or `streams.FromList`\n\titem -> :res');
  assert.match(main, '\t// TODO: Neva 0.41 prints this value differently from 0.31\n\t:modes -> println');
});

test('a faulty component is left as it is, and the others are upgraded', async () => {
  const faulty = 'pub def Half(n int) (res int) {\n\t(missing / 2) -> :res\n}\n';
  assert.is((await upgrade(`${faulty}\n${DOUBLE}`, '0.31')).main, `${faulty}\n${DOUBLE_UPGRADED}`);
});

test('an injected `ParseNum<float>` keeps its ports, and `.body` of a response is still a string', async () => {
  const { main, errors } = await upgrade(
    neva`
      import { errors, http, strconv }

      pub def Fetch(url string) (res float, err error) {
        get http.Get?
        parse errors.Must<string, float>{strconv.ParseNum<float>}
        ---
        :url -> get
        get:res -> .body -> parse -> :res
      }
    `,
    '0.31',
  );
  assert.match(main, 'get:res -> .body -> from_bytes -> parse -> :res');
  assert.match(main, 'def ParseNumHandler(data string) (res float, err error) {\n\tparse_float strconv.ParseFloat\n');
  assert.equal(errors, []);
});

test.run();
