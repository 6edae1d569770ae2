package org.beamhop.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.PlanePoint;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Stay;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.Plan;
import org.beamhop.planning.Planner;
import org.beamhop.planning.Planners;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.Repair;
import org.jspecify.annotations.Nullable;

/** Makes one satellite's plans: chooses whom to cover, and carries them to the plane and back. */
final class Replanner {
  private final Context context;
  private final Rules rules;
  private final Replanning policy;
  private final Planner planner;
  private final Ephemeris orbit;
  private final List<Stay> stays;
  private int nextStay;
  private @Nullable Layout last;

  /** Takes the satellite's own stays, in order of their start. */
  Replanner(Context context, Planner planner, Ephemeris orbit, List<Stay> stays) {
    this.context = context;
    this.rules = context.rules();
    this.policy = rules.replanning();
    this.planner = planner;
    this.orbit = orbit;
    this.stays = stays;
  }

  /**
   * Plans for the attached users and, with look-ahead, for those to come. The same users get the
   * same layout again, unless positions have drifted since.
   */
  Layout plan(BitSet attached, List<Cell> current) {
    Vec3 satellite = orbit.position(context.now());
    Vec3 origin = Earth.below(satellite);
    List<Integer> users = whomToCover(attached, origin);
    boolean drifted = policy.satelliteFixed() && orbit.moves() && !users.isEmpty();
    if (last != null && !drifted && last.users().equals(users)) {
      return last;
    }
    Projection plane = new Projection(Earth.latLon(origin));
    PlanningProblem problem = problem(users, plane, satellite);
    Plan plan =
        policy.repair() && !current.isEmpty()
            ? Repair.repair(problem, inPlane(current, users, plane), planner)
            : planner.plan(problem);
    Planners.check(planner, problem, plan);
    List<Layout.Area> areas = new ArrayList<>();
    for (BeamPosition position : plan.positions()) {
      List<User> members = new ArrayList<>();
      for (int member : position.users()) {
        members.add(context.users().get(users.get(member)));
      }
      areas.add(
          new Layout.Area(
              plane.toSurface(position.x(), position.y()),
              position.radius() + policy.marginM(),
              members));
    }
    last = new Layout(areas, users, origin);
    return last;
  }

  private List<Integer> whomToCover(BitSet attached, Vec3 origin) {
    BitSet users = attached;
    if (policy.lookahead()) {
      users = (BitSet) attached.clone();
      long now = context.now();
      while (nextStay < stays.size() && stays.get(nextStay).fromNs() <= now) {
        nextStay++;
      }
      long horizon = now + policy.delayNs() + policy.periodNs();
      for (int i = nextStay; i < stays.size() && stays.get(i).fromNs() < horizon; i++) {
        int user = stays.get(i).user();
        if (Earth.distance(origin, context.users().get(user).place) < Projection.MAX_RANGE) {
          users.set(user);
        }
      }
    }
    List<Integer> indices = new ArrayList<>();
    for (int user = users.nextSetBit(0); user >= 0; user = users.nextSetBit(user + 1)) {
      indices.add(user);
    }
    return indices;
  }

  private PlanningProblem problem(List<Integer> users, Projection plane, Vec3 satellite) {
    double[] x = new double[users.size()];
    double[] y = new double[users.size()];
    double[] rate = new double[users.size()];
    for (int k = 0; k < x.length; k++) {
      User user = context.users().get(users.get(k));
      PlanePoint point = plane.toPlane(user.place);
      x[k] = point.x();
      y[k] = point.y();
      rate[k] = user.rate;
    }
    return new PlanningProblem(
        x,
        y,
        rate,
        Math.max(0, rules.minRadiusM() - policy.marginM()),
        rules.maxRadiusM() - policy.marginM(),
        rules.planningSetting(plane, Earth.altitude(satellite), context.now()));
  }

  private List<BeamPosition> inPlane(List<Cell> cells, List<Integer> users, Projection plane) {
    List<BeamPosition> positions = new ArrayList<>();
    for (Cell cell : cells) {
      if (!cell.members.isEmpty()) {
        PlanePoint centre = plane.toPlane(cell.centre);
        int[] members =
            cell.members.stream()
                .mapToInt(user -> Collections.binarySearch(users, user.index))
                .toArray();
        positions.add(
            new BeamPosition(centre.x(), centre.y(), cell.radiusM - policy.marginM(), members));
      }
    }
    return positions;
  }
}
