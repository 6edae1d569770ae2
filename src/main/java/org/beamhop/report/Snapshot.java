package org.beamhop.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.results.Document;

/**
 * One moment of a run, for the map figure: when a well-filled plan took effect, near the middle.
 */
final class Snapshot {
  private final Satellites satellites;
  private final Users users;
  private final boolean drifts;
  private final double timeS;

  Snapshot(Document summary, Satellites satellites, Users users) {
    this.satellites = satellites;
    this.users = users;
    drifts = summary.text("setup.pointing").equals("satellite-fixed");
    double warmupS = summary.number("warmup_s");
    double middleS = warmupS + summary.number("duration_s") / 2;
    List<Satellites.Plan> plans =
        satellites.all().stream()
            .flatMap(satellite -> satellite.plans.stream())
            .filter(plan -> plan.timeS() >= warmupS)
            .toList();
    double most = plans.stream().mapToDouble(Snapshot::served).max().orElse(0);
    timeS =
        plans.stream()
            .filter(plan -> served(plan) >= 0.85 * most)
            .min(Comparator.comparingDouble(plan -> Math.abs(plan.timeS() - middleS)))
            .map(Satellites.Plan::timeS)
            .orElse(warmupS);
  }

  private static double served(Satellites.Plan plan) {
    return plan.positions().stream().mapToDouble(position -> position[3]).sum();
  }

  double timeS() {
    return timeS;
  }

  /** The map; empty if no satellite is to be seen. */
  Optional<Scene> scene(Land land) {
    Map<Satellites.Satellite, Satellites.Footprint> active = new LinkedHashMap<>();
    for (Satellites.Satellite satellite : satellites.all()) {
      if (satellite.isBusy(timeS) || satellites.all().size() == 1) {
        satellite.at(timeS).ifPresent(footprint -> active.put(satellite, footprint));
      }
    }
    if (active.isEmpty()) {
      return Optional.empty();
    }
    boolean alone = satellites.all().size() == 1;
    LatLon centre =
        Earth.centre(
            alone || users.shown().isEmpty()
                ? active.values().stream().map(Satellites.Footprint::centre).toList()
                : users.shown().stream().map(user -> Earth.surface(user.place())).toList());
    Projection plane = new Projection(centre);
    List<double[]> footprints = new ArrayList<>();
    List<double[]> positions = new ArrayList<>();
    active.forEach(
        (satellite, footprint) -> {
          footprints.addAll(Scene.circle(plane, footprint.centre(), footprint.radiusKm()));
          positions.addAll(positions(plane, satellite, footprint.centre()));
        });
    double reachKm = 1.15 * Scene.reach(alone || positions.isEmpty() ? footprints : positions);
    List<Series> layers = new ArrayList<>();
    layers.add(new Series("beam position", Series.Style.DISCS, Palette.BLUE, positions));
    layers.add(
        new Series(
            "footprint",
            alone ? Series.Style.LINE : Series.Style.DOTTED,
            Palette.ORANGE,
            footprints));
    layers.add(
        new Series(
            "ground track",
            Series.Style.DASHED,
            Palette.INK,
            track(plane, active.keySet(), reachKm)));
    layers.addAll(userLayers(plane));
    String remark =
        "At "
            + BigDecimal.valueOf(timeS).stripTrailingZeros().toPlainString()
            + " s, around "
            + Scene.name(centre)
            + (users.stride() > 1 ? "; 1 user in " + users.stride() + " is shown" : "");
    return Optional.of(new Scene(remark, reachKm, land.outlines(plane, reachKm), layers));
  }

  private List<double[]> positions(Projection plane, Satellites.Satellite satellite, Vec3 below) {
    List<double[]> outlines = new ArrayList<>();
    Satellites.Plan plan =
        satellite.plans.stream()
            .filter(one -> one.timeS() <= timeS)
            .reduce((a, b) -> b)
            .orElse(null);
    if (plan != null && satellite.isBusy(timeS)) {
      Vec3 then = satellite.at(plan.timeS()).map(Satellites.Footprint::centre).orElse(below);
      for (double[] position : plan.positions()) {
        Vec3 centre = Scene.surface(position[0], position[1]);
        outlines.addAll(
            Scene.circle(plane, drifts ? carried(centre, then, below) : centre, position[2]));
      }
    }
    return outlines;
  }

  /** A point under the least rotation that takes one sub-satellite point to another. */
  private static Vec3 carried(Vec3 point, Vec3 from, Vec3 to) {
    Vec3 axis = from.unit().cross(to.unit());
    double cos = Math.max(from.unit().dot(to.unit()), -1 + 1e-12);
    return Earth.below(
        point.times(cos).plus(axis.cross(point)).plus(axis.times(axis.dot(point) / (1 + cos))));
  }

  private static List<double[]> track(
      Projection plane, Set<Satellites.Satellite> active, double reachKm) {
    List<double[]> track = new ArrayList<>();
    for (Satellites.Satellite satellite : active) {
      for (List<double[]> arc : satellite.arcs) {
        boolean moves =
            arc.stream().anyMatch(row -> row[1] != arc.get(0)[1] || row[2] != arc.get(0)[2]);
        for (double[] row : moves ? arc : List.<double[]>of()) {
          double[] point = Scene.place(plane, Scene.surface(row[1], row[2]));
          track.add(Math.hypot(point[0], point[1]) < 3 * reachKm ? point : Scene.BREAK);
        }
        track.add(Scene.BREAK);
      }
    }
    return track;
  }

  private List<Series> userLayers(Projection plane) {
    List<double[]> outside = new ArrayList<>();
    List<double[]> served = new ArrayList<>();
    List<double[]> stranded = new ArrayList<>();
    for (Users.User user : users.shown()) {
      List<double[]> layer =
          switch (user.stateAt(timeS)) {
            case "leave" -> outside;
            case "stranded" -> stranded;
            default -> served;
          };
      layer.add(Scene.place(plane, Earth.surface(user.place())));
    }
    return List.of(
        new Series("out of view", Series.Style.DOTS, 0xb4bcc5, outside),
        new Series("served", Series.Style.DOTS, Palette.INK, served),
        new Series("stranded", Series.Style.DIAMONDS, Palette.VERMILION, stranded));
  }
}
