package org.beamhop.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.beamhop.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScatterTest {
  private static final long SECOND = 1_000_000_000L;
  private static final double RADIUS = 500e3;

  /** Laps a great circle through both poles and along the date line every 6,000 s. */
  private static final LongFunction<Vec3> POLAR =
      t -> {
        double angle = 2 * Math.PI * t / (6000.0 * SECOND);
        return new Vec3(Math.cos(angle), 0, Math.sin(angle)).times(7.4e6);
      };

  private static UniformRandomProvider rng() {
    return RandomSource.XO_SHI_RO_256_PP.create(11L);
  }

  private static double countWithin(List<Vec3> users, Vec3 centre, double radius) {
    return (double) users.stream().filter(user -> Earth.distance(user, centre) < radius).count();
  }

  private static void assertPoisson(double count, double mean) {
    assertThat(count).isCloseTo(mean, within(4 * Math.sqrt(mean)));
  }

  @ParameterizedTest
  @CsvSource({"32, 119", "90, 0", "-10, 180"})
  void aDiscIsFilledEvenly(double lat, double lon) {
    LatLon centre = new LatLon(lat, lon);
    List<Vec3> users = Scatter.disc(centre, RADIUS, 20_000, rng());
    assertThat(users).hasSize(20_000).allMatch(user -> Math.abs(Earth.altitude(user)) < 1e-3);
    assertThat(countWithin(users, Earth.surface(centre), RADIUS)).isEqualTo(20_000);
    for (double[] at : new double[][] {{0, 0}, {250e3, 0}, {-250e3, 0}, {0, 250e3}, {0, -250e3}}) {
      assertPoisson(
          countWithin(users, new Projection(centre).toSurface(at[0], at[1]), RADIUS / 2), 5000);
    }
  }

  @Test
  void aDiscMayCoverTheGlobe() {
    List<Vec3> users = Scatter.disc(new LatLon(20, 30), 21e6, 20_000, rng());
    assertPoisson((double) users.stream().filter(user -> user.z() < 0).count(), 10_000);
  }

  @Test
  void aSwathHoldsTheMeanEverywhereEvenWhenItRepeats() {
    List<Vec3> users = Scatter.swath(POLAR, 15_000 * SECOND, RADIUS, 2000, 1_000_000, rng());
    double sum = 0;
    for (int s = 0; s < 6000; s += 250) {
      double count = countWithin(users, Earth.below(POLAR.apply(s * SECOND)), RADIUS);
      assertPoisson(count, 2000);
      sum += count;
    }
    assertPoisson(sum, 24 * 2000);
    // A meridian is 40,008 km round, and the swath is 2.5 % wider than the footprint.
    assertPoisson(users.size(), 2000 * 40_008e3 * 2 * 1.025 / (Math.PI * RADIUS));
  }

  @Test
  void aLongerRunOnlyAddsUsers() {
    List<Vec3> early = Scatter.swath(POLAR, 100 * SECOND, RADIUS, 200, 100_000, rng());
    List<Vec3> all = Scatter.swath(POLAR, 1000 * SECOND, RADIUS, 200, 100_000, rng());
    assertThat(early).hasSizeGreaterThan(300).isEqualTo(all.subList(0, early.size()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 1e12})
  void tooManyUsersAreRefused(double meanInView) {
    assertThatThrownBy(
            () -> Scatter.swath(POLAR, 1_000_000 * SECOND, RADIUS, meanInView, 1000, rng()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("users.count", "duration", "1,000");
  }
}
