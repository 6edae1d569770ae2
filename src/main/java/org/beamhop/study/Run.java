package org.beamhop.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.beamhop.analysis.PooledReplications;
import org.beamhop.analysis.Summarizer;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.spec.World;
import org.beamhop.results.RunLog;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.Timing;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.threads.Crew;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one scenario's replications in parallel, and pools them. */
public final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final Setup setup;

  /** How many replications run at once. */
  private final int atOnce;

  /** The threads of each of them. */
  private final int crewSize;

  private volatile boolean crewUsed;
  private final Progress progress;
  private final PooledReplications pool = new PooledReplications();

  private volatile @Nullable RunFiles files;

  /** Checks that the run can start. */
  public Run(Setup setup, int threads, Progress progress) {
    this.setup = setup;
    atOnce = Math.min(threads, setup.replications());
    crewSize = threads / atOnce;
    this.progress = progress;
    setup.firstWorld(new Crew(threads));
    if (OpeningLoad.couldOutgrowMemory(setup, atOnce)) {
      OpeningLoad.of(setup).requireFits(atOnce);
    }
  }

  /** Runs, and returns the summary. The listener hears the first replication. */
  public RunSummary summary(SimulationListener listener) {
    progress.expect(setup.replications());
    Workers.run(
        setup.replications(),
        atOnce,
        replication -> simulate(replication, replication == 0 ? listener : SimulationListener.NONE),
        pool::add);
    return new Summarizer(setup).of(pool);
  }

  /** Runs, writes every result file but the report into the folder, and returns the summary. */
  public RunSummary writeTo(Path folder, boolean tracePackets, boolean traceSlots)
      throws IOException {
    RunSummary summary;
    long started = System.nanoTime();
    try (RunLog log = new RunLog(folder, setup.rules(), setup.world(0), tracePackets, traceSlots)) {
      summary = summary(log);
    }
    Objects.requireNonNull(files)
        .writeTo(
            folder,
            pool,
            summary,
            Timing.since(
                started,
                (double) summary.packets().offered(),
                atOnce * (crewUsed ? crewSize : 1),
                null));
    return summary;
  }

  private Outcome simulate(int replication, SimulationListener listener) {
    World world = setup.world(replication);
    LOG.debug(
        "replication {}: {} users, {} satellites, {} stays",
        replication + 1,
        world.sites().size(),
        world.satellites().size(),
        world.stays().size());
    Simulation simulation =
        new Simulation(setup.rules(), world, listener, OpeningLoad.maxQueued(atOnce));
    Outcome outcome = simulation.run(progress.job(), new Crew(crewSize));
    if (replication == 0) {
      files = new RunFiles(setup, simulation);
      crewUsed = simulation.ranApart();
    }
    return outcome;
  }
}
