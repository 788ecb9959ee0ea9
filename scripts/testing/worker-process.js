import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url));

let started = 0;

/** A process that runs test files from a bundle, one at a time. */
export class WorkerProcess {
  #child;
  #exit;
  #log;

  constructor(bundle) {
    // Unlike a pipe, a file holds all the output, in order, by the time the answer arrives.
    this.#log = `${bundle}.${started++}.log`;
    const log = fs.openSync(this.#log, 'a');
    this.#child = fork(WORKER, [bundle], {
      env: { ...process.env, FORCE_COLOR: undefined },
      execArgv: ['--enable-source-maps'],
      stdio: ['ignore', log, log, 'ipc'],
    });
    fs.closeSync(log);
    this.#exit = once(this.#child, 'exit');
  }

  /** `answer` is that of ./worker.js. There is none if the process ended, or was killed when the time was up. */
  async run(file, seconds) {
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), seconds * 1000);
    this.#child.send(file);
    const [answer] = await Promise.race([once(this.#child, 'message'), this.#exit.then(() => [])]);
    clearTimeout(timer);
    return { answer, timedOut: this.#child.killed, output: this.#takeOutput() };
  }

  /** Lets the process end by itself, so that the tests' `exit` handlers remove their scratch folders. */
  async stop() {
    if (this.#child.connected) this.#child.disconnect();
    const [status] = await this.#exit;
    return { status, output: this.#takeOutput() };
  }

  #takeOutput() {
    const output = fs.readFileSync(this.#log, 'utf8');
    fs.truncateSync(this.#log);
    return output;
  }
}
