import type { Endpoint } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf, showEndpoint } from '../support/show.js';
import { code } from '../support/words.js';
import { finishesOf, type Finish } from './support/finishes.js';
import { spellingIn } from './support/names.js';
import { streamInto } from './support/streams.js';

export default defineRule({
  id: 'unawaited-stream',
  group: 'runtime',
  severity: 'warning',
  summary: 'A stream leads to `:stop`, so the program ends at its first message instead of its last.',
  *check(file) {
    for (const network of file.networks) {
      for (const finish of finishesOf(network)) {
        const stream = streamInto(finish);
        if (!stream) continue;
        yield describe(finish, stream);
        break;
      }
    }
  },
});

function describe({ network, end, stop, place }: Finish, stream: Endpoint): Report {
  const { file } = network;
  const when = file.release.has('unionStreams') ? 'as soon as it opens' : 'at its first item';
  const wait = `put a ${code(spellingIn(file, 'streams.Wait'))} node before ${code(addressOf(end.port))}${place}`;
  const forEach = code(spellingIn(file, 'streams.ForEach'));
  return {
    span: stop.span,
    message: `the stream from ${showEndpoint(network, stream.edge.from)}${place} ends the program ${when}`,
    hint: stream === end ? wait : `handle the items in a ${forEach} node, and ${wait}`,
  };
}
