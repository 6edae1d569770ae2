package org.beamhop.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AliasTableTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 200})
  void drawsAsTheWeightsAndTheLibrarySamplerDo(int size) {
    UniformRandomProvider random = RandomStream.ARRIVALS.open(size, 0);
    double[] weights = random.doubles(size).map(u -> 0.01 + u * u * u).toArray();
    AliasTable table = new AliasTable(IntStream.range(10, 10 + size).toArray(), weights);
    DiscreteSampler plain = AliasMethodDiscreteSampler.of(random, weights);
    long[] ours = new long[size];
    long[] theirs = new long[size];
    for (int i = 0; i < 1_000_000; i++) {
      ours[table.pick(random.nextLong()) - 10]++;
      theirs[plain.sample()]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(weights, ours)).isGreaterThan(0.001);
    assertThat(new ChiSquareTest().chiSquareTestDataSetsComparison(ours, theirs))
        .isGreaterThan(0.001);
  }

  @Test
  void theExtremeBitsStayInRange() {
    AliasTable table = new AliasTable(new int[] {5}, new double[] {0.3});
    assertThat(List.of(table.pick(0), table.pick(-1), table.pick(Long.MIN_VALUE))).containsOnly(5);
  }
}
