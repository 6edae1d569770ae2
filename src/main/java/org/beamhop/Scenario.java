package org.beamhop;

import java.nio.file.Path;
import org.beamhop.agent.Arena;
import org.beamhop.agent.EpisodeFiles;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.study.Progress;
import org.beamhop.study.Run;
import org.jspecify.annotations.Nullable;

/**
 * A scenario to simulate. Immutable.
 *
 * <p>Every method throws {@link BadInputException} for input that the command line would refuse.
 */
public final class Scenario {
  private final Settings settings;

  private Scenario(Settings settings) {
    this.settings = settings;
  }

  /** Reads a scenario file. */
  public static Scenario load(Path file) {
    return new Scenario(Settings.load(file));
  }

  /** The scenario in which every key has its default: the paper's system, moving. */
  public static Scenario defaults() {
    return new Scenario(Settings.defaults());
  }

  /** This scenario with one key changed, as {@code --set key=value} would. */
  public Scenario with(String key, String value) {
    return new Scenario(settings.with(key, YamlValue.typed(value, "Scenario.with")));
  }

  /** Simulates, with the replications spread over all cores. It writes and prints nothing. */
  public Result run() {
    return run(Runtime.getRuntime().availableProcessors());
  }

  /** Simulates on at most so many threads; the result does not depend on how many. */
  public Result run(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1");
    }
    return new Result(
        new Run(new Setup(settings, new InputStore()), threads, Progress.silent())
            .summary(SimulationListener.NONE));
  }

  /** Starts the first replication, for your program to choose its beams. It writes nothing. */
  public Episode episode() {
    return start(null);
  }

  /** The same, but when it finishes it writes a run's files and report into a new folder. */
  public Episode episode(Path folder) {
    return start(new EpisodeFiles.Destination(folder, false, false, false));
  }

  private Episode start(EpisodeFiles.@Nullable Destination out) {
    Arena arena = new Arena(settings, 1);
    return new Episode(arena.start(arena.setup().seed(), out));
  }
}
