// The page's side of the worker. Whatever a program makes the linter do, the page can end it and start another.
import type { Request, Response, Services } from '../protocol.js';

const TIME_LIMIT_SECONDS = 15;
/** A new worker is slow at first, so work that is no longer wanted gets this long to finish. */
const GRACE_MILLISECONDS = 1000;

export class LinterWorker {
  private readonly script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: 'text/javascript' }));
  private worker: Worker | undefined = new Worker(this.script);
  private queue: Promise<unknown> = Promise.resolve();

  /** Rejects with an error in a person's words, and always if `signal` was aborted: no answer is ever stale. */
  ask<Name extends keyof Services>(
    name: Name,
    argument: Parameters<Services[Name]>[0],
    signal: AbortSignal,
  ): ReturnType<Services[Name]> {
    const answer = this.queue.then(async () => {
      signal.throwIfAborted();
      const response = await this.send({ name, argument }, signal);
      signal.throwIfAborted();
      if ('error' in response) throw new Error(response.error);
      return response.value;
    });
    this.queue = answer.catch(() => undefined);
    return answer as ReturnType<Services[Name]>;
  }

  private send(request: Request, signal: AbortSignal): Promise<Response> {
    const worker = (this.worker ??= new Worker(this.script));
    return new Promise((resolve) => {
      const finish = (response: Response): void => {
        timers.forEach(clearTimeout);
        signal.removeEventListener('abort', onAbort);
        resolve(response);
      };
      const giveUp = (error: string): void => {
        worker.terminate();
        this.worker = undefined;
        finish({ error });
      };
      const onAbort = (): void => void timers.push(setTimeout(giveUp, GRACE_MILLISECONDS, 'it is no longer wanted'));
      const timers = [setTimeout(giveUp, TIME_LIMIT_SECONDS * 1000, `it took more than ${TIME_LIMIT_SECONDS} seconds`)];
      signal.addEventListener('abort', onAbort);
      worker.onmessage = ({ data }: MessageEvent<Response>) => finish(data);
      worker.onerror = ({ message }) => giveUp(message || 'the browser did not start the worker');
      worker.postMessage(request);
    });
  }
}

/** Work of which only the latest counts. */
export class LatestOnly {
  private controller = new AbortController();

  /** Aborts the work before. */
  start(): AbortSignal {
    this.controller.abort();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }
}
