package org.beamhop.planning;

import java.util.ArrayList;
import java.util.List;

/** The discs from which a cover is chosen, as sets of users: a set cover problem. */
final class Discs {
  /** By disc: the users inside it. */
  final int[][] users;

  /** By user: the discs that hold it. */
  final int[][] holding;

  /** The sum of the discs' sizes. */
  final long entries;

  Discs(int userCount, List<int[]> sets) {
    users = sets.toArray(new int[0][]);
    int[] counts = new int[userCount];
    long total = 0;
    for (int[] set : users) {
      total += set.length;
      for (int user : set) {
        counts[user]++;
      }
    }
    entries = total;
    holding = new int[userCount][];
    for (int user = 0; user < userCount; user++) {
      holding[user] = new int[counts[user]];
    }
    for (int disc = users.length - 1; disc >= 0; disc--) {
      for (int user : users[disc]) {
        holding[user][--counts[user]] = disc;
      }
    }
  }

  /** A plan's positions, widened to r_max, as discs 0 to M - 1; and then some other discs. */
  static Discs startingWith(PlanningProblem problem, Plan plan, List<int[]> others) {
    KdTree tree = new KdTree(problem.x, problem.y);
    IntList found = new IntList();
    List<int[]> sets = new ArrayList<>();
    for (BeamPosition position : plan.positions()) {
      double reach = problem.maxRadius();
      for (int user : position.users()) {
        reach = Math.max(reach, problem.distance(user, position.x(), position.y()));
      }
      tree.within(position.x(), position.y(), reach + Welzl.EPSILON, found);
      sets.add(found.toArray());
    }
    sets.addAll(others);
    return new Discs(problem.size(), sets);
  }
}
