package org.beamhop.planning.cover;

import java.util.List;
import java.util.SplittableRandom;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.geometry.Discs;
import org.beamhop.planning.ints.IndexSet;

/**
 * Turns a cover into positions with a low wait, without adding any: it hops between nearby covers
 * of the same size, settles the {@link DiscAssignment} of each, and keeps the cheapest.
 */
final class CoverPolish {
  private static final int USER_PASSES = 8;

  /** The search for a neighbouring cover may visit one position's share of the discs this often. */
  private static final long HOP_WORK = 1200;

  /** At first a cover is accepted although dearer by up to this share of one position's cost. */
  private static final double TOLERANCE = 0.15;

  private CoverPolish() {}

  /** The budget counts steps, so the result does not depend on the machine. */
  static List<BeamPosition> of(PlanningProblem problem, Discs discs, int[] cover, long budget) {
    if (cover.length == 0) {
      return List.of();
    }
    LoadCost price = new LoadCost(problem, cover.length);
    DiscAssignment assignment = new DiscAssignment(problem, discs, cover, price);
    AssignmentMoves moves = new AssignmentMoves(problem, discs, assignment, price);
    moves.settle(budget + 200L * problem.size());
    if (cover.length > 1 && discs.users.length > cover.length) {
      int[] smaller = hop(discs, assignment, moves, budget);
      if (smaller.length > 0) {
        return of(problem, discs, smaller, budget / 2);
      }
    }
    boolean moved = true;
    for (int pass = 0; pass < USER_PASSES && moved; pass++) {
      moved = moves.moveUsers();
    }
    return assignment.positions();
  }

  /** Leaves the assignment at its best; or returns a smaller cover, if it comes across one. */
  private static int[] hop(
      Discs discs, DiscAssignment assignment, AssignmentMoves moves, long budget) {
    SplittableRandom random = new SplittableRandom(1);
    CoverSearch search = new CoverSearch(discs, random);
    DiscAssignment.SavedAssignment best = assignment.snapshot();
    DiscAssignment.SavedAssignment current = best;
    IndexSet seen = new IndexSet(discs.users.length);
    int count = best.discOf().length;
    for (long spent = 0; spent < budget; spent = search.work() + moves.work()) {
      int[] cover = distinct(current.discOf(), seen);
      if (cover.length == count) {
        cover = search.neighbour(cover, HOP_WORK * discs.entries / count);
      }
      if (cover.length == count) {
        moves.switchTo(cover);
        moves.settle(budget);
        DiscAssignment.SavedAssignment trial = assignment.snapshot();
        double tolerance = TOLERANCE * best.cost() / count * (1 - (double) spent / budget);
        if (trial.cost() <= current.cost() + tolerance * random.nextDouble()) {
          current = trial;
          best = trial.cost() < best.cost() ? trial : best;
        } else {
          moves.restore(current);
        }
      } else if (cover.length > 0) {
        return cover;
      }
    }
    moves.restore(best);
    return new int[0];
  }

  private static int[] distinct(int[] discs, IndexSet seen) {
    seen.clear();
    for (int disc : discs) {
      seen.add(disc);
    }
    return seen.toArray();
  }
}
