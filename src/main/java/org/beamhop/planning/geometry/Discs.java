package org.beamhop.planning.geometry;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.Plan;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.ints.IntList;
import org.jspecify.annotations.Nullable;

/** The discs from which a cover is chosen, as sets of users: a set cover problem. */
public final class Discs {
  /** The table behind {@link #lacking} grows as the square of the users: to 8 MB for this many. */
  private static final int MOST_TABLED_USERS = 1000;

  /** By disc: the users inside it. */
  public final int[][] users;

  /** By user: the discs that hold it. */
  public final int[][] holding;

  /** The sum of the discs' sizes. */
  public final long entries;

  private final long[] @Nullable [] lacking;

  public Discs(int userCount, List<int[]> sets) {
    lacking = new long[userCount][];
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

  /** Whether {@link #lacking} may be asked about a user. */
  public boolean fitsBits(int user) {
    return holding[user].length <= Long.SIZE && holding.length <= MOST_TABLED_USERS;
  }

  /**
   * By other user: as bits, which of the discs that hold a user lack the other; but 0 if all do.
   */
  public long[] lacking(int user) {
    long[] row = lacking[user];
    if (row == null) {
      row = tabulate(user);
      lacking[user] = row;
    }
    return row;
  }

  private long[] tabulate(int user) {
    long[] row = new long[holding.length];
    int[] own = holding[user];
    long all = -1L >>> (Long.SIZE - own.length);
    for (int i = 0; i < own.length; i++) {
      for (int other : users[own[i]]) {
        row[other] |= 1L << i;
      }
    }
    for (int other = 0; other < row.length; other++) {
      row[other] ^= all & ((row[other] | -row[other]) >> 63);
    }
    return row;
  }

  /** A plan's positions, widened to r_max, as discs 0 to M - 1; and then some other discs. */
  public static Discs startingWith(PlanningProblem problem, Plan plan, List<int[]> others) {
    KdTree tree = KdTree.of(problem);
    IntList found = new IntList();
    List<int[]> sets = new ArrayList<>();
    for (BeamPosition position : plan.positions()) {
      double reach = problem.maxRadius();
      for (int user : position.users()) {
        reach = Math.max(reach, ProblemMaths.distance(problem, user, position.x(), position.y()));
      }
      tree.within(position.x(), position.y(), reach + Welzl.EPSILON, found);
      sets.add(found.toArray());
    }
    sets.addAll(others);
    return new Discs(problem.size(), sets);
  }
}
