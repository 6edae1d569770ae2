package org.beamhop.planning;

/** A circle in the planning plane, in metres, and the users that it serves. Immutable. */
public final class BeamPosition {
  private final double x;
  private final double y;
  private final double radius;
  private final int[] users;

  /** Makes a position whose members are the given indices into the {@link PlanningProblem}. */
  public BeamPosition(double x, double y, double radius, int... users) {
    this.x = x;
    this.y = y;
    this.radius = radius;
    this.users = users.clone();
  }

  /** The centre, in metres east of the plane's origin. */
  public double x() {
    return x;
  }

  /** The centre, in metres north of the plane's origin. */
  public double y() {
    return y;
  }

  /** The radius in metres. */
  public double radius() {
    return radius;
  }

  /** A copy of the members' indices, in the order in which the planner added them. */
  public int[] users() {
    return users.clone();
  }
}
