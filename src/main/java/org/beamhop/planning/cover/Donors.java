package org.beamhop.planning.cover;

import org.beamhop.planning.PlanningProblem;

/** The positions that could give up users to one position, if it moved to another disc. */
final class Donors {
  private final PlanningProblem problem;
  private final DiscAssignment assignment;

  /** In the order in which they were met, with a spare entry that saves a branch. */
  private final int[] listed;

  private int size;

  /** By position: the number and the rate of the users that it offers. */
  private final int[] users;

  private final double[] rates;

  Donors(PlanningProblem problem, DiscAssignment assignment) {
    this.problem = problem;
    this.assignment = assignment;
    listed = new int[assignment.size() + 1];
    users = new int[assignment.size()];
    rates = new double[assignment.size()];
  }

  /** Lists the other positions that have any of a disc's users, and counts the taker's own. */
  int tally(int taker, int[] disc) {
    for (int i = 0; i < size; i++) {
      decline(listed[i]);
    }
    // As if it had been met already, so that it is not listed.
    users[taker] = 1;
    int count = 0;
    for (int user : disc) {
      int donor = assignment.owner(user);
      listed[count] = donor;
      count += (users[donor]++ - 1) >>> 31;
      rates[donor] += problem.rate(user);
    }
    size = count;
    int own = users[taker] - 1;
    decline(taker);
    return own;
  }

  int size() {
    return size;
  }

  int get(int rank) {
    return listed[rank];
  }

  double rate(int donor) {
    return rates[donor];
  }

  /** Whether a position is listed, and has not been declined. */
  boolean offers(int position) {
    return users[position] > 0;
  }

  /** Leaves a position its users. It keeps its rank in the list. */
  void decline(int position) {
    users[position] = 0;
    rates[position] = 0;
  }
}
