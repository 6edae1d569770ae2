package org.beamhop.engine.measure;

import java.util.Arrays;
import org.HdrHistogram.Histogram;

/**
 * One thread's counts of waits and latencies, which add up the same in any order. Recording is one
 * increment: a delay's bucket is the exponent and the first ten bits of its {@code double}. Each
 * bucket lies within one of HdrHistogram's, so the histograms made at the end lose nothing.
 */
public final class DelayCounts {
  /** The histograms' buckets are 64 ns wide at the finest, and keep three digits. */
  private static final long FINEST_NS = 64;

  /** Delays stay under this, which is 26 days. */
  private static final long LONGEST_NS = 1L << 51;

  private static final int DROPPED_BITS = 52 - 10;

  /** It gives 0 an exponent, and takes no whole number into another histogram bucket. */
  private static final double NUDGE = 0.5;

  private static final int FIRST = leadingBits(NUDGE);
  private static final int BUCKETS = leadingBits(LONGEST_NS) - FIRST;

  // The buckets of the waits, and then those of the latencies. A bucket is charged for 256 packets
  // at once and counts them down in a byte, so that the part in use fits the fastest cache.
  private final long[] charged = new long[2 * BUCKETS];
  private final byte[] unused = new byte[2 * BUCKETS];

  DelayCounts() {}

  /** Counts a packet. Its delays are whole nanoseconds. */
  public void record(double waitNs, double latencyNs) {
    add(leadingBits(waitNs + NUDGE) - FIRST);
    add(leadingBits(latencyNs + NUDGE) + (BUCKETS - FIRST));
  }

  private void add(int bucket) {
    if (unused[bucket]-- == 0) {
      charged[bucket] += 1 << Byte.SIZE;
    }
  }

  private long count(int bucket) {
    return charged[bucket] - Byte.toUnsignedInt(unused[bucket]);
  }

  void addAll(DelayCounts other) {
    Arrays.setAll(charged, bucket -> charged[bucket] + other.count(bucket));
  }

  Histogram waits() {
    return histogram(0);
  }

  Histogram latencies() {
    return histogram(BUCKETS);
  }

  private Histogram histogram(int from) {
    Histogram histogram = new Histogram(FINEST_NS, LONGEST_NS, 3);
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      if (count(from + bucket) > 0) {
        long leastNs = (long) Double.longBitsToDouble((long) (FIRST + bucket) << DROPPED_BITS);
        histogram.recordValueWithCount(leastNs, count(from + bucket));
      }
    }
    return histogram;
  }

  private static int leadingBits(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> DROPPED_BITS);
  }
}
