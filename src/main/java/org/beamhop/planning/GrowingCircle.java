package org.beamhop.planning;

/**
 * The smallest circle around a group that grows one user at a time, without a pass over the group
 * at each step.
 *
 * <p>{@link Welzl} sees only the users who lately touched the edge. The others are parked: one who
 * is d metres inside cannot fall out until the edge has retreated by d in all, and is looked at
 * again only then.
 */
final class GrowingCircle {
  private static final int ACTIVE_USERS = 16;

  private final PlanningProblem problem;
  private final Welzl active;
  private final IntHeap parked = new IntHeap();
  private final IntList woken = new IntList();
  private Circle circle = new Circle(0, 0, 0);
  private double retreat;

  GrowingCircle(PlanningProblem problem) {
    this.problem = problem;
    active = new Welzl(problem);
  }

  /** Starts a new group of one user. */
  Circle start(int user) {
    active.clear();
    parked.clear();
    retreat = 0;
    active.add(user);
    circle = active.circle();
    return circle;
  }

  /** Adds a user, and returns the smallest circle around the group. */
  Circle add(int user) {
    boolean moved = active.add(user);
    while (moved) {
      Circle next = active.circle();
      double shift = Circle.distance(circle.x(), circle.y(), next.x(), next.y());
      retreat += Math.max(0, shift - (next.radius() - circle.radius()));
      circle = next;
      moved = wakeThoseAtRisk();
    }
    while (active.size() > ACTIVE_USERS) {
      park(active.dropLast());
    }
    return circle;
  }

  /** Returns whether a parked user had fallen out, so that the circle moved again. */
  private boolean wakeThoseAtRisk() {
    woken.clear();
    int outside = -1;
    while (outside < 0 && !parked.isEmpty() && parked.topKey() < retreat) {
      int user = parked.pop();
      if (active.holds(user)) {
        woken.add(user);
      } else {
        outside = user;
      }
    }
    for (int i = 0; i < woken.size(); i++) {
      park(woken.get(i));
    }
    return outside >= 0 && active.add(outside);
  }

  private void park(int user) {
    double distance = Circle.distance(problem.x[user], problem.y[user], circle.x(), circle.y());
    parked.push(retreat + (circle.radius() + Welzl.EPSILON - distance), user);
  }
}
