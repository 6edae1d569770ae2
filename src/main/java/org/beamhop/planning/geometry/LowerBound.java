package org.beamhop.planning.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.ints.IntList;

/** Counts of positions that no plan can go below. A bound for some of the users holds for all. */
public final class LowerBound {
  private static final long MOST_PAIRS = 25_000;
  private static final int MOST_ROUNDS = 1000;
  private static final long WORK = 40_000_000;

  private LowerBound() {}

  /** The better of the packing bound and the Lagrangian bound of a sample that is quick to do. */
  public static int of(PlanningProblem problem) {
    int packing = packing(problem);
    PlanningProblem sample = problem;
    double spacing = problem.maxRadius() / 16;
    while (!MaximalDiscs.pairsAtMost(sample, MOST_PAIRS + 4L * sample.size())) {
      sample = ProblemMaths.subset(problem, spacedOut(problem, spacing));
      spacing *= 1.3;
    }
    Discs discs = new Discs(sample.size(), MaximalDiscs.of(sample, toleratedRadius(problem)));
    return Math.max(packing, lagrangian(discs, sample.size(), WORK));
  }

  /** Users who are more than 2 r_max apart need a position each. */
  public static int packing(PlanningProblem problem) {
    return spacedOut(problem, 2 * toleratedRadius(problem)).length;
  }

  /**
   * Give each user a price of 0 or more. A cover pays every price at least once, so its size is at
   * least their sum, less what each disc collects beyond 1. Subgradient steps raise that figure
   * towards the linear relaxation's.
   *
   * @param discs must include every maximal disc
   * @param reachable the size of a known cover
   * @param work how many of the discs' entries may be visited
   */
  public static int lagrangian(Discs discs, int reachable, long work) {
    double[] price = new double[discs.holding.length];
    Arrays.fill(price, 1);
    for (int[] disc : discs.users) {
      for (int user : disc) {
        price[user] = Math.min(price[user], 1.0 / disc.length);
      }
    }
    PricedDiscs priced = new PricedDiscs(discs);
    double[] heading = new double[price.length];
    long rounds = Math.max(1, Math.min(MOST_ROUNDS, work / (discs.entries + 1)));
    double best = 0;
    for (int round = 0; round < rounds && roundUp(best) < reachable; round++) {
      double value = priced.evaluate(price);
      best = Math.max(best, value);
      long norm = 0;
      for (int user = 0; user < price.length; user++) {
        long slope = priced.slope(user);
        // A price of 0 cannot fall. The bits of any other price exceed every slope.
        long free = Math.max(slope, -Double.doubleToRawLongBits(price[user]));
        norm += free * free;
        // Keeping most of the last heading damps the zigzag of plain subgradient steps.
        heading[user] = 0.9 * heading[user] + 0.1 * slope;
      }
      double boldness = 3 * StrictMath.pow(0.02, (double) round / rounds);
      double step = boldness * Math.min(reachable - best, 0.1 * best + 1) / (norm + 1);
      for (int user = 0; user < price.length; user++) {
        price[user] = Math.max(0, Math.min(1, price[user] + step * heading[user]));
      }
    }
    return roundUp(best);
  }

  private static int roundUp(double bound) {
    return (int) Math.ceil(bound - 1e-4);
  }

  /** The farthest from its centre that the plan check lets a user be. */
  private static double toleratedRadius(PlanningProblem problem) {
    return problem.maxRadius() + 2 * PlanCheck.TOLERANCE;
  }

  /** Users more than a distance apart, picked from the outside in, where they matter most. */
  private static int[] spacedOut(PlanningProblem problem, double spacing) {
    double x = IntStream.range(0, problem.size()).mapToDouble(problem::x).average().orElse(0);
    double y = IntStream.range(0, problem.size()).mapToDouble(problem::y).average().orElse(0);
    long[] order = new long[problem.size()];
    for (int user = 0; user < order.length; user++) {
      order[user] =
          ((long) -Float.floatToIntBits((float) ProblemMaths.distance(problem, user, x, y)) << 32)
              + user;
    }
    Arrays.sort(order);
    KdTree tree = KdTree.of(problem);
    IntList picked = new IntList();
    IntList near = new IntList();
    for (long key : order) {
      int user = (int) key;
      if (tree.has(user)) {
        picked.add(user);
        tree.within(problem.x(user), problem.y(user), spacing, near);
        for (int i = 0; i < near.size(); i++) {
          tree.remove(near.get(i));
        }
      }
    }
    return picked.toArray();
  }
}
