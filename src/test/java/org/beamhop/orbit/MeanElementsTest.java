package org.beamhop.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beamhop.orbit.Cases.DATA;
import static org.beamhop.orbit.Cases.SECOND;
import static org.beamhop.orbit.Cases.START;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.threads.Crew;
import org.beamhop.visibility.Coverage;
import org.beamhop.visibility.HandoverPolicy;
import org.beamhop.visibility.Stay;
import org.beamhop.visibility.Visibility;
import org.beamhop.visibility.VisibleSatellites;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanElementsTest {
  @ParameterizedTest
  @ValueSource(
      ints = {5, 6251, 22312, 28057, 28350, 28872, 29141, 29238, 88888, 8195, 28129, 24208})
  void matchesValladosCasesToACentimetre(int number) {
    MeanElements model = new MeanElements(Cases.vallado(number), DATA.almanac());
    assertThat(Cases.rows("vallado.txt", "at", number))
        .hasSize(4)
        .allSatisfy(
            row -> {
              double[] km = Cases.numbers(row);
              Vector3D position = model.position(60 * Double.parseDouble(row.get(0)));
              assertThat(position.distance(new Vector3D(km).scalarMultiply(1000))).isLessThan(0.01);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {6251, 28057, 5})
  void groundTrackIsSkyfields(int number) {
    ElementSet set = Cases.vallado(number);
    Instant start = set.epoch().truncatedTo(ChronoUnit.SECONDS);
    Ephemeris track = Orbits.fromElements(set, DATA).sample(start, 86_400 * SECOND);
    assertThat(Cases.rows("skyfield.txt", "at", number))
        .hasSize(10)
        .allSatisfy(
            row -> {
              double[] v = Cases.numbers(row);
              Vec3 position =
                  track.position(Duration.between(start, Instant.parse(row.get(0))).toNanos());
              Vec3 below = Earth.below(position);
              assertThat(Earth.distance(below, Cases.place(v[0], v[1]))).isLessThan(1000);
              assertThat(Earth.altitude(position)).isCloseTo(v[2], within(2.0));
              // All that is left is the Earth's turn in UT1 - UTC, which the built-in data omits.
              double lag = v[3] * 360 / 86_164.1;
              assertThat(Earth.distance(below, Cases.place(v[0], v[1] + lag))).isLessThan(2);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6251, 28057, 28350, 29238, 88888, 8195, 24208})
  void interpolationIsGoodToAMetre(int number) {
    ElementSet set = Cases.vallado(number);
    Trajectory exact = new MeanElements(set, DATA.almanac()).from(set.epoch());
    Ephemeris track = Orbits.fromElements(set, DATA).sample(set.epoch(), 45_000 * SECOND);
    assertThat(track.lastNs()).isGreaterThanOrEqualTo(46_800 * SECOND);
    double worst = 0;
    for (long t = 0; t <= 46_800 * SECOND; t += 17 * SECOND) {
      worst = Math.max(worst, track.position(t).distanceTo(exact.position(t)));
    }
    assertThat(worst).isLessThan(1);
  }

  /** The reference program stops with an error before each of these times. */
  @ParameterizedTest
  @CsvSource({"28872, 60", "29141, 440", "22312, 520", "28350, 1560"})
  void failsWhereTheReferenceDoes(int number, long minutes) {
    ElementSet set = Cases.vallado(number);
    assertThatThrownBy(
            () -> Orbits.fromElements(set, DATA).sample(set.epoch(), minutes * 60 * SECOND))
        .isInstanceOf(UnusableOrbitException.class);
  }

  @Test
  void aDecayedSatelliteNeverComesBack() {
    ElementSet set = Cases.vallado(29141);
    MeanElements model = new MeanElements(set, DATA.almanac());
    for (long minutes = 440; minutes < 100_000; minutes += 1 + minutes / 200) {
      Instant start = set.epoch().plusSeconds(60 * minutes);
      assertThatThrownBy(() -> model.from(start)).isInstanceOf(UnusableOrbitException.class);
    }
  }

  @Test
  void aDecayAfterTheRunOnlyShortensTheTail() {
    ElementSet set = Cases.vallado(29141);
    Ephemeris track = Orbits.fromElements(set, DATA).sample(set.epoch(), 410 * 60 * SECOND);
    assertThat(track.lastNs()).isBetween(411 * 60 * SECOND, 439 * 60 * SECOND);
    assertThatThrownBy(() -> track.position(track.lastNs() + 1))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 53, 0, mean motion",
    "NaN, 0, 53, 0, mean motion",
    "19, 0, 53, 0, below",
    "15, 1, 53, 0, eccentricity",
    "15, -0.1, 53, 0, eccentricity",
    "15, 0, 181, 0, inclination",
    "15, 0, 53, NaN, finite",
    "15, 0.5, 53, 0, decayed",
    "15, 0.9999999, 53, 0, it",
    "15, 0.001, 53, 1e30, it"
  })
  void wildElementsAreUnusable(double motion, double e, double i, double bStar, String reason) {
    Orbit orbit =
        Orbits.fromElements(new ElementSet("X", 1, START, motion, e, i, 0, 0, 0, bStar), DATA);
    assertThatThrownBy(() -> orbit.sample(START, 600 * SECOND))
        .isInstanceOf(UnusableOrbitException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 180})
  void equatorialSetsWithNineDigitNumbersWork(double inclination) {
    ElementSet set = new ElementSet("X", 999_999_999, START, 15, 0, inclination, 0, 0, 0, 0);
    Vec3 position =
        Orbits.fromElements(set, DATA).sample(START, 600 * SECOND).position(500 * SECOND);
    assertThat(Earth.latLon(position).lat()).isCloseTo(0, within(0.001));
    assertThat(Earth.altitude(position)).isBetween(540e3, 590e3);
  }

  @Test
  void threadsSharingOrbitsGetTheSameStays() throws Exception {
    List<Orbit> orbits = new ArrayList<>(Orbits.walker(24, 4, 1, false, 1e6, 53, START, DATA));
    for (int i = 0; i < 24; i++) {
      orbits.add(
          Orbits.fromElements(
              new ElementSet("X", i, START, 14, 0.001, 60, 15 * i, 0, 77 * i, 1e-4), DATA));
    }
    List<Vec3> users = Cases.users(40, 10, 2e6, 20);
    Coverage coverage = Coverage.ofMinElevation(10);
    Callable<List<Stay>> job =
        () -> {
          VisibleSatellites sky =
              VisibleSatellites.select(
                  orbits,
                  Track.standing(users),
                  coverage,
                  START.plusSeconds(99),
                  3600 * SECOND,
                  new Crew(2));
          return new Visibility(coverage, HandoverPolicy.HIGHEST_ELEVATION, 1)
              .stays(sky.satellites(), Track.standing(users), 3600 * SECOND, new Crew(2));
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<List<Stay>> result : pool.invokeAll(Collections.nCopies(8, job))) {
        assertThat(result.get()).isNotEmpty().isEqualTo(job.call());
      }
    } finally {
      pool.shutdown();
    }
  }
}
