package org.beamhop.engine;

import java.util.List;
import org.beamhop.ground.Vec3;

/**
 * A plan, put back on the ground.
 *
 * @param users everyone it was made for, by index, rising
 * @param origin the sub-satellite point when it was made
 */
record Layout(List<Area> areas, List<Integer> users, Vec3 origin) {
  /** A beam position and the users it is meant for, some of whom may not be in view. */
  record Area(Vec3 centre, double radiusM, List<User> users) {}
}
