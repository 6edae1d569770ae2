package org.beamhop.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarthTest {
  @Test
  void distancesMatchKnownArcs() {
    // On WGS84 a degree of the equator is 111,319.49 m, and the meridian's first 110,574.39 m.
    Vec3 origin = Earth.surface(new LatLon(0, 0));
    assertThat(Earth.distance(origin, Earth.surface(new LatLon(0, 1))))
        .isCloseTo(111_319.49, within(0.05));
    assertThat(Earth.distance(origin, Earth.surface(new LatLon(1, 0))))
        .isCloseTo(110_574.39, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "32,119", "90,0", "-90,45", "89.5,-170", "-17,180"})
  void aRaisedPointLiesAboveWhereItWasRaised(double lat, double lon) {
    Vec3 ground = Earth.surface(new LatLon(lat, lon));
    Vec3 raised = ground.plus(Earth.up(ground).times(1e6));
    assertThat(Earth.below(raised).distanceTo(ground)).isLessThan(0.02);
    assertThat(Earth.altitude(raised)).isCloseTo(1e6, within(0.001));
    assertThat(Earth.sinElevation(ground, raised)).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "32,119", "90,0", "-90,45", "89.5,-170", "-17,180"})
  void theProjectionInvertsAndNeverShrinksADistance(double lat, double lon) {
    Projection plane = new Projection(new LatLon(lat, lon));
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double x = random.nextDouble(-6e6, 6e6) * (i % 2 == 0 ? 1 : 0.1);
      double y = random.nextDouble(-6e6, 6e6) * (i % 2 == 0 ? 1 : 0.1);
      Vec3 point = plane.toSurface(x, y);
      assertThat(plane.toPlane(point).x()).isCloseTo(x, within(0.001));
      assertThat(plane.toPlane(point).y()).isCloseTo(y, within(0.001));
      assertThat(Earth.distance(point, plane.toSurface(x + 6e4, y + 8e4))).isLessThan(1.002e5);
    }
  }
}
