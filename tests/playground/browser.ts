// The playground as `npm run playground` serves it, in headless Chromium.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createInterface } from 'node:readline';

const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = process.env
    .PATH!.split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error('this test needs Chromium: install it, or name its program in CHROMIUM');
  return found;
}

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const [address] = /http:\/\/localhost:\d+\//.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error('the playground was not served');
}

export async function startPlayground() {
  const executablePath = findChromium();
  const server = spawn(process.execPath, ['playground/build.js', '--serve'], { stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => server.kill());
  const address = await addressOf(server);
  // The build has installed it, apart from the project's own packages.
  const { chromium } = createRequire(path.resolve('playground/package.json'))('playwright-core');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  return {
    address,
    browser,
    async stop() {
      server.kill();
      await browser.close();
    },
  };
}
