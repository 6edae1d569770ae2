package org.beamhop.planning.cover;

import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.geometry.ProblemMaths;

/**
 * A position of rate L costs sqrt(L), because the best schedulers' wait goes as the square of that
 * sum. So a user is cheapest in the busiest position, until it passes a comfortable rate and pays a
 * steep surcharge.
 */
final class LoadCost {
  private static final double SURCHARGE = 20;

  private final double comfortable;

  LoadCost(PlanningProblem problem, int positions) {
    comfortable = ProblemMaths.comfortableRate(problem, positions);
  }

  boolean isOverload(double rate) {
    return rate > comfortable;
  }

  double of(double rate) {
    double root = rate > 0 ? Math.sqrt(rate) : 0;
    if (rate <= comfortable || comfortable <= 0) {
      return root;
    }
    double excess = rate / comfortable - 1;
    return root + SURCHARGE * Math.sqrt(comfortable) * excess * (1 + excess);
  }
}
