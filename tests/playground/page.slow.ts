// Uses the playground as a visitor would.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toFragment } from '../../playground/src/page/link.js';
import { neva } from '../support/neva.js';
import { startPlayground } from './browser.js';

let playground;
test.before(async () => void (playground = await startPlayground()));
test.after(() => playground?.stop());

const linkTo = (code) => toFragment({ program: { code, release: '0.41' } });
const textOf = (page, selector) => page.locator(selector).first().textContent();
const codeOf = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n');
const press = (page, name) => page.getByRole('button', { name }).first().click();
const settled = (page) => page.locator('[role=tabpanel][aria-busy=false]:visible').waitFor();
const sees = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/** Also fails on an error in the page, and on a request for anything but its three files. */
async function visit(
  use,
  { address = playground.address, fragment = '', prepare = async (_page) => {}, ...options } = {},
) {
  const context = await playground.browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const trouble: string[] = [];
  const own = ['', 'style.css', 'playground.js'].map((name) => new URL(name, address).href);
  context.on(
    'request',
    (request) => own.includes(request.url()) || request.url().startsWith('blob:') || trouble.push(request.url()),
  );
  context.on('weberror', (error) => trouble.push(String(error.error())));
  context.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  try {
    const page = await context.newPage();
    await prepare(page);
    await page.goto(address + fragment);
    await settled(page);
    await use(page);
    assert.equal(trouble, []);
  } finally {
    await context.close();
  }
}

async function choose(page, example) {
  await page.getByLabel('Example').selectOption(example);
  await settled(page);
}

test('a typed fault gets a finding, and its fix mends it, offline', () =>
  visit(async (page) => {
    await page.context().setOffline(true);
    await choose(page, 'Hello, World');
    const before = await codeOf(page);
    await page.locator('.cm-line', { hasText: 'println:res -> :stop' }).click();
    await page.keyboard.press('End');
    await page.keyboard.type('p');
    await sees(page, '#findings', 'unresolved-name');
    await settled(page);
    assert.match(await textOf(page, '.cm-lintRange-error'), 'stopp');
    assert.match(await textOf(page, '#canvas'), '#1');
    assert.is(await textOf(page, '#outcome'), 'refused');

    await press(page, /^Fix: /);
    await settled(page);
    assert.equal([await codeOf(page), await textOf(page, '#summary')], [before, 'none']);
    assert.equal([await textOf(page, '#outcome'), await textOf(page, '#output')], ['stops', 'Hello, World!\n']);
    assert.equal(
      [await textOf(page, '.token-keyword'), await textOf(page, '.token-string')],
      ['import', "'Hello, World!'"],
    );
  }));

test('a run is stepped through to its hang', () =>
  visit(async (page) => {
    await press(page, 'Go to the start');
    assert.equal([await textOf(page, '#output'), await page.isVisible('#waiting')], ['', false]);
    const seen: string[] = [];
    while (!(await page.isVisible('#waiting'))) {
      await press(page, 'Step forward');
      const [places, messages] = await Promise.all(
        ['.in-step', '.bubble'].map((part) => page.locator(part).allTextContents()),
      );
      const arrows = await page.locator('.edge.active').allTextContents();
      seen.push(
        [places.join(' to '), messages, arrows.join().replace(/\s+/g, ' '), await textOf(page, '#output')].join(' | '),
      );
    }
    assert.ok(seen.includes('2 to mul:right | 2 | int no more | '), seen.join('\n'));
    assert.ok(seen.includes('[one, switch:else] to mul:left | 1 | int held 2 | '), seen.join('\n'));
    assert.is(seen.at(-1), ' |  |  | 2\n');
    assert.is(await textOf(page, '#steps [aria-selected]'), 'The program hangs.');
    assert.match(await textOf(page, '#waiting'), 'holds 2 on mul:left');

    await press(page, 'Play');
    await sees(page, '#steps [aria-selected]', ':start → 2');
  }));

test('old code is upgraded, and one undo brings back the code and the release', () =>
  visit(async (page) => {
    await choose(page, 'Old code to upgrade');
    const state = async () => [await page.inputValue('#release'), await codeOf(page), await textOf(page, '#output')];
    const before = await state();
    await press(page, /^Upgrade/);
    await sees(page, '#notice', 'Upgraded');
    await settled(page);
    const [release, code, output] = await state();
    assert.equal([release, code.includes('streams.Range'), output], ['0.41', true, before[2]]);
    await press(page, 'Undo');
    await settled(page);
    assert.equal(await state(), before);
    await page.getByLabel('Release').selectOption('0.41');
    await sees(page, '#findings', 'syntax');
  }));

test('a copied link reopens the code in its release, also from a file', async () => {
  let link, code;
  await visit(
    async (page) => {
      await choose(page, 'Old code to upgrade');
      await page.getByLabel('Neva code').pressSequentially('// größer 語\n');
      await press(page, 'Copy link');
      await sees(page, '#notice', 'Copied');
      [link, code] = [await page.evaluate('navigator.clipboard.readText()'), await codeOf(page)];
    },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  );
  await visit(
    async (page) => {
      await sees(page, '#output', 'odd');
      assert.equal([await codeOf(page), await page.inputValue('#release')], [code, '0.31']);
    },
    { address: pathToFileURL(path.resolve('playground/dist/index.html')).href, fragment: new URL(link).hash },
  );
});

