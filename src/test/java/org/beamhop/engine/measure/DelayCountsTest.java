package org.beamhop.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;

class DelayCountsTest {
  @Test
  void makesTheHistogramThatRecordingEachDelayWould() {
    DelayCounts counts = new DelayCounts();
    Histogram waits = new Histogram(64, 1L << 51, 3);
    Histogram latencies = waits.copy();
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      long power = 1L << random.nextInt(52);
      long delayNs = i % 2 == 0 ? random.nextLong(power) : power - 1;
      counts.record(delayNs / 3, delayNs);
      waits.recordValue(delayNs / 3);
      latencies.recordValue(delayNs);
    }
    assertThat(counts.waits()).isEqualTo(waits);
    assertThat(counts.latencies()).isEqualTo(latencies);
  }

  @Test
  void addsUpBucketsThatHaveOutgrownAByte() {
    DelayCounts one = new DelayCounts();
    DelayCounts other = new DelayCounts();
    for (int i = 0; i < 1000; i++) {
      (i < 256 ? one : other).record(0, 5_000_000);
    }
    one.addAll(other);

    assertThat(one.waits().getCountAtValue(0)).isEqualTo(1000);
    assertThat(one.latencies().getCountAtValue(5_000_000)).isEqualTo(1000);
  }
}
