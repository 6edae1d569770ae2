package org.beamhop.planning.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamhop.planning.Plan;
import org.beamhop.planning.PlanningProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of release 1.0.0. Any change in the steps charged upsets them. */
class PinnedPlansTest {
  /**
   * Few users; the paper's density; overload; ties and duplicates; users in many discs; many users.
   */
  @ParameterizedTest
  @CsvSource({
    "30, 600, 1, 105000, 8, 8, -1055130061",
    "200, 900, 1, 105000, 22, 22, 549883982",
    "201, 900, 1, 6000, 22, 22, -357207792",
    "202, 900, 50000, 105000, 22, 22, 512516175",
    "203, 400, 1, 105000, 7, 7, -1159230420",
    "1100, 4000, 1, 105000, 273, 270, 1446561238"
  })
  void minCoverKeepsItsPlansToTheLastBit(
      int users,
      int sideKm,
      int stepMetres,
      double beamRate,
      int count,
      int bound,
      int fingerprint) {
    Plan plan = new MinCover().plan(problem(users, sideKm, stepMetres, beamRate));

    assertThat(plan.positions()).hasSize(count);
    assertThat(plan.lowerBound()).isEqualTo(bound);
    assertThat(fingerprint(plan)).isEqualTo(fingerprint);
  }

  /** Whole metres in a square, with no trigonometry that could differ between machines. */
  private static PlanningProblem problem(int users, int sideKm, int stepMetres, double beamRate) {
    Random random = new Random(users);
    int steps = 1000 * sideKm / stepMetres;
    double[] x = draw(random, users, 0, steps).mapToDouble(step -> step * stepMetres).toArray();
    double[] y = draw(random, users, 0, steps).mapToDouble(step -> step * stepMetres).toArray();
    double[] rate = draw(random, users, 20, 200).asDoubleStream().toArray();
    return new PlanningProblem(
        x, y, rate, 24e3, 100e3, new PlanningProblem.Setting(0, 0, 4, beamRate));
  }

  private static int fingerprint(Plan plan) {
    return plan.positions().stream()
        .map(p -> List.of(p.x(), p.y(), p.radius(), Arrays.hashCode(p.users())))
        .toList()
        .hashCode();
  }

  private static IntStream draw(Random random, int count, int from, int to) {
    return IntStream.range(0, count).map(i -> from + random.nextInt(to - from));
  }
}
