package org.beamhop.planning;

/**
 * Groups users into beam positions: problem (7) of the paper.
 *
 * <p>To add one, implement this interface in a class with a public no-argument constructor and list
 * it in {@code META-INF/services/org.beamhop.planning.Planner}. Each replication gets an instance
 * of its own. The same problem must always give the same plan. Every plan is checked against
 * constraints (7b) to (7e) before it is used.
 */
public interface Planner {
  /** The name that selects this planner in {@code planner.name} and {@code --planner}. */
  String name();

  /** Covers every user of the problem, which may have none. */
  Plan plan(PlanningProblem problem);
}
