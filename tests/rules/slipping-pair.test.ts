import { def, file, main } from '../flow/support.js';
import { testRule } from '../support/rule-tester.js';

const checked = (nodes: string, failure: string, held = 'lock:data', outports = 'res any') =>
  file(
    def(
      `pub def Check(data string) (${outports})`,
      `atoi strconv.Atoi; lock Lock<any>${nodes}`,
      `:data -> [${held}, atoi]; atoi:res -> lock:sig; atoi:err -> ${failure}; lock -> :res`,
    ),
  );

// prettier-ignore
testRule('slipping-pair', {
  valid: {
    'a failure ends the program': checked('; panic runtime.Panic', 'panic'),
    'a failure is handed up': checked('', ':err', 'lock:data', 'res any, err error'),
    'a constant cannot be the wrong one': checked('; del Del', 'del', '1 -> lock:data'),
    'one message only': main('env os.Getenv; atoi strconv.Atoi; lock Lock<any>', ":start -> 'N' -> env -> [lock:data, atoi]; atoi:res -> lock:sig; [lock, atoi:err] -> :stop"),
    'both branches open the lock': file(def('pub def Check(data string) (res any)', 'atoi strconv.Atoi; lock Lock<any>', ':data -> [lock:data, atoi]; [atoi:res, atoi:err] -> lock:sig; lock -> :res')),
    'both come from the same branch': file(def('pub def Twice(data string) (res int)', 'atoi strconv.Atoi; add Add; del Del', ':data -> atoi; atoi:res -> [add:left, add:right]; atoi:err -> del; add -> :res')),
    'a gate that another inport opens': def('pub def Hold(data int, open bool) (res int)', 'gate Gate<int>', ':data -> gate:data; :open -> gate:if; gate -> :res'),
  },
  invalid: {
    'a failure is dropped': {
      code: checked('; del Del', 'del', '«lock:data»'),
      message: '`lock:data` is fed every round but `lock:sig` only in some, so `lock` pairs messages of different rounds',
      notes: ['`lock:sig` is fed only when `atoi:res` sends'],
    },
    'a gate as a filter': { code: def('pub def Keep(data bool) (res bool)', 'gate Gate<bool>', ':data -> [«gate:data», gate:if]; gate -> :res'), hint: /`Cond`/ },
    'a branch that is left unconnected': def('pub def Keep(data bool) (res bool)', 'if If<any>; lock Lock<bool>', ':data -> [«lock:data», if]; if:then -> lock:sig; lock -> :res'),
  },
});
