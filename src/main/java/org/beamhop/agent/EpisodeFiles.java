package org.beamhop.agent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.beamhop.analysis.PooledReplications;
import org.beamhop.engine.Simulation;
import org.beamhop.report.Report;
import org.beamhop.results.RunLog;
import org.beamhop.results.folder.ResultFolder;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.Timing;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.study.RunFiles;

/** The folder of results of an episode. It appears whole when the episode ends, or not at all. */
public final class EpisodeFiles {
  /** Where the files go, whether results that are there may be replaced, and the traces wanted. */
  public record Destination(Path folder, boolean force, boolean tracePackets, boolean traceSlots) {}

  final RunLog log;
  private final Setup setup;
  private final ResultFolder folder;
  private final long startedNs = System.nanoTime();

  EpisodeFiles(Setup setup, Destination to) {
    this.setup = setup;
    folder = new ResultFolder(to.folder(), setup.settings().name(), to.force());
    try {
      log =
          new RunLog(
              folder.draft(), setup.rules(), setup.world(0), to.tracePackets(), to.traceSlots());
    } catch (IOException e) {
      folder.close();
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the tables and the report, and puts the folder in place. */
  void publish(Simulation finished, PooledReplications pool, RunSummary summary) {
    try (folder) {
      log.close();
      new RunFiles(setup, finished)
          .writeTo(
              folder.draft(),
              pool,
              summary,
              Timing.since(startedNs, (double) summary.packets().offered(), 1, null));
      Report.write(folder.draft());
      folder.publish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void discard() {
    try (folder) {
      log.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
