import { inputsOf, type Endpoint, type Network, type Node } from '../../../semantic/index.js';

/** The nodes of a network that are due to be looked at, senders before their receivers as far as loops allow. */
export class Schedule {
  private readonly order: Node[] = [];
  private readonly places = new Map<Node, number>();
  private readonly due: boolean[];
  private current = -1;
  private earliest = 0;

  constructor({ nodes }: Network) {
    const path: Node[] = [];
    const unvisited: Endpoint[][] = [];
    const enter = (node: Node): void => {
      if (node.isOwn || this.places.has(node)) return;
      this.places.set(node, -1);
      path.push(node);
      unvisited.push(inputsOf(node).slice());
    };
    for (const start of nodes) {
      for (enter(start); path.length > 0;) {
        const input = unvisited.at(-1)?.pop();
        if (input) {
          enter(input.edge.from.node);
        } else {
          const node = path.pop() as Node;
          unvisited.pop();
          this.places.set(node, this.order.push(node) - 1);
        }
      }
    }
    this.due = this.order.map(() => true);
  }

  next(): Node | undefined {
    this.current = this.due.indexOf(true, this.earliest);
    if (this.current < 0) return undefined;
    this.due[this.current] = false;
    this.earliest = this.current + 1;
    return this.order[this.current];
  }

  /** Makes a node due. Returns whether the edge to it from the current node closes a loop. */
  wake(node: Node): boolean {
    const place = this.places.get(node);
    if (place === undefined) return false;
    this.due[place] = true;
    this.earliest = Math.min(this.earliest, place);
    return place <= this.current;
  }
}
