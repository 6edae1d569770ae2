package org.beamhop.scenario.setup;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.GreatCircleTrack;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Scatter;
import org.beamhop.ground.StillTrack;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbit;
import org.beamhop.orbit.UnusableOrbitException;
import org.beamhop.scenario.config.Keys;
import org.beamhop.threads.Crew;
import org.beamhop.traffic.RandomStream;
import org.beamhop.visibility.AttachmentPolicy;
import org.beamhop.visibility.Coverage;
import org.beamhop.visibility.HandoverPolicy;
import org.beamhop.visibility.Pass;
import org.beamhop.visibility.Passes;
import org.beamhop.visibility.Stay;
import org.beamhop.visibility.Visibility;
import org.beamhop.visibility.VisibleSatellites;
import org.jspecify.annotations.Nullable;

/** Puts the users and the satellites together: the start time, and who is covered by whom, when. */
final class Geography {

  private static final Duration SEARCH = Duration.ofDays(30);
  private static final Duration SEARCH_AMONG_MANY = Duration.ofDays(2);

  /** A satellite in view for longer than this has no best moment worth waiting for. */
  private static final Duration LONGEST_PASS = Duration.ofDays(1);

  /** The users and satellites of a replication, and the sets that failed to propagate. */
  record Survey(
      List<Track> users, List<Ephemeris> satellites, List<Stay> stays, List<String> unusable) {}

  final Population users;
  final Fleet fleet;
  final Coverage coverage;
  final Visibility visibility;

  /** Null if the choice of satellite rests on geometry alone, as that of the survey does. */
  final @Nullable Supplier<AttachmentPolicy> policy;

  private final KeyReader in;
  private final long endNs;
  private final int count;
  private final double discRadiusM;
  private final double speed;
  private final double altitudeM;
  private final @Nullable LatLon over;

  /** Scenarios with the same identity have the same geography, and share the work. */
  private final String identity;

  Geography(KeyReader whole) {
    in = whole.part();
    endNs = in.get(Keys.WARMUP) + in.get(Keys.DURATION);
    users = new Population(in);
    fleet = new Fleet(in, users);
    coverage = readCoverage();
    count = users.generated() ? in.get(Keys.USER_COUNT) : 0;
    discRadiusM =
        users.generated() && !users.haveTheirOwnArea() && fleet.servesAnArea()
            ? in.get(Keys.USER_RADIUS)
            : 0;
    List<String> geometric = List.of("highest-elevation", "longest-view");
    String named =
        fleet.several() ? in.get(Keys.HANDOVER_POLICY).toLowerCase(Locale.ROOT) : geometric.get(0);
    policy =
        geometric.contains(named)
            ? null
            : new PluginRegistry(in).attachmentPolicy(named, geometric);
    boolean longest = !named.equals(geometric.get(0));
    visibility =
        new Visibility(
            coverage,
            longest ? HandoverPolicy.LONGEST_VIEW : HandoverPolicy.HIGHEST_ELEVATION,
            fleet.several() && !longest ? in.get(Keys.HYSTERESIS) : 0);
    speed = users.tracks().isEmpty() ? in.getQuietly(Keys.SPEED) : 0;
    altitudeM = in.getQuietly(Keys.USER_ALTITUDE);
    boolean anchored =
        !users.cells.isEmpty()
            || users.haveTheirOwnArea()
            || fleet.several()
            || fleet.overIsGiven()
            || !fleet.kind.equals("elements");
    over = anchored && !users.onTheMap() ? fleet.over() : null;
    identity = in.seal();
  }

  /** A footprint of the default radius would leave a geostationary satellite only the equator. */
  private Coverage readCoverage() {
    if (fleet.isGeostationary() && !in.has(Keys.MIN_ELEVATION) && !in.has(Keys.COVERAGE_RADIUS)) {
      in.derive(Keys.MIN_ELEVATION, "10 deg");
      return Coverage.ofMinElevation(in.get(Keys.MIN_ELEVATION));
    }
    return in.find(Keys.MIN_ELEVATION)
        .map(Coverage::ofMinElevation)
        .orElseGet(() -> Coverage.ofRadius(in.get(Keys.COVERAGE_RADIUS)));
  }

  /**
   * Whether the users are generated along one satellite's track, so that those out of view are only
   * its past and future.
   */
  boolean usersFollowTheTrack() {
    return users.generated() && !users.haveTheirOwnArea() && fleet.moves() && !fleet.several();
  }

  /** Whether any user moves. */
  boolean usersMove() {
    return speed > 0 || !users.tracks().isEmpty();
  }

  /** Whether any user moves or is off the ground. */
  boolean usersLeaveTheirPlaces() {
    return usersMove() || altitudeM > 0;
  }

  /** The middle of a run, which decides the element sets that it flies. */
  Instant middle(Instant start) {
    return start.plusNanos(endNs / 2);
  }

  /** The places that a pass is a pass over; none if the users follow the satellite. */
  List<Vec3> targets() {
    LatLon origin = over;
    if (users.onTheMap() || (!users.generated() && fleet.servesAnArea())) {
      return users.places(() -> Objects.requireNonNull(origin));
    }
    return origin == null ? List.of() : List.of(Earth.surface(origin));
  }

