package org.beamhop.ground;

import java.util.function.UnaryOperator;

/** Moves satellite-fixed positions over the ground, in step with the sub-satellite point. */
public final class Drift {
  private Drift() {}

  /**
   * Carries points of the surface by the least rotation that takes one sub-satellite point to
   * another.
   */
  public static UnaryOperator<Vec3> between(Vec3 from, Vec3 to) {
    Vec3 axis = from.unit().cross(to.unit());
    double cos = Math.max(from.unit().dot(to.unit()), -1 + 1e-12);
    return point ->
        Earth.below(
            point.times(cos).plus(axis.cross(point)).plus(axis.times(axis.dot(point) / (1 + cos))));
  }
}
