package org.beamhop.engine.measure;

import java.util.Arrays;
import org.HdrHistogram.Histogram;

/**
 * Counts delays in HdrHistogram's own buckets, and makes the histogram at the end. It leaves out
 * the running total and extremes, so recording is one increment.
 */
final class DelayCounts {
  /**
   * Buckets are 64 ns wide at the finest, and 1,024 of them span each power of two: three digits.
   */
  private static final int FINEST_BITS = 6;

  private static final int OCTAVE_BITS = 10;

  /** Delays stay under 2^51 ns, which is 26 days. */
  private static final int LONGEST_BITS = 51;

  private static final long LINEAR_RANGE = (1L << (FINEST_BITS + OCTAVE_BITS + 1)) - 1;

  private final long[] counts =
      new long[(LONGEST_BITS - FINEST_BITS - OCTAVE_BITS + 1) << OCTAVE_BITS];

  void record(long delayNs) {
    int octave =
        Long.numberOfLeadingZeros(LINEAR_RANGE) - Long.numberOfLeadingZeros(delayNs | LINEAR_RANGE);
    counts[(octave << OCTAVE_BITS) + (int) (delayNs >>> (octave + FINEST_BITS))]++;
  }

  void addAll(DelayCounts other) {
    Arrays.setAll(counts, index -> counts[index] + other.counts[index]);
  }

  Histogram histogram() {
    Histogram histogram = new Histogram(1L << FINEST_BITS, 1L << LONGEST_BITS, 3);
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] > 0) {
        int octave = Math.max(0, (index >> OCTAVE_BITS) - 1);
        histogram.recordValueWithCount(
            (long) (index - (octave << OCTAVE_BITS)) << (octave + FINEST_BITS), counts[index]);
      }
    }
    return histogram;
  }
}
