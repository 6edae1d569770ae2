package org.beamhop.planning;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.beamhop.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** The built-in planners, and what holds for the plan of any planner. Internal. */
public final class Planners {
  static final int MOST_USERS_OF_SLOW_PLANNERS = 5_000;

  private Planners() {}

  /**
   * A fresh instance of each built-in planner. This is cheap, and loads no native code.
   *
   * @param exactTimeLimit how long {@code exact} may search for each plan
   */
  public static List<Planner> builtIn(Duration exactTimeLimit) {
    return List.of(
        new LcudBpd(),
        new PCenter(),
        new UserGrouping(),
        new Exact(exactTimeLimit),
        new MinCover(),
        new FixedGrid());
  }

  /**
   * Holds a plan to constraints (7b) to (7e), within a millimetre, in O(K + M).
   *
   * @throws BadInputException naming the planner and what it broke
   */
  public static void check(Planner source, PlanningProblem problem, @Nullable Plan plan) {
    new PlanCheck(source, problem).check(plan);
  }

  /** A number of positions that no valid plan can go below. */
  public static int lowerBound(PlanningProblem problem) {
    return LowerBound.of(problem);
  }

  /** The size limit of a slow planner. */
  static void refuseTooMany(Planner planner, PlanningProblem problem) {
    if (problem.size() > MOST_USERS_OF_SLOW_PLANNERS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "planner '%s' takes at most %,d users, and was given %,d. Use min-cover or lcud-bpd"
                  + " instead.",
              planner.name(),
              MOST_USERS_OF_SLOW_PLANNERS,
              problem.size()));
    }
  }
}
