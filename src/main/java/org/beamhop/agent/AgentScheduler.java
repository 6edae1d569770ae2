package org.beamhop.agent;

import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;

/**
 * The scheduler that an episode's summary names. It leaves to the scenario's own scheduler every
 * slot for which the agent makes no choice. It counts as watching the queues, so the predictions
 * assume nothing about the choices.
 */
final class AgentScheduler implements Scheduler {
  private final Scheduler fallback;

  AgentScheduler(Scheduler fallback) {
    this.fallback = fallback;
  }

  @Override
  public String name() {
    return "agent";
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    fallback.choose(positions, slot);
  }

  @Override
  public void seed(long seed) {
    fallback.seed(seed);
  }

  @Override
  public void planChanged(Positions positions) {
    fallback.planChanged(positions);
  }

  @Override
  public void loadChanged(Positions positions) {
    fallback.loadChanged(positions);
  }
}
