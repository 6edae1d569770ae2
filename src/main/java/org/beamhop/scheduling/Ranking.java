package org.beamhop.scheduling;

import java.util.stream.IntStream;

/**
 * Finds the highest of a plan's scores in one pass: the fast twin of taking the best again and
 * again. Ties go to the lower position, and NaN and negative infinity are never taken.
 */
final class Ranking {
  /** How often scores that had few zeros are looked at for zeros again, in slots. */
  private static final int RETRY = 32;

  private final double[] best;
  private final int[] positive;
  private final int[] darkestFirst;
  private final boolean[] taken;
  private boolean sparse = true;
  private int sinceSparse;

  Ranking(int positions, int beams) {
    best = new double[beams];
    positive = new int[positions];
    darkestFirst = IntStream.range(0, positions).toArray();
    taken = new boolean[positions];
  }

  /** Fills an array, of one entry a beam, from the highest down, and returns how far it got. */
  int highest(double[] scores, int[] into) {
    // A scheduler that watches the queues gives the empty ones 0, and most queues are empty.
    int count = sparse || ++sinceSparse % RETRY == 0 ? amongZeros(scores, into) : 0;
    sparse = count == into.length;
    return sparse ? count : amongAny(scores, into);
  }

  /** Takes the scores above 0 and then those of 0, which need no sorting. It leaves the rest. */
  private int amongZeros(double[] scores, int[] into) {
    int above = 0;
    for (int m = 0; m < scores.length; m++) {
      positive[above] = m;
      above += scores[m] > 0 ? 1 : 0;
    }
    if (above >= into.length) {
      return 0;
    }
    int count = sort(scores, positive, above, into);
    for (int m = 0; m < scores.length && count < into.length; m++) {
      into[count] = m;
      count += scores[m] == 0 ? 1 : 0;
    }
    return count;
  }

  /**
   * Looks first at those that have been dark longest. They usually win, and the rest then cost
   * little.
   */
  private int amongAny(double[] scores, int[] into) {
    int count = sort(scores, darkestFirst, darkestFirst.length, into);
    for (int beam = 0; beam < count; beam++) {
      taken[into[beam]] = true;
    }
    int dark = 0;
    for (int m : darkestFirst) {
      darkestFirst[dark] = m;
      dark += taken[m] ? 0 : 1;
      taken[m] = false;
    }
    System.arraycopy(into, 0, darkestFirst, dark, count);
    return count;
  }

  /** An insertion sort that keeps only the best. */
  private int sort(double[] scores, int[] candidates, int candidateCount, int[] into) {
    int last = into.length - 1;
    best[last] = Double.NEGATIVE_INFINITY;
    into[last] = -1;
    int count = 0;
    for (int i = 0; i < candidateCount; i++) {
      int m = candidates[i];
      double score = scores[m];
      if (beats(score, m, last, into)) {
        int place = Math.min(count++, last);
        for (; place > 0 && beats(score, m, place - 1, into); place--) {
          into[place] = into[place - 1];
          best[place] = best[place - 1];
        }
        into[place] = m;
        best[place] = score;
      }
    }
    return Math.min(count, into.length);
  }

  private boolean beats(double score, int position, int beam, int[] into) {
    return score > best[beam] || (score == best[beam] && position < into[beam]);
  }
}
