package org.beamhop.scheduling;

/**
 * A scheduler that need not be asked again once it has lit every available position. It would go on
 * doing so until the plan or the links change, and remember nothing new.
 */
interface SteadyScheduler extends Scheduler {
  @Override
  default boolean isSelfContained() {
    return true;
  }
}
