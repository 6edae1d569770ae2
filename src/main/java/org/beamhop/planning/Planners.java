package org.beamhop.planning;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in planners, and what holds for the plan of any planner. Internal. */
public final class Planners {
  private Planners() {}

  /**
   * A fresh instance of each built-in planner. This is cheap, and loads no native code.
   *
   * @param exactTimeLimit how long {@code exact} may search for each plan
   */
  public static List<Planner> builtIn(Duration exactTimeLimit) {
    return List.of(new LcudBpd());
  }

  /**
   * Holds a plan to constraints (7b) to (7e), within a millimetre, in O(K + M).
   *
   * @throws org.beamhop.error.BadInputException naming the planner and what it broke
   */
  public static void check(Planner source, PlanningProblem problem, @Nullable Plan plan) {
    new PlanCheck(source, problem).check(plan);
  }

  /** A number of positions that no valid plan can go below. */
  public static int lowerBound(PlanningProblem problem) {
    return LowerBound.of(problem);
  }
}
