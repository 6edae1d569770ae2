package org.beamhop.study;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.error.BadInputException;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.threads.Crew;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One replication of one point of a sweep. With the {@link InputStore} it can run on any machine.
 */
public record Job(int point, int replication, Settings settings) implements Serializable {
  private static final Logger LOG = LoggerFactory.getLogger(Job.class);

  /** How a job ended: with an outcome, or with the message of its failure. */
  public record Ending(@Nullable Outcome outcome, String error, boolean badInput)
      implements Serializable {}

  /** Runs the replication. A failure is part of the ending, so that it costs no other job. */
  public Ending run(InputStore inputs, long maxQueued, DoubleConsumer progress, Crew crew) {
    try {
      Setup setup = new Setup(settings, inputs);
      return new Ending(
          new Simulation(
                  setup.rules(), setup.world(replication), SimulationListener.NONE, maxQueued)
              .run(progress, crew),
          "",
          false);
    } catch (CancellationException e) {
      throw e;
    } catch (BadInputException e) {
      return new Ending(null, String.valueOf(e.getMessage()), true);
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      LOG.debug("point {}, replication {} failed", point + 1, replication + 1, e);
      return new Ending(null, e.toString(), false);
    } finally {
      progress.accept(1);
    }
  }
}
