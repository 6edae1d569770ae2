package org.beamhop.planning;

import java.util.ArrayList;
import java.util.List;

/**
 * The paper's second baseline, reconstructed: users join the nearest centroid until the groups
 * settle, and a group is added while any is too wide for r_max. The new one starts at the widest
 * group's outermost user. Each beam takes its group's smallest circle.
 */
final class UserGrouping implements Planner {
  private static final int ROUNDS = 50;

  @Override
  public String name() {
    return "user-grouping";
  }

  @Override
  public Plan plan(PlanningProblem problem) {
    Planners.refuseTooMany(this, problem);
    Groups groups = Groups.whole(problem);
    while (!groups.fit()) {
      List<Circle> centres = centroids(groups);
      int outermost = groups.farthest(groups.widest(), centres.get(groups.widest()));
      centres.add(new Circle(problem.x[outermost], problem.y[outermost], 0));
      groups = settle(groups.regroup(centres));
    }
    return groups.toPlan();
  }

  private static Groups settle(Groups start) {
    Groups groups = start;
    for (int round = 0; round < ROUNDS && !groups.fit(); round++) {
      Groups next = groups.regroup(centroids(groups));
      if (next.sameAs(groups)) {
        break;
      }
      groups = next;
    }
    return groups;
  }

  private static List<Circle> centroids(Groups groups) {
    List<Circle> centroids = new ArrayList<>();
    for (int[] group : groups.members) {
      double x = 0;
      double y = 0;
      for (int user : group) {
        x += groups.problem.x[user];
        y += groups.problem.y[user];
      }
      centroids.add(new Circle(x / group.length, y / group.length, 0));
    }
    return centroids;
  }
}
