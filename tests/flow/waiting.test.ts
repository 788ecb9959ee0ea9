import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { awaitedNodes, flowWithout } from '../../src/flow/index.js';
import { neva } from '../support/neva.js';
import { flowIn } from './support.js';

test('`:stop` waits for what leads to it, lane by lane through a component', async () => {
  const flow = await flowIn(
    neva`
      def Main(start any) (stop any) {
        lanes Lanes
        near Pass<any>
        far Pass<any>
        del Del
        ---
        :start -> [near -> lanes:a, far -> lanes:b]
        lanes:x -> :stop
        lanes:y -> del
      }

      def Lanes(a any, b any) (x any, y any) {
        :a -> :x
        :b -> :y
      }
    `,
  );
  const names = [...awaitedNodes(flow, flow.network.output.inports[0].uses[0])].map(({ name }) => name);
  assert.equal(names.filter(Boolean), ['lanes', 'near', 'in']);
});

test('`:stop` is out of reach without the one port that leads to it', async () => {
  const flow = await flowIn(
    neva`
      import {
        strconv
      }

      def Main(start any) (stop any) {
        atoi strconv.Atoi
        del Del
        ---
        :start -> '1' -> atoi
        atoi:res -> :stop
        atoi:err -> del
      }
    `,
  );
  const atoi = flow.network.declared.get('atoi')!;
  assert.is(flowWithout(flow, atoi.port('out', 'res')!).answers, false);
  assert.is(flowWithout(flow, atoi.port('out', 'err')!).answers, true);
});

test.run();
