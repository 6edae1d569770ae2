package org.beamhop.planning.ints;

/**
 * Sets of indices folded into 64 bits, which show at once that most sets are not inside another.
 */
public final class Signatures {
  private Signatures() {}

  public static long of(int item) {
    return 1L << (item & (Long.SIZE - 1));
  }

  public static long of(int[] items) {
    long bits = 0;
    for (int item : items) {
      bits |= of(item);
    }
    return bits;
  }

  /** False only if the first set does not contain the second. */
  public static boolean mayContain(long outer, long inner) {
    return (inner & ~outer) == 0;
  }
}
