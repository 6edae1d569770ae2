package org.beamhop.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beamhop.orbit.Cases.DATA;
import static org.beamhop.orbit.Cases.SECOND;
import static org.beamhop.orbit.Cases.START;

import java.util.List;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrbitsTest {
  private static final double MU = 3.986004418e14;
  private static final double SIDEREAL_DAY = 86_164.0905;

  private static Ephemeris circular(double lat, double lon, double inclination) {
    return Orbits.circular(new LatLon(lat, lon), 1e6, inclination, START, DATA)
        .sample(START, 7000 * SECOND);
  }

  @Test
  void aStationarySatelliteStaysPut() {
    Ephemeris track = Orbits.stationary(new LatLon(32, 119), 1e6).sample(START, SECOND);
    Vec3 later = track.position(1_000_000 * SECOND);
    assertThat(track.moves()).isFalse();
    assertThat(Earth.below(later).distanceTo(Cases.place(32, 119))).isLessThan(0.05);
    assertThat(Earth.altitude(later)).isCloseTo(1e6, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "32, 119, 53",
    "-40, -179.9, 98",
    "53, 0, 53",
    "-53, 180, 53",
    "82, 5, 98",
    "90, 0, 90",
    "-90, 30, 90",
    "0, 10, 0",
    "0, 10, 180"
  })
  void aCircularOrbitStartsOverheadHeadingNorth(double lat, double lon, double inclination) {
    Ephemeris track = circular(lat, lon, inclination);
    assertThat(Earth.below(track.position(0)).distanceTo(Cases.place(lat, lon))).isLessThan(1);
    assertThat(Earth.altitude(track.position(0))).isCloseTo(1e6, within(0.1));
    if (lat != 90 && lat != 0) {
      assertThat(track.position(SECOND).z()).isGreaterThan(track.position(0).z());
    }
    double top = 0;
    for (long t = 0; t < 7000 * SECOND; t += SECOND) {
      top = Math.max(top, track.position(t).unit().z());
    }
    assertThat(top).isCloseTo(Math.sin(Math.toRadians(inclination)), within(1e-6));
  }

  @Test
  void afterKeplersPeriodTheEarthHasTurnedBeneath() {
    double period = 2 * Math.PI * Math.sqrt(Math.pow(7_378_137, 3) / MU);
    LatLon after = Earth.latLon(circular(0, 0, 53).position((long) (period * 1e9)));
    assertThat(after.lat()).isCloseTo(0, within(1e-5));
    assertThat(after.lon()).isCloseTo(-360 * period / SIDEREAL_DAY, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"0, -1", "180, 1"})
  void groundSpeedOnTheEquatorFollowsFromTheTwoRates(double inclination, double sign) {
    Ephemeris track = circular(0, 0, inclination);
    double rate = Math.sqrt(MU / Math.pow(7_378_137, 3)) + sign * 2 * Math.PI / SIDEREAL_DAY;
    double speed =
        Earth.distance(
            Earth.below(track.position(20 * SECOND)), Earth.below(track.position(21 * SECOND)));
    assertThat(speed).isCloseTo(rate * Earth.EQUATORIAL_RADIUS, within(0.05));
  }

  @Test
  void aLaterStartContinuesTheSameOrbit() {
    Orbit orbit = Orbits.circular(new LatLon(32, 119), 1e6, 53, START, DATA);
    Vec3 late = orbit.sample(START.plusSeconds(1234), SECOND).position(0);
    assertThat(late.distanceTo(circular(32, 119, 53).position(1234 * SECOND))).isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"60, 53", "-85, 98"})
  void aLatitudeOutOfReachIsRefused(double lat, double inclination) {
    assertThatThrownBy(() -> circular(lat, 0, inclination))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("orbit.over", "orbit.inclination");
  }

  @ParameterizedTest
  @CsvSource({"false, 360, 53", "true, 180, 87.9", "false, 360, 0", "false, 360, 180"})
  void walkerSlotsFollowTheDefinition(boolean star, double spread, double inclination) {
    List<Orbit> shell = Orbits.walker(24, 6, 2, star, 550e3, inclination, START, DATA);
    assertThat(shell)
        .extracting(Orbit::name)
        .hasSize(24)
        .doesNotHaveDuplicates()
        .startsWith("P1-S1", "P1-S2");
    double i = Math.toRadians(inclination);
    for (int k = 0; k < 24; k++) {
      int plane = k / 4;
      double node = Math.toRadians(spread * plane / 6);
      double u = Math.toRadians(90 * (k % 4) + 360.0 * 2 * plane / 24);
      Vec3 toNode = new Vec3(Math.cos(node), Math.sin(node), 0);
      Vec3 toApex =
          new Vec3(-Math.sin(node) * Math.cos(i), Math.cos(node) * Math.cos(i), Math.sin(i));
      Vec3 expected = toNode.times(Math.cos(u)).plus(toApex.times(Math.sin(u))).times(6_928_137);
      assertThat(shell.get(k).sample(START, SECOND).position(0).distanceTo(expected)).isLessThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "25, 6, 0, orbit.planes",
    "24, 0, 0, orbit.planes",
    "24, 6, 6, orbit.phasing",
    "0, 1, 0, orbit.satellites",
    "100001, 1, 0, orbit.satellites"
  })
  void anImpossibleShellIsRefused(int satellites, int planes, int phasing, String key) {
    assertThatThrownBy(
            () -> Orbits.walker(satellites, planes, phasing, false, 1e6, 53, START, DATA))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(key);
  }

  @Test
  void anEndlessRunIsRefused() {
    Orbit orbit = Orbits.circular(new LatLon(0, 0), 1e6, 53, START, DATA);
    assertThatThrownBy(() -> orbit.sample(START, Long.MAX_VALUE))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("duration");
  }
}
