package org.beamhop.planning.cover;

import java.util.SplittableRandom;
import org.beamhop.planning.geometry.Discs;
import org.beamhop.planning.ints.IndexSet;

/**
 * Weighted local search for a small set cover. It holds too few discs, and swaps one at a time: out
 * goes the disc that is missed least, in comes the best disc for some uncovered user. Users gain
 * weight while uncovered, which drives the search out of dead ends.
 */
final class CoverSearch {
  /** A larger cover is sampled, not scanned, for the disc to drop. */
  private static final int SAMPLE = 64;

  private final Discs discs;
  private final SplittableRandom random;
  private final PartialCover state;
  private final IndexSet chosen;
  private final DiscPicker picker;
  private long work;
  private int lastAdded = -1;
  private int lastDropped = -1;

  CoverSearch(Discs discs, SplittableRandom random) {
    this.discs = discs;
    this.random = random;
    state = new PartialCover(discs);
    chosen = state.chosen();
    picker = new DiscPicker(discs, state);
  }

  /** The steps charged so far: a measure of effort that does not depend on the machine. */
  long work() {
    return work + state.work();
  }

  /** The smallest cover found from a given one, on reaching a floor or after some more work. */
  int[] shrink(int[] cover, int floor, long budget) {
    moveTo(cover);
    int[] best = cover;
    long deadline = work() + budget;
    while (best.length > floor && work() < deadline) {
      dropRedundant();
      best = chosen.toArray();
      if (best.length > floor) {
        drop(leastMissed());
        if (!swapUntilCovered(deadline)) {
          return best;
        }
        best = chosen.toArray();
      }
    }
    return best;
  }

  /** Another cover near a given one and no larger; an empty array if some work finds none. */
  int[] neighbour(int[] cover, long budget) {
    moveTo(cover);
    drop(cover[random.nextInt(cover.length)]);
    if (state.uncoveredCount() > 0) {
      int[] options = discs.holding[anyUncovered()];
      add(options[random.nextInt(options.length)]);
    }
    return swapUntilCovered(work() + budget) ? chosen.toArray() : new int[0];
  }

  private void moveTo(int[] cover) {
    long stamp = state.tick();
    for (int disc : cover) {
      if (!chosen.contains(disc)) {
        add(disc);
      }
      state.setChangedAt(disc, stamp);
    }
    for (int disc : chosen.toArray()) {
      if (state.changedAt(disc) != stamp) {
        drop(disc);
      }
    }
    work += cover.length;
  }

  private void dropRedundant() {
    for (int disc : chosen.toArray()) {
      if (state.isRedundant(disc)) {
        drop(disc);
      }
    }
    work += chosen.size();
  }

  private boolean swapUntilCovered(long deadline) {
    while (state.uncoveredCount() > 0 && !chosen.isEmpty() && work() < deadline) {
      drop(leastMissed());
      add(bestFor(anyUncovered()));
      state.ageUncovered();
    }
    return state.uncoveredCount() == 0;
  }

  private int anyUncovered() {
    return state.uncovered(random.nextInt(state.uncoveredCount()));
  }

  /**
   * The disc to drop, bar the one just added. Ties go to the disc that has been left alone longest.
   */
  private int leastMissed() {
    if (chosen.size() > SAMPLE) {
      return leastMissedOfSample();
    }
    long least = Long.MAX_VALUE;
    for (int rank = 0; rank < chosen.size(); rank++) {
      int disc = chosen.get(rank);
      if (disc != lastAdded) {
        least = Math.min(least, state.key(disc) + rank);
      }
    }
    work += 4L * chosen.size();
    return chosen.get(least == Long.MAX_VALUE ? 0 : PartialCover.rankIn(least));
  }

  private int leastMissedOfSample() {
    int best = -1;
    for (int i = 0; i < SAMPLE; i++) {
      int disc = chosen.get(random.nextInt(chosen.size()));
      if (disc != lastAdded && (best < 0 || state.key(disc) < state.key(best))) {
        best = disc;
      }
    }
    work += 4L * SAMPLE;
    return best < 0 ? chosen.get(0) : best;
  }

  private int bestFor(int user) {
    work += 2L * discs.holding[user].length;
    return picker.bestFor(user, lastDropped);
  }

  private void add(int disc) {
    state.add(disc);
    lastAdded = disc;
  }

  private void drop(int disc) {
    state.drop(disc);
    lastDropped = disc;
  }
}
