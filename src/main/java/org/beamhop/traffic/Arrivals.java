package org.beamhop.traffic;

/**
 * All users' packets in order of arrival, drawn a batch at a time into reused arrays. Times rise
 * strictly: packets that would share a nanosecond are set one apart. A batch may hold packets of
 * users who are just out of coverage, which the reader must skip.
 */
public abstract class Arrivals {
  private static final int BATCH = 512;

  public final long[] timeNs = new long[BATCH];
  public final int[] user = new int[BATCH];
  public final int[] bits = new int[BATCH];
  private long lastNs = -1;

  Arrivals() {}

  /** Draws the next batch and returns its size, which is 0 once the run's packets are used up. */
  public final int nextBatch() {
    int count = draw();
    long last = lastNs;
    for (int i = 0; i < count; i++) {
      last = Math.max(last + 1, timeNs[i]);
      timeNs[i] = last;
    }
    lastNs = last;
    return count;
  }

  /** Fills the arrays from their start, in order of time, and returns how many it filled. */
  abstract int draw();
}
