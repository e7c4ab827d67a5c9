import type { Commit } from './change.js';

/** A commit's place in the order in which commits reached the branch. */
export interface Arrival {
  position: number;
  /** A merge brought the commits from this position up to its own. Any other commit brought none. */
  branchStart: number;
  /** The innermost merge that brought it. */
  mergedBy?: string;
}

/** Walks each first parent before the others, so that a merge comes right after its branch. Oldest first. */
export function arrivals(commits: readonly Commit[]): Map<string, Arrival> {
  const unvisited = new Map(commits.map((commit) => [commit.sha, commit]));
  const arrived = new Map<string, Arrival>();
  // A stack, as history is deeper than recursion may go.
  const path: { commit: Commit; next: number; branchStart: number; mergedBy?: string }[] = [];
  const visit = (sha: string, mergedBy?: string): void => {
    const commit = unvisited.get(sha);
    if (commit) path.push({ commit, next: 0, branchStart: arrived.size, mergedBy });
    unvisited.delete(sha);
  };

  for (const tip of commits) {
    visit(tip.sha);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { commit, mergedBy } = step;
      if (step.next === 1) step.branchStart = arrived.size;
      const parent = commit.parents[step.next++];
      if (parent) visit(parent, step.next === 1 ? mergedBy : commit.sha);
      else {
        arrived.set(commit.sha, { position: arrived.size, branchStart: step.branchStart, mergedBy });
        path.pop();
      }
    }
  }
  return arrived;
}
