import { testRule } from '../support/rule-tester.js';

const wrapper = (name: string, node: string, ports = '(data any) (res any)', [from, to] = ['data', 'res']) =>
  `def ${name}${ports} {\n\tinner ${node}\n\t---\n\t:${from} -> inner -> :${to}\n}\n`;
const main = (node: string) => wrapper('Main', node, '(start any) (stop any)', ['start', 'stop']);
const RUN = `interface IStep(data any) (res any)
def Run(data any) (res any) {\n\tstep IStep\n\t---\n\t:data -> step -> :res\n}
def Echo(data any) (res any) {\n\t:data -> :res\n}\n`;
const TWO = `${RUN}def Two(data any) (res any) {\n\tone IStep\n\ttwo IStep\n\t---\n\t:data -> one -> two -> :res\n}\n`;
const filter = (node: string) => `import { streams }
pub def Keep(data stream<bool>) (res stream<bool>) {\n\tn streams.${node}\n\t---\n\t:data -> n:data\n\tn:${node.startsWith('Split') ? 'then' : 'res'} -> :res\n}\n`;
const levels = Array.from({ length: 3000 }, (_, level) => wrapper(`L${level + 1}`, `L${level}`)).join('');

testRule('missing-injection', {
  valid: {
    named: { code: RUN + main('Run{step Echo}'), release: ['0.26', '0.41'] },
    unnamed: { code: RUN + main('Run{Echo}'), release: ['0.26', '0.41'] },
    'two, both named': TWO + main('Two{\n\t\tone Echo\n\t\ttwo Echo\n\t}'),
    'handed down by name': RUN + wrapper('Outer', 'Run{step IStep}') + main('Outer{step Echo}'),
    'handed down unwritten': RUN + wrapper('Mid', 'Run') + wrapper('Outer', 'Mid') + main('Outer{step Echo}'),
    'handed down by a component without users': `${RUN}pub ${wrapper('Outer', 'Run{step IStep}')}`,
    'handed down through many levels': RUN + wrapper('L0', 'Run') + levels + main('L3000{step Echo}'),
    'given by a user in another package': `//- lib/lib.neva\n${RUN}pub ${wrapper('Outer', 'Run')}//- main/main.neva\nimport { @:lib }\n${main('lib.Outer{step Pass<any>}')}`,
    'a named predicate': filter('Filter<bool>{predicate Not}'),
    'an unnamed predicate where the library has the node itself': { code: filter('Split<bool>{Not}'), release: '0.39' },
  },
  invalid: {
    'none given': {
      code: RUN + main('«Run»'),
      message: '`Run` is not given its dependency `step`',
      hint: 'inject a component of your choice: `Run{step SomeComponent}`',
      severity: 'error',
    },
    'a release that builds it': { code: RUN + main('«Run»'), release: '0.31', severity: 'warning' },
    'no Main uses it': { code: `${RUN}pub ${wrapper('Outer', '«Run»')}`, severity: 'warning' },
    'Main uses it from another package': {
      code: `//- lib/lib.neva\n${RUN}pub ${wrapper('Outer', '«Run»')}//- main/main.neva\nimport { @:lib }\n${main('lib.Outer')}`,
      severity: 'error',
    },
    'one finding below many levels': { code: RUN + wrapper('L0', '«Run»') + levels + main('L3000'), severity: 'error' },
    'one user of two forgets it': {
      code: RUN + wrapper('Outer', 'Run') + wrapper('Other', 'Outer{step Echo}') + main('«Outer»'),
      message: '`Outer` is not given its dependency `step`',
    },
    'a release that hands nothing down': {
      code: RUN + wrapper('Outer', '«Run»') + main('Outer{step Echo}'),
      release: '0.28',
    },
    'of a dependency': RUN + main('Run{step «Run»}'),
    misspelt: {
      code: RUN + main('Run{«stpe» Echo}'),
      message: '`Run` is given `stpe`, but needs a dependency called `step`',
      output: RUN + main('Run{step Echo}'),
      safe: false,
    },
    'one unnamed for two': {
      code: TWO + main('«Two»{Echo}'),
      message: '`Two` is not given its dependency `two`',
      hint: /`one SomeComponent` and `two SomeComponent`, each on a line of its own/,
    },
    'unnamed beside another': {
      code: TWO + main('Two{\n\t\tone Echo\n\t\t«Echo»\n\t}'),
      output: TWO + main('Two{\n\t\tone Echo\n\t\ttwo Echo\n\t}'),
    },
    'unnamed, but handed down by the library': {
      code: filter('Filter<bool>{«Not»}'),
      message: '`streams.Filter` takes `predicate` only by name, so `Not` is not injected',
      output: filter('Filter<bool>{predicate Not}'),
    },
    'unnamed, but handed down': RUN + wrapper('Outer', 'Run{step IStep}') + main('Outer{«Echo»}'),
    'an interface in Main': { code: RUN + main('Run{step «IStep»}'), severity: 'error' },
    'an interface before dependencies were handed down': {
      code: RUN + wrapper('Outer', 'Run{step «IStep»}'),
      release: '0.28',
      notes: 'only Neva 0.29 and later hand a dependency down',
    },
  },
});
