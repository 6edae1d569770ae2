package org.beamhop.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class ZigguratTest {
  @Test
  void drawsExactlyWhatTheLibraryDraws() {
    ContinuousSampler library = ZigguratSampler.Exponential.of(RandomStream.ARRIVALS.open(1, 0));
    UniformRandomProvider random = RandomStream.ARRIVALS.open(1, 0);
    Ziggurat split = new Ziggurat(random);
    double[] expected = library.samples(200_000).toArray();
    double[] drawn = new double[expected.length];
    for (int i = 0; i < drawn.length; i++) {
      long bits = random.nextLong();
      drawn[i] = Ziggurat.isCommon(bits) ? Ziggurat.common(bits) : split.sample(bits);
    }

    assertThat(drawn).isEqualTo(expected);
  }
}
