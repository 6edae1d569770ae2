package org.beamhop.traffic;

/**
 * All users' packets in order of arrival, drawn a batch at a time into reused arrays. Times rise
 * strictly: packets that would share a nanosecond are set one apart. A batch may hold packets of
 * users who are just out of coverage, which the reader must skip.
 */
public abstract class Arrivals {
  /** The most packets in a batch. */
  public static final int BATCH = 512;

  /** The batch's times. The greatest {@code long} follows them, which ends any loop over times. */
  public final long[] timeNs = new long[BATCH + 1];

  /** The batch's {@link PacketLabel}s. */
  public final long[] label = new long[BATCH + 1];

  /** The first packet of the batch that has not been taken. The reader moves it on. */
  public int next;

  /** The time of the last packet drawn. */
  long lastNs = -1;

  private int drawn;

  Arrivals() {}

  /** No packets at all. */
  public static Arrivals none() {
    return new Arrivals() {
      @Override
      int drawBatch() {
        return 0;
      }
    };
  }

  /**
   * Whether a packet that has not been taken arrives before a time. If so, it is at {@link #next}.
   */
  public final boolean anyBefore(long untilNs) {
    if (next == drawn) {
      drawn = drawBatch();
      timeNs[drawn] = Long.MAX_VALUE;
      next = 0;
    }
    return timeNs[next] < untilNs;
  }

  /** Fills the arrays and returns how far, which is 0 once the run's packets are used up. */
  abstract int drawBatch();

  /** The time for a packet: the one wanted, or 1 ns after the packet before if that is later. */
  static long after(long beforeNs, long wantedNs) {
    return wantedNs > beforeNs ? wantedNs : beforeNs + 1;
  }

  /** Puts the next packet at a place in the batch. */
  final void put(int index, long wantedNs, int user, int bits) {
    lastNs = after(lastNs, wantedNs);
    timeNs[index] = lastNs;
    label[index] = PacketLabel.of(user, bits);
  }
}
