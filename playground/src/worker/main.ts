// The worker answers one request at a time.
import { messageOf } from '../../../src/project/index.js';
import type { Request, Response } from '../protocol.js';
import { SERVICES } from './services.js';

const respond = (response: Response): void => postMessage(response);

addEventListener('message', async ({ data: { name, argument } }: MessageEvent<Request>) => {
  try {
    respond({ value: await SERVICES[name](argument as never) });
  } catch (error) {
    respond({ error: messageOf(error) });
  }
});
