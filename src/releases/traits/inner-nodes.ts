// The names of the nodes inside the components that the library writes in Neva. A dependency of one of these names
// replaces that node.
import type { ReleaseRange } from '../range.js';

/** Interface nodes are left out. From 0.29 a dependency is handed down, so a row holds the names at every depth. */
// prettier-ignore
export const INNER_NODES: readonly (readonly [components: string, nodes: string, releases: ReleaseRange])[] = [
  ['Filter streams.Filter', 'cond l2s s2l split', '..0.39'],
  ['streams.Filter', 'classify data_union done_output else_output emit event_switch hold route signals split then_output turn', '0.40..0.40'],
  ['streams.Filter', 'classify data_union else_output emit event_switch fan_in hold route split then_output turn', '0.41..'],
  ['For', 'first lock1 lock2 pass1 pass2', '..0.28'],
  ['For streams.ForEach', 'cond eq first lock1 lock2 pass pass1 pass2', '0.29..0.39'],
  ['streams.ForEach', 'event_switch hold hold_signals turn', '0.40..0.40'],
  ['streams.ForEach', 'event_switch fan_in hold turn', '0.41..'],
  ['Gate', 'if lock switch', '0.34..'],
  ['If', 'switch', '0.34..'],
  ['Map', 'fanOut wrap', '..0.31'],
  ['Map streams.Map', 'wrap', '0.32..0.39'],
  ['streams.Map', 'data_union event_switch output turn', '0.40..'],
  ['Reduce', 'acc fanOut', '..0.28'],
  ['Reduce streams.Reduce', 'acc', '0.29..0.39'],
  ['streams.Reduce', 'acc del_open switch', '0.40..0.40'],
  ['streams.Reduce', 'accumulate del switch', '0.41..'],
  ['Split streams.Split', 'cond', '..0.39'],
  ['streams.Split', 'classify data_union done_output else_output emit event_switch hold route signals then_output turn', '0.40..0.40'],
  ['streams.Split', 'classify data_union else_output emit event_switch fan_in hold route then_output turn', '0.41..'],
  ['Tap', 'lock', '..0.31'],
  ['Tap', 'lock proxy1 proxy2', '0.32..0.33'],
  ['Tap', 'del race', '0.34..'],
  ['Wait streams.Wait', 'del', '..0.33'],
  ['streams.Wait', 'del s', '0.34..0.39'],
  ['streams.Wait', 'switch', '0.40..'],
  ['errors.Lift', 'del new', '..0.33'],
  ['errors.Lift', 'del new s', '0.34..0.40'],
  ['errors.Lift', 'del new switch', '0.41..'],
  ['errors.Must', 'panic', '..'],
  ['sync.Sync', 'fan_in lock turn', '..'],
];
