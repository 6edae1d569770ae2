package org.beamhop.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Mends a plan after users have come and gone, moving few of those who stayed. Internal. */
public final class Repair {
  private Repair() {}

  /**
   * Makes a valid plan out of the current one. Kept positions keep their relative order, and one
   * that needs no change keeps its exact centre and radius.
   *
   * @param previous the current positions in this problem's plane, each with those of its members
   *     who are still in the problem; users in none of them are new
   * @param planner covers the users for whom the current positions have no room
   */
  public static Plan repair(PlanningProblem problem, List<BeamPosition> previous, Planner planner) {
    boolean[] placed = new boolean[problem.size()];
    List<BeamPosition> positions = new ArrayList<>();
    for (BeamPosition old : previous) {
      double reach = old.radius() + Circle.SLACK;
      int[] kept =
          Arrays.stream(old.users())
              .filter(u -> Circle.distance(problem.x[u], problem.y[u], old.x(), old.y()) <= reach)
              .toArray();
      if (kept.length > 0) {
        positions.add(new BeamPosition(old.x(), old.y(), old.radius(), kept));
        Arrays.stream(kept).forEach(u -> placed[u] = true);
      }
    }
    int[] rest = IntStream.range(0, placed.length).filter(u -> !placed[u]).toArray();
    for (BeamPosition added : planner.plan(problem.subset(rest)).positions()) {
      int[] users = Arrays.stream(added.users()).map(i -> rest[i]).toArray();
      positions.add(new BeamPosition(added.x(), added.y(), added.radius(), users));
    }
    return new Plan(positions);
  }
}