test('two types get a verdict and a counterexample, and have a link too', () =>
  visit(async (page) => {
    await page.getByRole('tab', { name: 'Types' }).click();
    for (const name of (await page.locator('#example option').allTextContents()).slice(1)) {
      await choose(page, name);
      assert.match(await textOf(page, '#verdict'), /^A (fits|does not fit) B$/, name);
    }
    await page.getByLabel('Type A').fill('(bool, 1..4)');
    await page.getByLabel('Type B').fill('(bool, 1..4) - (true, 3)');
    await sees(page, '#facts', '(true, 3) is in A, but not in B');
    await press(page, 'Swap');
    await sees(page, '#verdict', 'A fits B');
    await press(page, 'Copy link');
    await sees(page, '#notice', 'link');
    await page.reload();
    await sees(page, '#verdict', 'A fits B');
    assert.is(await page.inputValue('#sup'), '(bool, 1..4)');
  }));

test('markup from a link stays text in the editor, the findings, the picture and the run', async () => {
  const markup = '</text><img src=x onerror=alert(1)>';
  const code = neva`
    import { fmt }

    def Main(start any) (stop any) {
      println fmt.Println<string>
      ---
      :start -> '${markup}' -> println
      [println:res, println:err] -> :stop
    }
  `;
  await visit(
    async (page) => {
      for (const part of ['#editor', '#canvas', '#steps', '#output']) await sees(page, part, markup);
      assert.is(await page.locator('body :is(img, script, a)').count(), 0);
      await page.goto(playground.address + (await linkTo(code.replace('<string>', '<int>'))));
      await sees(page, '#findings', markup);
      assert.is(await page.locator('body :is(img, script, a)').count(), 0);
    },
    { fragment: await linkTo(code) },
  );
});

test('a damaged link is named, and the page works', async () =>
  visit(
    async (page) => {
      await sees(page, '#notice', 'This link cannot be opened: it is damaged');
      assert.is(await textOf(page, '#outcome'), 'hangs');
    },
    { fragment: (await linkTo('const answer int = 42\n')).slice(0, -5) },
  ));

test('a worker that does not answer is replaced, at the time limit or once the code has changed', () => {
  // No program is known to take for ever, so the worker is kept from hearing of one.
  const prepare = async (page) => {
    await page.clock.install();
    await page.addInitScript(`
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (request) {
        this.isStuck ||= request.argument.code?.includes('endless');
        if (this.isStuck) window.stuck = (window.stuck ?? 0) + 1;
        else postMessage.call(this, request);
      };`);
  };
  return visit(
    async (page) => {
      await page.getByLabel('Neva code').fill('// endless');
      await page.waitForFunction(() => globalThis.stuck === 1);
      await page.clock.fastForward(15_000);
      await sees(page, '#findings', 'it took more than 15 seconds');
      await page.getByLabel('Neva code').fill('// endless again');
      await page.waitForFunction(() => globalThis.stuck === 2);
      await choose(page, 'Hello, World');
      assert.is(await textOf(page, '#outcome'), 'stops');
    },
    { prepare },
  );
});

test('the keyboard alone reads a rule, steps, fixes and types', () =>
  visit(async (page) => {
    const tabTo = async (selector, key = 'Tab') => {
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        assert.ok(presses < 30, `${key} does not reach ${selector}`);
        await page.keyboard.press(key);
      }
    };
    const before = await codeOf(page);
    await tabTo('#findings .link[title]');
    await page.keyboard.press('Enter');
    await sees(page, 'dialog h1', 'one-shot-input');
    await page.keyboard.press('Escape');
    await tabTo('#steps');
    for (const key of ['Home', 'ArrowDown']) await page.keyboard.press(key);
    assert.match(await textOf(page, '#steps [aria-selected]'), ':start → 1');
    await tabTo('.cm-content', 'Shift+Tab');
    assert.is(await codeOf(page), before, 'passing through the editor changes nothing');

    for (const key of ['F8', 'Control+.']) await page.keyboard.press(key);
    await sees(page, '#outcome', 'stops');
    for (const key of ['Control+End', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('[\na\n]');
    assert.match(await codeOf(page), /\n\t\[\n\t\ta\n\t\]$/);
    await page.keyboard.press('Escape');
    await tabTo('#program-tab', 'Shift+Tab');
    await page.keyboard.press('ArrowRight');
    await sees(page, '#verdict', 'A does not fit B');
  }));

test('it fits a narrow screen, and follows the dark theme until told otherwise', () =>
  visit(
    async (page) => {
      for (const name of ['Types', 'Program']) {
        await page.getByRole('tab', { name }).click();
        assert.is(await page.evaluate('document.documentElement.scrollWidth'), 320, name);
      }
      const ink = () => page.evaluate("getComputedStyle(document.querySelector('#canvas text')).fill");
      assert.is(await ink(), 'rgb(228, 233, 240)');
      await press(page, 'Switch between light and dark');
      assert.is(await ink(), 'rgb(31, 35, 40)');
    },
    { viewport: { width: 320, height: 640 }, colorScheme: 'dark' },
  ));

test.run();
