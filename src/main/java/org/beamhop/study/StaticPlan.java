package org.beamhop.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamhop.engine.Rules;
import org.beamhop.ground.Earth;
import org.beamhop.ground.PlanePoint;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.Plan;
import org.beamhop.planning.Planner;
import org.beamhop.planning.Planners;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.results.Document;
import org.beamhop.results.PlanFiles;
import org.beamhop.results.Version;
import org.beamhop.scenario.PlanRequest;

/** Plans once for the users of a file, with no orbit and no packets. */
public final class StaticPlan {
  /** One plane serves users out to this distance, where it stretches lengths by 4 %. */
  private static final double ONE_PLANE_M = 3_000_000;

  /** Users who spread further are planned in regions of this radius, each in a plane of its own. */
  private static final double REGION_M = 2_000_000;

  private final PlanRequest request;
  private final Rules rules;
  private final Planner planner;
  private final List<PlanFiles.Circle> circles = new ArrayList<>();
  private int lowerBound;
  private int regions;
  private long planningNs;

  /** Makes the plan. */
  public StaticPlan(PlanRequest request) {
    this.request = request;
    this.rules = request.rules();
    planner = rules.planner().get();
    List<Integer> left = IntStream.range(0, request.sites().size()).boxed().toList();
    Vec3 origin = Earth.surface(request.origin());
    if (!request.planar().isEmpty() || within(left, origin, ONE_PLANE_M).size() == left.size()) {
      Projection plane = new Projection(request.origin());
      lowerBound =
          Math.max(plan(left, plane).lowerBound(), Planners.lowerBound(problem(left, plane)));
      return;
    }
    while (!left.isEmpty()) {
      Vec3 seed = request.sites().get(left.get(0)).place();
      Projection plane = new Projection(Earth.latLon(seed));
      List<Integer> region = within(left, seed, REGION_M);
      plan(region, plane);
      // No circle holds both a user this deep inside and one of a later region, so the bounds add.
      lowerBound +=
          Planners.lowerBound(
              problem(within(region, seed, REGION_M - 2 * rules.maxRadiusM()), plane));
      Set<Integer> done = new HashSet<>(region);
      left = left.stream().filter(user -> !done.contains(user)).toList();
    }
    lowerBound = Math.max(1, lowerBound);
  }

  private List<Integer> within(List<Integer> users, Vec3 centre, double distanceM) {
    return users.stream()
        .filter(user -> Earth.distance(centre, request.sites().get(user).place()) <= distanceM)
        .toList();
  }

  private Plan plan(List<Integer> users, Projection plane) {
    PlanningProblem problem = problem(users, plane);
    long started = System.nanoTime();
    Plan plan = planner.plan(problem);
    planningNs += System.nanoTime() - started;
    Planners.check(planner, problem, plan);
    regions++;
    for (BeamPosition position : plan.positions()) {
      circles.add(
          new PlanFiles.Circle(
              plane.toSurface(position.x(), position.y()),
              new PlanePoint(position.x(), position.y()),
              position.radius(),
              Arrays.stream(position.users()).mapToObj(users::get).toList()));
    }
    return plan;
  }

  private PlanningProblem problem(List<Integer> users, Projection plane) {
    List<PlanePoint> points =
        users.stream()
            .map(
                user ->
                    request.planar().isEmpty()
                        ? plane.toPlane(request.sites().get(user).place())
                        : request.planar().get(user))
            .toList();
    return new PlanningProblem(
        points.stream().mapToDouble(PlanePoint::x).toArray(),
        points.stream().mapToDouble(PlanePoint::y).toArray(),
        users.stream().mapToDouble(user -> request.sites().get(user).rate()).toArray(),
        rules.minRadiusM(),
        rules.maxRadiusM(),
        rules.planningSetting(plane, request.altitudeM(), 0));
  }

  /** Writes every result file but the report, and returns {@code plan.json}. */
  public Document writeTo(Path folder, String name, List<String> arguments) throws IOException {
    Document summary =
        Version.heading("plan")
            .put("name", name)
            .put("arguments", arguments)
            .put("planner", planner.name())
            .put("user_count", request.sites().size())
            .put("count", circles.size())
            .put("lower_bound", lowerBound)
            .put("proven", lowerBound == circles.size())
            .put("min_radius_km", rules.minRadiusM() / 1e3)
            .put("max_radius_km", rules.maxRadiusM() / 1e3)
            .put("planar", !request.planar().isEmpty())
            .put(
                "origin",
                new Document()
                    .put("lat", request.origin().lat())
                    .put("lon", request.origin().lon()))
            .put("regions", regions);
    return new PlanFiles(request.sites(), request.planar(), circles)
        .write(folder, summary, planningNs / 1e9);
  }
}
