package org.beamhop.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamhop.orbit.Cases.DATA;
import static org.beamhop.orbit.Cases.SECOND;
import static org.beamhop.orbit.Cases.START;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Cases;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbit;
import org.beamhop.orbit.Orbits;
import org.beamhop.threads.Crew;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VisibilityTest {
  private static final long RUN = 1200 * SECOND;

  /** Two shells, so that a satellite can enter a fixed footprint already the highest. */
  private static List<Ephemeris> shells() {
    List<Orbit> orbits = new ArrayList<>(Orbits.walker(66, 6, 2, true, 780e3, 86.4, START, DATA));
    orbits.addAll(Orbits.walker(40, 8, 1, false, 1400e3, 110, START, DATA));
    return orbits.stream().map(orbit -> orbit.sample(START, RUN)).toList();
  }

  private static List<Stay> highest(
      List<Ephemeris> sky, List<Vec3> users, Coverage coverage, double hysteresis) {
    return new Visibility(coverage, HandoverPolicy.HIGHEST_ELEVATION, hysteresis)
        .stays(sky, Track.standing(users), RUN, new Crew(2));
  }

  @ParameterizedTest
  @CsvSource({
    "90, 0, HIGHEST_ELEVATION, 0, 10, 0", "-90, 0, LONGEST_VIEW, 0, 25, 0",
        "10, 180, HIGHEST_ELEVATION, 5, 0, 0",
    "-55, -180, LONGEST_VIEW, 0, 0, 1500", "65, 20, HIGHEST_ELEVATION, 2, 0, 1200",
        "45, 179, HIGHEST_ELEVATION, 20, 0, 3500"
  })
  void staysAgreeWithBruteForce(
      double lat,
      double lon,
      HandoverPolicy policy,
      double hysteresis,
      double mask,
      double radiusKm) {
    Coverage coverage =
        radiusKm > 0 ? Coverage.ofRadius(radiusKm * 1000) : Coverage.ofMinElevation(mask);
    List<Ephemeris> sky = shells();
    List<Vec3> users = new ArrayList<>(Cases.users(lat, lon, 2.5e6, 40));
    users.add(Cases.place(lat, lon));
    List<Stay> stays =
        new Visibility(coverage, policy, hysteresis)
            .stays(sky, Track.standing(users), RUN, new Crew(2));
    assertThat(stays)
        .hasSizeGreaterThan(users.size())
        .isSortedAccordingTo(Comparator.comparingLong(Stay::fromNs).thenComparingInt(Stay::user));
    for (int u = 0; u < users.size(); u++) {
      int user = u;
      List<Stay> own = stays.stream().filter(stay -> stay.user() == user).toList();
      Witness witness = new Witness(sky, users.get(u), coverage, policy, hysteresis);
      witness.checkEdges(own);
      witness.checkThroughout(own);
    }
  }

  /** Checks one user's stays by looking at every satellite. */
  private record Witness(
      List<Ephemeris> sky, Vec3 user, Coverage coverage, HandoverPolicy policy, double hysteresis) {
    private static final long JUST_BEFORE = 1001;

    boolean sees(int satellite, long t) {
      return coverage.covers(sky.get(satellite).position(t), user);
    }

    int[] inView(long t) {
      return IntStream.range(0, sky.size()).filter(s -> sees(s, t)).toArray();
    }

    double bestLead(int satellite, long t) {
      double top = -90;
      for (int s : inView(t)) {
        top = Math.max(top, Cases.elevationDeg(user, sky.get(s).position(t)));
      }
      return top - Cases.elevationDeg(user, sky.get(satellite).position(t));
    }

    long setting(int satellite, long from) {
      long t = from;
      while (sees(satellite, t)) {
        t += SECOND;
      }
      return t;
    }

    void checkEdges(List<Stay> stays) {
      long previousEnd = 0;
      for (Stay stay : stays) {
        int s = stay.satellite();
        assertThat(stay.fromNs()).isBetween(previousEnd, stay.untilNs() - 1);
        assertThat(stay.untilNs()).isLessThanOrEqualTo(RUN);
        assertThat(sees(s, stay.fromNs())).isTrue();
        assertThat(sees(s, stay.untilNs() - JUST_BEFORE)).isTrue();
        if (stay.fromNs() > previousEnd) {
          assertThat(inView(previousEnd)).isEmpty();
          assertThat(inView(stay.fromNs() - JUST_BEFORE)).isEmpty();
        }
        boolean leftEarly = stay.untilNs() < RUN && sees(s, stay.untilNs());
        if (policy == HandoverPolicy.HIGHEST_ELEVATION) {
          assertThat(bestLead(s, stay.fromNs())).isLessThan(1e-5);
          assertThat(bestLead(s, stay.untilNs() - JUST_BEFORE)).isLessThan(hysteresis + 1e-5);
          assertThat(!leftEarly || bestLead(s, stay.untilNs()) > hysteresis - 1e-9).isTrue();
        } else {
          assertThat(leftEarly).isFalse();
          for (int rival : inView(stay.fromNs())) {
            assertThat(setting(rival, stay.fromNs()))
                .isLessThanOrEqualTo(setting(s, stay.fromNs()));
          }
        }
        previousEnd = stay.untilNs();
      }
    }

    void checkThroughout(List<Stay> stays) {
      for (long t = 0; t < RUN; t += 3 * SECOND) {
        long now = t;
        List<Stay> held =
            stays.stream().filter(s -> s.fromNs() <= now && now < s.untilNs()).toList();
        if (held.isEmpty()) {
          assertThat(inView(t)).isEmpty();
          continue;
        }
        assertThat(sees(held.get(0).satellite(), t)).isTrue();
        if (policy == HandoverPolicy.HIGHEST_ELEVATION) {
          assertThat(bestLead(held.get(0).satellite(), t)).isLessThan(hysteresis + 1e-5);
        }
      }
    }
  }

  @Test
  void moreHysteresisMeansFewerHandovers() {
    List<Ephemeris> sky = shells();
    List<Vec3> users = Cases.users(70, 0, 1e6, 30);
    Coverage coverage = Coverage.ofMinElevation(5);
    assertThat(highest(sky, users, coverage, 15))
        .hasSizeLessThan(highest(sky, users, coverage, 0).size());
  }

  @Test
  void twinSatellitesDoNotTradeAUser() {
    Ephemeris track = Orbits.circular(new LatLon(0, 0), 1e6, 53, START, DATA).sample(START, RUN);
    assertThat(
            highest(List.of(track, track), List.of(Cases.place(0, 0)), Coverage.ofRadius(5e5), 0))
        .extracting(Stay::satellite)
        .containsExactly(0);
  }

  /** Under an equatorial orbit, a user y off the track is covered along 2 sqrt(R^2 - y^2). */
  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 10_000})
  void aGrazingPassIsFound(double inside) {
    Ephemeris track = Orbits.circular(new LatLon(0, 0), 1e6, 0, START, DATA).sample(START, RUN);
    double speed =
        Earth.distance(Earth.below(track.position(0)), Earth.below(track.position(SECOND)));
    for (double lon = 7; lon < 50; lon += 0.37) {
      Vec3 user = Cases.place(4, lon);
      double offset = Earth.distance(user, Cases.place(0, lon));
      List<Stay> stays =
          highest(List.of(track), List.of(user), Coverage.ofRadius(offset + inside), 0);
      assertThat(stays).hasSize(1);
      double expected = 2 * Math.sqrt(inside * (2 * offset + inside)) / speed;
      assertThat((stays.get(0).untilNs() - stays.get(0).fromNs()) * 1e-9)
          .isCloseTo(expected, withinPercentage(1));
    }
  }

  @Test
  void aStationarySatelliteHoldsItsUsersThroughout() {
    Ephemeris still = Orbits.stationary(new LatLon(0, 180), 1e6).sample(START, RUN);
    List<Vec3> users = List.of(Cases.place(0, -176), Cases.place(0, 175), Cases.place(4, 180));
    assertThat(highest(List.of(still), users, Coverage.ofRadius(5e5), 0))
        .containsExactly(new Stay(0, 0, 0, RUN), new Stay(2, 0, 0, RUN));
    assertThat(highest(List.of(still), List.of(), Coverage.ofRadius(5e5), 0)).isEmpty();
    assertThat(highest(List.of(), users, Coverage.ofRadius(5e5), 0)).isEmpty();
    assertThat(
            highest(
                List.of(still), Collections.nCopies(100, users.get(0)), Coverage.ofRadius(5e5), 0))
        .hasSize(100);
  }

  @Test
  void coverageMatchesItsDefinitions() {
    Vec3 satellite = shells().get(2).position(0);
    Vec3 below = Earth.below(satellite);
    LatLon centre = Earth.latLon(below);
    for (Vec3 user : Cases.users(centre.lat(), centre.lon(), 4e6, 2000)) {
      double elevation = Cases.elevationDeg(user, satellite);
      assertThat(Coverage.ofMinElevation(25).covers(satellite, user)).isEqualTo(elevation >= 25);
      assertThat(Coverage.ofRadius(1e6).covers(satellite, user))
          .isEqualTo(Earth.distance(below, user) <= 1e6);
      assertThat(Coverage.ofRadius(9e6).covers(satellite, user)).isEqualTo(elevation >= 0);
    }
  }

  @Test
  void groundRadiusEndsWhereCoverageDoes() {
    Vec3 satellite = Orbits.stationary(new LatLon(0, 0), 550e3).sample(START, 0).position(0);
    for (Coverage coverage :
        List.of(Coverage.ofMinElevation(25), Coverage.ofRadius(5e5), Coverage.ofRadius(9e6))) {
      double lon = Math.toDegrees(coverage.groundRadius(550e3) / Earth.EQUATORIAL_RADIUS);
      assertThat(coverage.covers(satellite, Cases.place(0, lon * 0.998))).isTrue();
      assertThat(coverage.covers(satellite, Cases.place(0, lon * 1.002))).isFalse();
    }
  }
}
