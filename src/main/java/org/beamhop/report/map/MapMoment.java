package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.beamhop.ground.Drift;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Vec3;
import org.beamhop.report.chart.Numerals;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.results.summary.RunDescription;

/**
 * One moment of a run, for the map figure: when a well-filled plan took effect, near the middle.
 */
public final class MapMoment {
  /** How far back a moving user's track is drawn. */
  private static final double TRAIL_S = 300;

  /** In a wider footprint the users would be a speck, so the map frames them instead. */
  private static final double WIDE_FOOTPRINT_KM = 3000;

  /** The footprints and tracks of more satellites than this would hide the map. */
  private static final int MOST_FOOTPRINTS = 40;

  private static final int PALE_BLUE = 0xa9c8de;

  private final SatelliteHistories satellites;
  private final UserHistories users;
  private final boolean drifts;
  private final double timeS;

  /** What the slot at that time lights, if positions overlap. */
  private final List<double[]> lit;

  public MapMoment(
      RunDescription run, SatelliteHistories satellites, UserHistories users, LitSlots recorded) {
    lit = recorded.slots.isEmpty() ? List.of() : recorded.slots.get(0).circles();
    this.satellites = satellites;
    this.users = users;
    drifts = run.setup().satelliteFixed();
    double warmupS = run.warmupS();
    double middleS = warmupS + run.durationS() / 2;
    List<SatelliteHistories.StoredPlan> plans =
        satellites.all().stream()
            .flatMap(satellite -> satellite.plans.stream())
            .filter(plan -> plan.timeS() >= warmupS)
            .toList();
    double most = plans.stream().mapToDouble(MapMoment::served).max().orElse(0);
    timeS =
        !lit.isEmpty()
            ? recorded.slots.get(0).timeS()
            : plans.stream()
                .filter(plan -> served(plan) >= 0.85 * most)
                .min(Comparator.comparingDouble(plan -> Math.abs(plan.timeS() - middleS)))
                .map(SatelliteHistories.StoredPlan::timeS)
                .orElse(warmupS);
  }

  private static double served(SatelliteHistories.StoredPlan plan) {
    return plan.positions().stream().mapToDouble(position -> position[3]).sum();
  }

  public double timeS() {
    return timeS;
  }

  /** The map; empty if no satellite is to be seen. */
  public Optional<MapScene> scene(Land land) {
    boolean alone = satellites.all().size() == 1;
    Map<SatelliteHistories.SatelliteHistory, SatelliteHistories.Footprint> active =
        new LinkedHashMap<>();
    for (SatelliteHistories.SatelliteHistory satellite : satellites.all()) {
      if (satellite.isBusy(timeS) || alone) {
        satellite.at(timeS).ifPresent(footprint -> active.put(satellite, footprint));
      }
    }
    if (active.isEmpty()) {
      return Optional.empty();
    }

    boolean showsFootprint =
        alone && active.values().iterator().next().radiusKm() < WIDE_FOOTPRINT_KM;
    List<double[]> footprints = new ArrayList<>();
    List<double[]> positions = new ArrayList<>();
    active.forEach(
        (satellite, footprint) -> {
          footprints.add(circle(footprint.centre(), footprint.radiusKm()));
          positions.addAll(positions(satellite, footprint.centre()));
        });
    LatLon centre =
        MapFrame.centre(
            showsFootprint || users.shown().isEmpty()
                ? footprints
                : users.shown().stream().map(UserHistories.UserHistory::row).toList());
    MapFrame frame =
        MapFrame.around(
            centre, showsFootprint || positions.isEmpty() ? footprints : positions, 1.15, land);
    MapLayers layers = new MapLayers(frame, users.shown().size());
    addUsers(layers);
    if (active.size() > MOST_FOOTPRINTS) {
      layers.points("Satellite", Series.Style.DOTS, Palette.ORANGE, footprints);
      layers.note(
          String.format(
              Locale.ROOT,
              "The footprints and tracks of %,d busy satellites are left out",
              active.size()));
    } else {
      layers.lines("Ground track", Series.Style.DASHED, Palette.INK, tracks(active.keySet()));
      layers.circles(
          "Footprint",
          alone ? Series.Style.LINE : Series.Style.HAIRLINE,
          Palette.ORANGE,
          footprints);
    }
    if (lit.isEmpty()) {
      layers.circles("Beam position", Series.Style.DISCS, Palette.BLUE, positions);
    } else {
      layers.circles("Lit position", Series.Style.DISCS, Palette.BLUE, lit);
      layers.circles("Beam position", Series.Style.HAIRLINE, PALE_BLUE, positions);
    }
    return Optional.of(
        layers.scene(
            "At "
                + Numerals.plain(timeS)
                + " s"
                + frame.where()
                + (users.stride() > 1 ? "; 1 user in " + users.stride() + " is shown" : "")));
  }

  private static double[] circle(Vec3 centre, double radiusKm) {
    LatLon place = Earth.latLon(centre);
    return new double[] {place.lat(), place.lon(), radiusKm};
  }

  private List<double[]> positions(SatelliteHistories.SatelliteHistory satellite, Vec3 below) {
    SatelliteHistories.StoredPlan plan = null;
    for (SatelliteHistories.StoredPlan one : satellite.plans) {
      plan = one.timeS() <= timeS ? one : plan;
    }
    if (plan == null || !satellite.isBusy(timeS)) {
      return List.of();
    }
    if (!drifts) {
      return plan.positions();
    }
    UnaryOperator<Vec3> drift =
        Drift.between(
            satellite.at(plan.timeS()).map(SatelliteHistories.Footprint::centre).orElse(below),
            below);
    return plan.positions().stream()
        .map(row -> circle(drift.apply(Earth.surface(new LatLon(row[0], row[1]))), row[2]))
        .toList();
  }

  private static List<List<double[]>> tracks(Set<SatelliteHistories.SatelliteHistory> active) {
    return active.stream()
        .flatMap(satellite -> satellite.arcs.stream())
        .filter(StoredTrack::moves)
        .map(arc -> arc.line(0, arc.endS()))
        .toList();
  }

  private void addUsers(MapLayers layers) {
    List<List<double[]>> trails = new ArrayList<>();
    List<double[]> outside = new ArrayList<>();
    List<double[]> served = new ArrayList<>();
    List<double[]> stranded = new ArrayList<>();
    for (UserHistories.UserHistory user : users.shown()) {
      StoredTrack track = user.track();
      LatLon place = user.place();
      if (track.covers(timeS)) {
        trails.add(track.line(timeS - TRAIL_S, timeS));
        place = Earth.latLon(track.at(timeS));
      } else if (!track.rows().isEmpty()) {
        continue;
      }
      List<double[]> layer =
          switch (user.stateAt(timeS)) {
            case "leave", "off" -> outside;
            case "stranded" -> stranded;
            default -> served;
          };

      layer.add(new double[] {place.lat(), place.lon()});
    }
    layers.points("Stranded", Series.Style.DIAMONDS, Palette.VERMILION, stranded);
    layers.points("Served", Series.Style.DOTS, Palette.INK, served);
    layers.points("Out of view or off", Series.Style.DOTS, Palette.FAINT, outside);
    layers.lines("User track", Series.Style.HAIRLINE, Palette.INK, trails);
  }
}
