package org.beamhop.planning;

/** Users more than 2 r_max apart cannot share a position, so a set of them bounds M from below. */
final class LowerBound {
  private LowerBound() {}

  static int of(PlanningProblem problem) {
    KdTree tree = new KdTree(problem.x, problem.y);
    IntList near = new IntList();
    int count = 0;
    for (int user : tree.points) {
      if (tree.has(user)) {
        count++;
        double reach = 2 * (problem.maxRadius() + PlanCheck.TOLERANCE);
        tree.within(problem.x[user], problem.y[user], reach, near);
        for (int i = 0; i < near.size(); i++) {
          tree.remove(near.get(i));
        }
      }
    }
    return count;
  }
}
