// Components, written in Neva, that do what an earlier release had built in.
import type { Helper } from './scope.js';

/** In its text, `%Name` is a library entity and `%%` is the helper's own name. */
const helper = (name: string, text: string): Helper => ({
  name,
  declare: (own, scope) => text.replaceAll('%%', own).replace(/%([\w.]+)/g, (_, entity) => scope.library(entity)),
});

export const STREAM_DATA = helper(
  'StreamData',
  `// %% sends the value of each item of a stream.
  def %%<T>(data stream<T>) (res T) {
    switch %Switch<stream<T>>
    ---
    :data -> [switch:data, stream<T>::Data -> switch:case[0] -> :res]
  }`,
);

/** Counting down beside the items keeps `last` in step with them, which a fan-in of `Data` and `Close` would not. */
export const STREAM_ITEMS = helper(
  'StreamItems',
  `// %% sends each item of a stream with its index, and whether it is the last.
  // It starts once the stream has ended.
  def %%<T>(data stream<T>) (res %%Result<T>) {
    from_stream %lists.FromStream<T>
    from_list %streams.FromList<T>
    enumerate %streams.Enumerate<T>
    len %Len
    countdown %streams.Range
    zip %streams.Zip<%streams.Enumerated<T>, int>
    switch %Switch<stream<%streams.ZipResult<%streams.Enumerated<T>, int>>>
    pair %Pass<%streams.ZipResult<%streams.Enumerated<T>, int>>
    is_last %Eq<int>
    item %Struct<%%Result<T>>
    ---
    :data -> from_stream
    from_stream -> [from_list, len, 0 -> countdown:to]
    from_list -> enumerate -> zip:left
    len -> countdown:from
    zip -> [switch:data, stream<any>::Data -> switch:case[0] -> pair]
    countdown -> zip:right
    pair -> [.left.item -> item:data, .left.idx -> item:idx, .right -> is_last:left, 1 -> is_last:right]
    is_last -> item:last
    item -> :res
  }

  type %%Result<T> struct {
    data T
    idx int
    last bool
  }`,
);

export const STREAM_OPENS = helper(
  'StreamStart',
  `// %% sends a signal at the start of each stream.
  def %%(data stream<any>) (res any) {
    switch %Switch<stream<any>>
    ---
    :data -> [switch:data, stream<any>::Open -> switch:case[0] -> :res]
  }`,
);

/** For releases whose streams have no `Open`. */
export const FIRST_ITEMS = helper(
  'StreamStart',
  `// %% sends a signal at the start of each stream.
  def %%(data stream<any>) (res any) {
    switch %Switch<int>
    ---
    :data -> [.idx -> switch:data, 0 -> switch:case[0] -> :res]
  }`,
);

/** For library components that went without a successor, by library name. They have the same ports. */
export const LIBRARY_HELPERS: Readonly<Partial<Record<string, Helper>>> = {
  Accumulator: helper(
    'Accumulator',
    `// %% sends \`init\` and each update on \`cur\`, and the last update on \`res\` too.
    def %%<T>(init T, upd T, last bool) (cur T, res T) {
      update %Pass<T>
      cond %Cond<T>
      ---
      :upd -> [update, cond:data]
      [:init, update] -> :cur
      :last -> cond:if
      cond:then -> :res
    }`,
  ),
};

/** `type` has two or more members, as every enum has. */
export function memberNames(type: string, members: readonly string[]): Helper {
  const cases = members
    .slice(0, -1)
    .map((member, slot) => `${type}::${member} -> match:if[${slot}], '${member}' -> match:then[${slot}]`);
  const names = helper(
    `${type.replace(/^.*\./, '')}Name`,
    `// %% sends the name of a tag.
    def %%(data ${type}) (res any) {
      match %Match<any>
      ---
      :data -> [match:data, ${cases.join(', ')}, '${members.at(-1)}' -> match:else]
      match -> :res
    }`,
  );
  // Enums of two packages may have one name.
  return { ...names, key: `${type} ${members.join()}` };
}
