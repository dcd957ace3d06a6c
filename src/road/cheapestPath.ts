/** A partial path, which knows its cost so far. */
interface Step {
  readonly cost: number;
}

interface Search<State extends Step> {
  readonly starts: readonly State[];
  readonly isGoal: (state: State) => boolean;
  /** Called for states in order of cost. It returns nothing for a state that it has seen before. */
  readonly expand: (state: State) => readonly State[];
}

/** Dijkstra's search. The frontier of a road network is small, so a sorted array serves as its queue. */
export function cheapestPath<State extends Step>({
  starts,
  isGoal,
  expand,
}: Search<State>): State | undefined {
  const frontier: State[] = [];
  for (const start of starts) enqueue(frontier, start);
  for (let state = frontier.pop(); state; state = frontier.pop()) {
    if (isGoal(state)) return state;
    for (const next of expand(state)) enqueue(frontier, next);
  }
  return undefined;
}

/** Keeps the cheapest last, and among equals the oldest. */
function enqueue<State extends Step>(frontier: State[], state: State): void {
  let low = 0;
  let high = frontier.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((frontier[middle]?.cost ?? 0) > state.cost) low = middle + 1;
    else high = middle;
  }
  frontier.splice(low, 0, state);
}

/** The states from the start up to `last`. */
export function pathTo<State extends { readonly previous: State | undefined }>(last: State): State[] {
  const states: State[] = [];
  for (let state: State | undefined = last; state; state = state.previous) states.push(state);
  return states.reverse();
}
