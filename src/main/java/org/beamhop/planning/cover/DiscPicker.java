package org.beamhop.planning.cover;

import java.util.Arrays;
import org.beamhop.planning.geometry.Discs;

/**
 * Picks, among the discs that hold an uncovered user, the one that covers the most weight. Ties go
 * to the disc that has been left alone longest.
 *
 * <p>Where it can, it takes the user's discs as the bits of a long. Most often some of them hold
 * every uncovered user that any of them does, and no weights need be added up.
 */
final class DiscPicker {
  private final Discs discs;
  private final PartialCover cover;
  private final long[] gain;

  /** The uncovered users that some of the discs in question hold, and some do not. */
  private final int[] disputed;

  /** The least weight that any of the discs in question is known to miss, and those that do so. */
  private long leastMissed;

  private long leaders;

  DiscPicker(Discs discs, PartialCover cover) {
    this.discs = discs;
    this.cover = cover;
    gain = new long[discs.users.length];
    disputed = new int[discs.holding.length];
  }

  /** The best disc for a user. The one just dropped is passed over unless there is no other. */
  int bestFor(int user, int justDropped) {
    int[] options = discs.holding[user];
    if (options.length == 1 || !discs.fitsBits(user)) {
      return weighEach(options, justDropped);
    }
    long[] lacking = discs.lacking(user);
    long all = -1L >>> (Long.SIZE - options.length);
    long flawless = all;
    for (int i = 0; i < cover.uncoveredCount(); i++) {
      flawless &= ~lacking[cover.uncovered(i)];
    }
    // The disc just dropped is the stalest only when it is alone.
    int best = flawless == 0 ? justDropped : stalest(options, flawless);
    if (best != justDropped) {
      return best;
    }
    long barred = flawless != 0 ? flawless : bitOf(justDropped, options);
    return stalest(options, weighTogether(all & ~barred, lacking));
  }

  private static long bitOf(int disc, int[] options) {
    int rank = Arrays.binarySearch(options, disc);
    return rank < 0 ? 0 : 1L << rank;
  }

  /** Those of some discs that miss the least weight. */
  private long weighTogether(long allowed, long[] lacking) {
    int count = 0;
    for (int i = 0; i < cover.uncoveredCount(); i++) {
      disputed[count] = cover.uncovered(i);
      count += Long.signum(lacking[cover.uncovered(i)]) & 1;
    }
    leastMissed = Long.MAX_VALUE;
    split(allowed, 0, lacking, count);
    return leaders;
  }

  /**
   * Branch and bound: splits discs that miss the same weight so far by each of the first disputed
   * users.
   */
  private void split(long candidates, long missed, long[] lacking, int count) {
    long rest = candidates;
    long restMissed = missed;
    for (int i = count - 1; i >= 0; i--) {
      long without = rest & lacking[disputed[i]];
      if (without != 0) {
        if (without != rest) {
          split(rest ^ without, restMissed, lacking, i);
        }
        rest = without;
        restMissed += cover.weight(disputed[i]);
        if (restMissed > leastMissed) {
          return;
        }
      }
    }
    leaders = restMissed < leastMissed ? rest : leaders | rest;
    leastMissed = restMissed;
  }

  private int stalest(int[] options, long among) {
    long least = Long.MAX_VALUE;
    for (long rest = among; rest != 0; rest &= rest - 1) {
      int rank = Long.numberOfTrailingZeros(rest);
      least = Math.min(least, cover.key(options[rank]) + rank);
    }
    return options[PartialCover.rankIn(least)];
  }

  private int weighEach(int[] options, int justDropped) {
    for (int disc : options) {
      gain[disc] = -cover.key(disc);
    }
    for (int i = 0; i < cover.uncoveredCount(); i++) {
      long weight = cover.weight(cover.uncovered(i));
      for (int disc : discs.holding[cover.uncovered(i)]) {
        gain[disc] += weight;
      }
    }
    int best = justDropped;
    long most = Long.MIN_VALUE;
    for (int disc : options) {
      if (gain[disc] > most && disc != justDropped) {
        most = gain[disc];
        best = disc;
      }
    }
    return best;
  }
}
