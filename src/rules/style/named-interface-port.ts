import { defineRule } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'named-interface-port',
  group: 'style',
  severity: 'warning',
  summary: 'The only port on a side of an interface has a name.',
  *check(file) {
    if (!file.release.has('unnamedInterfacePorts')) return;
    for (const owner of file.signatures) {
      if (owner.kind !== 'interface') continue;
      for (const direction of ['in', 'out'] as const) {
        const [port, other] = owner.ports(direction);
        // An array port needs a name, and so does `err` to work with `?`.
        if (other || !port?.decl.name || !port.decl.type || port.isArray || port.name === 'err') continue;
        yield {
          span: port.decl.name,
          message: `naming the only ${direction}port of ${code(owner.name)} makes every implementation call it ${code(port.name)}`,
          hint: `write ${code(`(${file.source.slice(port.decl.type)})`)}, and leave the name out where the port is addressed`,
        };
      }
    }
  },
});
