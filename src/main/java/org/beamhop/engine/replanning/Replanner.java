package org.beamhop.engine.replanning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.engine.payload.ActivePosition;
import org.beamhop.engine.spec.Replanning;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.ground.Drift;
import org.beamhop.ground.Earth;
import org.beamhop.ground.PlanePoint;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.Plan;
import org.beamhop.planning.Planner;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.geometry.PlanCheck;
import org.beamhop.planning.repair.Repair;
import org.jspecify.annotations.Nullable;

/** Makes one satellite's plans: chooses whom to cover, and carries them to the plane and back. */
public final class Replanner implements PlanSource {
  private final Rules rules;
  private final Replanning policy;
  private final Planner planner;
  private final List<Site> sites;
  private final Ephemeris orbit;
  private final int index;
  private final LookAhead lookAhead;
  private @Nullable GroundPlan last;

  public Replanner(Rules rules, Planner planner, World world, int index, LookAhead lookAhead) {
    this.rules = rules;
    this.policy = rules.replanning();
    this.planner = planner;
    this.sites = world.sites();
    this.orbit = world.satellites().get(index);
    this.index = index;
    this.lookAhead = lookAhead;
  }

  /** The same users get the same plan again, unless they or the positions have moved since. */
  @Override
  public GroundPlan plan(BitSet attached, ActivePlan current, long nowNs) {
    Vec3 origin = Earth.below(orbit.position(nowNs));
    List<Integer> users = whomToCover(attached, origin, nowNs);
    boolean drifted = policy.satelliteFixed() && orbit.moves() && !users.isEmpty();
    if (last != null
        && !drifted
        && last.users().equals(users)
        && users.stream().allMatch(user -> sites.get(user).track().isGrounded())) {
      return last;
    }
    last = planFor(users, origin, current, nowNs);
    return last;
  }

  private GroundPlan planFor(List<Integer> users, Vec3 origin, ActivePlan current, long nowNs) {
    Projection plane = new Projection(Earth.latLon(origin));
    double marginM = policy.hasAutoMargin() ? autoMargin(users, nowNs) : policy.marginM();
    PlanningProblem problem = problem(users, plane, marginM, nowNs);
    Plan plan =
        policy.repair() && current.count() > 0
            ? Repair.repair(problem, inPlane(current, users, plane, marginM), planner)
            : planner.plan(problem);
    if (rules.planning().overlapping()) {
      PlanCheck.requireCover(planner, problem, plan);
    } else {
      PlanCheck.require(planner, problem, plan);
    }
    return new GroundPlan(
        plan.positions().stream()
            .map(position -> onGround(position, users, plane, marginM))
            .toList(),
        users,
        origin);
  }

  private static GroundPlan.GroundPosition onGround(
      BeamPosition position, List<Integer> users, Projection plane, double marginM) {
    List<Integer> members = new ArrayList<>();
    for (int member : position.users()) {
      members.add(users.get(member));
    }
    return new GroundPlan.GroundPosition(
        plane.toSurface(position.x(), position.y()), position.radius() + marginM, -1, members);
  }

  private List<Integer> whomToCover(BitSet attached, Vec3 origin, long nowNs) {
    BitSet users = policy.lookahead() ? (BitSet) attached.clone() : attached;
    if (policy.lookahead()) {
      lookAhead.forEachComing(
          index,
          nowNs,
          user -> {
            if (Earth.distance(origin, sites.get(user).track().place(nowNs))
                < Projection.MAX_RANGE) {
              users.set(user);
            }
          });
    }
    List<Integer> indices = new ArrayList<>();
    for (int user = users.nextSetBit(0); user >= 0; user = users.nextSetBit(user + 1)) {
      indices.add(user);
    }
    return indices;
  }

  private PlanningProblem problem(
      List<Integer> users, Projection plane, double marginM, long nowNs) {
    Vec3 satellite = orbit.position(nowNs);
    double[] x = new double[users.size()];
    double[] y = new double[users.size()];
    double[] rate = new double[users.size()];
    for (int k = 0; k < x.length; k++) {
      Site site = sites.get(users.get(k));
      PlanePoint point = plane.toPlane(site.track().aimPoint(satellite, nowNs));
      x[k] = point.x();
      y[k] = point.y();
      rate[k] = site.rate();
    }
    return new PlanningProblem(
        x,
        y,
        rate,
        Math.max(0, rules.planning().minRadiusM() - marginM),
        rules.planning().maxRadiusM() - marginM,
        rules.planningSetting(plane, Earth.altitude(satellite), nowNs));
  }

  private List<BeamPosition> inPlane(
      ActivePlan current, List<Integer> users, Projection plane, double marginM) {
    List<BeamPosition> positions = new ArrayList<>();
    for (ActivePosition position : current.positions()) {
      if (!position.members().isEmpty()) {
        PlanePoint centre = plane.toPlane(position.centre());
        int[] members =
            position.members().stream()
                .mapToInt(user -> Collections.binarySearch(users, user.index))
                .toArray();
        positions.add(
            new BeamPosition(
                centre.x(), centre.y(), Math.max(0, position.radiusM - marginM), members));
      }
    }
    return positions;
  }

  /**
   * How far any of the users could get from their place in a position before the next plan takes
   * effect, if they keep their speed. The beams drifting, and the satellite moving behind a user in
   * the air, count too.
   */
  private double autoMargin(List<Integer> users, long nowNs) {
    long untilNs = Math.min(rules.endNs(), nowNs + policy.delayNs() + policy.periodNs());
    Vec3 from = orbit.position(nowNs);
    Vec3 to = orbit.position(untilNs);
    UnaryOperator<Vec3> drift =
        policy.satelliteFixed()
            ? Drift.between(Earth.below(from), Earth.below(to))
            : UnaryOperator.identity();
    double most = 0;
    for (int user : users) {
      Track course = sites.get(user).track().extrapolated(nowNs);
      Vec3 here = course.place(nowNs);
      double altitudeM = course.altitude(nowNs);
      Vec3 ifStill = Earth.shadow(to, here, altitudeM);
      most =
          Math.max(
              most,
              drift.apply(Earth.shadow(from, here, altitudeM)).distanceTo(ifStill)
                  + ifStill.distanceTo(Earth.shadow(to, course.place(untilNs), altitudeM)));
    }
    return Math.min(most, rules.planning().maxRadiusM() / 2);
  }
}
