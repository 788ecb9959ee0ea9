import { testRule } from '../support/rule-tester.js';

const program = (node: string) => `interface IStep(data any) (res any)
def Run(data any) (res any) {\n\tstep IStep\n\t---\n\t:data -> step -> :res\n}
def Outer(data any) (res any) {\n\trun Run\n\t---\n\t:data -> run -> :res\n}
def Fixed(data any) (res any) {\n\tpass Pass<any>\n\t---\n\t:data -> pass -> :res\n}
def Echo(data any) (res any) {\n\t:data -> :res\n}
def Main(start any) (stop any) {\n\tn ${node}\n\touter Outer{step Echo}\n\t---\n\t:start -> n -> outer -> :stop\n}\n`;

testRule('surplus-injection', {
  valid: {
    needed: program('Run{step Echo}'),
    'needed further down': program('Outer{step Echo}'),
    'replaces a node': program('Fixed{pass Echo}'),
    'the body cannot be read': {
      code: program('Fixed{other Echo}').replace('\tpass Pass<any>\n', '\tpass Pass<any>\n\tother IStep<<\n'),
      also: ['syntax'],
    },
    'the misspelt name of a missing one': { code: program('Run{stpe Echo}'), also: ['missing-injection'] },
  },
  invalid: {
    'one too many': {
      code: program('Run{\n\t\tstep Echo\n\t\t«log» Echo\n\t}'),
      message: '`Echo` is never used: `Run` takes only `step`',
      hint: 'remove it from `Run`',
    },
    'takes none': { code: program('Echo{«Fixed»}'), message: '`Fixed` is never used: `Echo` takes no dependency' },
    'of the library': program('Pass<any>{«Echo»}'),
  },
});
