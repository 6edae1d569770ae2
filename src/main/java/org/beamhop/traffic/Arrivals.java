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

  /** No packets at all. */
  public static Arrivals none() {
    return new Arrivals() {
      @Override
      public int nextBatch() {
        return 0;
      }
    };
  }

  /** Draws the next batch and returns its size, which is 0 once the run's packets are used up. */
  public abstract int nextBatch();

  /**
   * The time for the next packet: the one given, or 1 ns after the packet before if that is later.
   */
  final long distinct(long wantedNs) {
    lastNs = wantedNs > lastNs ? wantedNs : lastNs + 1;
    return lastNs;
  }
}
