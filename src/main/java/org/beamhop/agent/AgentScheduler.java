package org.beamhop.agent;

import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;

/**
 * The scheduler that an episode's summary names. It has the scenario's own choose wherever the
 * agent does not, and promises the predictions nothing about the choices.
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
