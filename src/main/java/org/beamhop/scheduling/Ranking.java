package org.beamhop.scheduling;

import java.util.stream.IntStream;

/**
 * Finds the highest of a plan's scores in one pass: the fast twin of taking the best again and
 * again. Ties go to the lower position, and NaN and negative infinity are never taken.
 */
final class Ranking {
  /** How often scores that had few zeros are looked at for zeros again, in slots. */
  private static final int RETRY = 32;

  private final int[] positive;
  private final int[] darkestFirst;
  private boolean sparse = true;
  private int sinceSparse;

  Ranking(int positions) {
    positive = new int[positions];
    darkestFirst = IntStream.range(0, positions).toArray();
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
    System.arraycopy(positive, 0, into, 0, above);
    int count = sortFront(scores, into, above, into.length);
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
    int[] order = darkestFirst;
    int count = sortFront(scores, order, order.length, into.length);
    System.arraycopy(order, 0, into, 0, count);
    System.arraycopy(order, count, order, 0, order.length - count);
    System.arraycopy(into, 0, order, order.length - count, count);
    return count;
  }

  /**
   * Moves the best few of so many positions to the front, in order, and returns how many it moved.
   */
  private static int sortFront(double[] scores, int[] order, int size, int most) {
    int count = 0;
    double least = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      int m = order[i];
      if (scores[m] >= least
          && (count < most ? scores[m] > least : beats(scores, m, order[count - 1]))) {
        int place = count < most ? count++ : count - 1;
        order[i] = order[place];
        for (; place > 0 && beats(scores, m, order[place - 1]); place--) {
          order[place] = order[place - 1];
        }
        order[place] = m;
        least = count < most ? least : scores[order[count - 1]];
      }
    }
    return count;
  }

  private static boolean beats(double[] scores, int one, int other) {
    return scores[one] > scores[other] || (scores[one] == scores[other] && one < other);
  }
}
