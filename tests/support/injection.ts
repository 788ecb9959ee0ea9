// Components that the tests of dependency injection share.
import { ECHO, neva } from './neva.js';

/** `Run`, which has the interface node `step`, and `Echo`, which fits it. */
export const RUN = neva`
  interface IStep(data int) (res int)

  def Run(data int) (res int) {
    step IStep
    ---
    :data -> step -> :res
  }

  ${ECHO}
`;

/** A program that sends a number through one node. */
export const programWith = (node: string) => neva`
  def Main(start any) (stop any) {
    run ${node}
    ---
    :start -> 1 -> run
    run -> :stop
  }
`;
