package org.beamhop.scheduling;

import java.util.SplittableRandom;

/** Lights positions drawn evenly at random. O(M) a slot. */
final class RandomChoice implements Scheduler {
  private SplittableRandom random = new SplittableRandom(0);

  @Override
  public String name() {
    return "random";
  }

  @Override
  public boolean watchesQueues() {
    return false;
  }

  @Override
  public void seed(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public boolean isSelfContained() {
    return true;
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    slot.lightHighest(m -> random.nextDouble());
  }
}
