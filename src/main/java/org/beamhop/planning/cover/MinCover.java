package org.beamhop.planning.cover;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.Plan;
import org.beamhop.planning.Planner;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.geometry.Discs;
import org.beamhop.planning.geometry.LowerBound;
import org.beamhop.planning.geometry.MaximalDiscs;
import org.beamhop.planning.paper.LcudBpd;

/**
 * Starts from LCUD-BPD's plan, removes positions by local search, then lowers the wait. Budgets
 * count steps, not time, so the same problem always gives the same plan.
 */
public final class MinCover implements Planner {
  /** With more pairs of users who could share a position, the discs are too many to list. */
  private static final long MOST_PAIRS = 100_000;

  private static final long MOST_PAIRS_PER_USER = 6;

  // Each stage's budget, per entry of the discs and at most.
  private static final long SHRINK_WORK = 2500;
  private static final long BOUND_WORK = 300;
  private static final long POLISH_WORK = 1200;
  private static final long MOST_WORK = 150_000_000;

  @Override
  public String name() {
    return "min-cover";
  }

  @Override
  public Plan plan(PlanningProblem problem) {
    Plan start = new LcudBpd().plan(problem);
    if (start.positions().size() <= 1) {
      return new Plan(start.positions(), start.positions().size());
    }
    if (MaximalDiscs.pairsAtMost(problem, MOST_PAIRS + MOST_PAIRS_PER_USER * problem.size())) {
      return search(problem, start, MaximalDiscs.of(problem));
    }
    Plan dense = DenseCover.improve(problem, start);
    Discs discs = Discs.startingWith(problem, dense, List.of());
    return new Plan(polish(problem, discs, leadingDiscs(dense)));
  }

  /** Improves a plan, given all maximal discs. */
  static Plan search(PlanningProblem problem, Plan start, List<int[]> maximalDiscs) {
    Discs discs = Discs.startingWith(problem, start, maximalDiscs);
    CoverSearch search = new CoverSearch(discs, new SplittableRandom(1));
    long budget = budget(discs, SHRINK_WORK);
    // A short search first: the bound converges best when it aims at a count near the minimum.
    int[] cover = search.shrink(leadingDiscs(start), 1, budget / 16);
    int bound = LowerBound.lagrangian(discs, cover.length, budget(discs, BOUND_WORK));
    cover = search.shrink(cover, bound, budget);
    return new Plan(polish(problem, discs, cover), bound);
  }

  static List<BeamPosition> polish(PlanningProblem problem, Discs discs, int[] cover) {
    return CoverPolish.of(problem, discs, cover, budget(discs, POLISH_WORK));
  }

  private static long budget(Discs discs, long perEntry) {
    return Math.min(MOST_WORK, perEntry * discs.entries);
  }

  private static int[] leadingDiscs(Plan plan) {
    return IntStream.range(0, plan.positions().size()).toArray();
  }
}