  /**
   * When the run starts. If the scenario does not say, it is in the first pass after the epoch: one
   * satellite's run is centred on the moment at which it covers most users, if the pass allows.
   */
  Instant start() {
    if (fleet.startIsFixed || targets().isEmpty()) {
      return fleet.earliest;
    }
    return in.inputs.once(
        "start " + identity,
        () -> {
          Pass pass =
              firstPass(targets(), fleet.earliest)
                  .orElseThrow(() -> neverCovered(targets(), fleet.earliest));
          Instant centred = pass.peak().minusNanos(endNs / 2);
          Instant latest = pass.end().minusNanos(endNs);
          Instant wanted = centred.isAfter(latest) ? latest : centred;
          boolean neverSets =
              Duration.between(pass.start(), pass.end()).compareTo(LONGEST_PASS) > 0;
          Instant start =
              fleet.several() || neverSets || wanted.isBefore(pass.start()) ? pass.start() : wanted;
          return start.plusNanos(999_999).truncatedTo(ChronoUnit.MILLIS);
        });
  }

  /** The survey of a replication; the same for all of them if nothing about the users is drawn. */
  Survey survey(long seed, int replication, Crew crew) {
    return users.generated() || speed > 0
        ? makeSurvey(seed, replication, crew)
        : in.inputs.once("survey " + identity, () -> makeSurvey(0, 0, crew));
  }

  private Survey makeSurvey(long seed, int replication, Crew crew) {
    UniformRandomProvider random = RandomStream.PLACES.open(seed, replication);
    UniformRandomProvider headings = RandomStream.HEADINGS.open(seed, replication);
    Instant start = start();
    List<Vec3> places;
    List<Track> tracks;
    VisibleSatellites sky;
    if (fleet.servesAnArea()) {
      places =
          users.haveTheirOwnArea()
              ? users.draw(count, random)
              : users.generated()
                  ? Scatter.disc(Objects.requireNonNull(over), discRadiusM, count, random)
                  : targets();
      tracks = setOff(places, headings);
      sky =
          VisibleSatellites.select(
              fleet.orbitsAt(middle(start)), tracks, coverage, start, endNs, crew);
    } else {
      Ephemeris only = track(start);
      places =
          users.haveTheirOwnArea()
              ? users.draw(count, random)
              : users.generated()
                  ? GeneratedField.scatter(
                      only, coverage, count, speed * endNs * 1e-9, endNs, random)
                  : users.places(
                      () ->
                          users.cells.isEmpty() ? Earth.latLon(only.position(0)) : users.origin());
      tracks = setOff(places, headings);
      sky = new VisibleSatellites(List.of(only), List.of());
    }
    List<Stay> stays = visibility.stays(sky.satellites(), tracks, endNs, crew);
    if (stays.isEmpty()
        && (fleet.servesAnArea() || !users.generated() || users.haveTheirOwnArea())) {
      throw neverCovered(places, start);
    }
    return new Survey(tracks, sky.satellites(), stays, sky.unusable());
  }

  private List<Track> setOff(List<Vec3> places, UniformRandomProvider headings) {
    return !users.tracks().isEmpty()
        ? users.tracks()
        : places.stream()
            .map(
                place ->
                    speed == 0
                        ? new StillTrack(place, altitudeM)
                        : GreatCircleTrack.onBearing(
                            place, 2 * Math.PI * headings.nextDouble(), speed, altitudeM))
            .toList();
  }

  private Ephemeris track(Instant start) {
    Orbit orbit = fleet.orbitsAt(middle(start)).get(0);
    try {
      return orbit.sample(start, endNs);
    } catch (UnusableOrbitException e) {
      throw unusable(orbit.name() + ": " + e.getMessage());
    }
  }

  private Optional<Pass> firstPass(List<Vec3> places, Instant from) {
    List<String> failures = new ArrayList<>();
    Optional<Pass> pass =
        Passes.first(fleet.orbitsAt(from), places, coverage, from, search(), failures::add);
    if (pass.isEmpty() && failures.size() == fleet.orbits.size()) {
      throw unusable(failures.get(0));
    }
    return pass;
  }

  private Duration search() {
    return fleet.orbits.size() > 100 ? SEARCH_AMONG_MANY : SEARCH;
  }

  private BadInputException unusable(String reason) {
    return in.refusal(
        in.has(Keys.ORBIT_FILE) ? Keys.ORBIT_FILE : Keys.ORBIT_KIND,
        "cannot fly "
            + reason
            + "; choose another satellite, fresher elements or another orbit.start");
  }

  private BadInputException neverCovered(List<Vec3> places, Instant start) {
    String opening =
        in.settings.source()
            + ": "
            + (fleet.several() ? "no satellite ever sees" : "the satellite never sees")
            + " the users";
    if (!fleet.moves()) {
      Vec3 below = Earth.below(track(start).position(0));
      double nearestM =
          places.stream().mapToDouble(place -> Earth.distance(below, place)).min().orElse(0);
      return new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: the nearest is %,.0f km from the point below it. Move orbit.over, or widen the"
                  + " coverage.",
              opening,
              nearestM / 1e3));
    }
    return new BadInputException(
        firstPass(places, start)
            .map(
                pass ->
                    opening
                        + " during the run. The next pass ("
                        + pass.satellite()
                        + ") begins at "
                        + pass.start().truncatedTo(ChronoUnit.SECONDS)
                        + ", "
                        + Duration.between(start, pass.start()).toSeconds()
                        + " s after the start. "
                        + (!fleet.kind.equals("circular")
                            ? "Set orbit.start to that time, or remove it."
                            : "Lengthen the duration, or move the users or the orbit."))
            .orElse(
                opening
                    + " in the "
                    + search().toDays()
                    + " days from "
                    + start.truncatedTo(ChronoUnit.SECONDS)
                    + ". Check their coordinates, widen the coverage, or choose another orbit."));
  }
}
