package org.beamhop.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beamhop.analysis.PooledReplications;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.CellStatistics;
import org.beamhop.engine.measure.UserOutcome;
import org.beamhop.results.LoadTables;
import org.beamhop.results.RunTables;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.Timing;
import org.beamhop.scenario.setup.ResolvedScenario;
import org.beamhop.scenario.setup.Setup;

/** Writes the files of a run that can be written only once it is over. */
public final class RunFiles {
  private final Setup setup;
  private final List<UserOutcome> users;
  private final List<CellStatistics> cells;
  private final List<BeamStatistics> satellites;

  /** Keeps what the tables need of the first replication, which has finished. */
  public RunFiles(Setup setup, Simulation first) {
    this.setup = setup;
    users = first.users();
    cells = first.cells();
    satellites = first.satellites();
  }

  /** Writes them all into a folder. */
  public void writeTo(Path folder, PooledReplications pool, RunSummary summary, Timing timing)
      throws IOException {
    JsonFiles.write(folder.resolve("timing.json"), timing);
    JsonFiles.write(folder.resolve("summary.json"), summary);
    ResolvedScenario.of(setup).writeTo(folder);
    RunTables.users(folder, users);
    LoadTables.cells(folder, setup.rules(), cells);
    LoadTables.satellites(folder, setup.rules(), setup.world(0), satellites);
    RunTables.userTracks(folder, setup.world(0).sites(), setup.rules().endNs());
    RunTables.timeline(folder, pool.intervals(), pool.paperByIntervalNs());
    RunTables.delays(folder, pool.waitDistribution(), pool.latencyDistribution());
    RunTables.track(folder, setup.world(0), setup.coverage(), setup.rules().endNs());
  }
}
