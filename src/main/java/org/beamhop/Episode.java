package org.beamhop;

import java.util.List;
import org.beamhop.agent.Choice;
import org.beamhop.agent.SatelliteAgent;
import org.beamhop.agent.StepFigures;
import org.beamhop.agent.SteppedRun;

/**
 * One replication whose beams your program chooses, a slot at a time. It is for one thread at a
 * time. {@link Scenario#episode()} starts one.
 */
public final class Episode implements AutoCloseable {
  private final SteppedRun run;

  Episode(SteppedRun run) {
    this.run = run;
  }

  /** All that pass over the users during the episode, whether or not they have a plan now. */
  public List<SatelliteAgent> satellites() {
    return run.satellites();
  }

  /** Whether the last slot has been played. */
  public boolean isOver() {
    return run.isOver();
  }

  /** The start of the open slot, in ns from the start of the warm-up. */
  public long nowNs() {
    return run.nowNs();
  }

  /**
   * What a scheduler would light in the open slot, for each of the {@link #satellites}. Following
   * it in every slot gives exactly the figures of a scheduler that chooses only positions, as the
   * built-in ones do.
   */
  public List<Choice> advice(String scheduler) {
    return run.advice(scheduler);
  }

  /**
   * Plays the open slot, and goes on to the start of the next.
   *
   * @return the reward of all satellites together, at {@link StepFigures#DROP_PRICE_MS}
   * @throws IllegalStateException if the episode is over
   */
  public double step() {
    run.step();
    return satellites().stream()
        .mapToDouble(satellite -> satellite.lastStep().reward(StepFigures.DROP_PRICE_MS))
        .sum();
  }

  /** Leaves any remaining slots to the scenario's scheduler, writes any files, and sums up. */
  public Result finish() {
    return new Result(run.finish());
  }

  /** Gives up the episode, and any files that it has not finished. */
  @Override
  public void close() {
    run.close();
  }
}
