import { programEndsOf, streamInto, type ProgramEnd } from '../../flow/index.js';
import type { Endpoint } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { nameIn } from '../support/library.js';
import { showPlace } from '../support/show-flow.js';
import { addressOf, showEndpoint } from '../support/show.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'unawaited-stream',
  group: 'runtime',
  severity: 'warning',
  summary: 'A stream leads to `:stop`, so the program ends at its first message instead of its last.',
  *check(file) {
    for (const network of file.networks) {
      for (const ending of programEndsOf(network)) {
        const stream = streamInto(ending);
        if (!stream) continue;
        yield describe(ending, stream);
        break;
      }
    }
  },
});

function describe(ending: ProgramEnd, stream: Endpoint): Report {
  const { network, end, stop } = ending;
  const place = showPlace(ending);
  const { file } = network;
  const when = file.release.has('unionStreams') ? 'as soon as it opens' : 'at its first item';
  const wait = `put a ${code(nameIn(file.release, 'streams.Wait'))} node before ${code(addressOf(end.port))}${place}`;
  const forEach = code(nameIn(file.release, 'streams.ForEach'));
  return {
    span: stop.span,
    message: `the stream from ${showEndpoint(network, stream.edge.from)}${place} ends the program ${when}`,
    hint: stream === end ? wait : `handle the items in a ${forEach} node, and ${wait}`,
  };
}
