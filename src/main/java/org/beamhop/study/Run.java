package org.beamhop.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beamhop.engine.Observer;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.UserOutcome;
import org.beamhop.engine.World;
import org.beamhop.results.Document;
import org.beamhop.results.Json;
import org.beamhop.results.RunLog;
import org.beamhop.results.RunTables;
import org.beamhop.scenario.Resolved;
import org.beamhop.scenario.Setup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one scenario's replications in parallel, and pools them. */
public final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final Setup setup;
  private final int threads;
  private final Progress progress;
  private final Pool pool = new Pool();
  private volatile List<UserOutcome> users = List.of();

  /** Checks that the run can start. */
  public Run(Setup setup, int threads, Progress progress) {
    this.setup = setup;
    this.threads = Math.min(threads, setup.replications());
    this.progress = progress;
    Load.of(setup).requireFits(this.threads);
  }

  /** Runs, and returns the summary. The observer hears the first replication. */
  public Document summary(Observer observer) {
    progress.expect(setup.replications());
    Workers.run(
        setup.replications(),
        threads,
        replication -> simulate(replication, replication == 0 ? observer : Observer.NONE),
        pool::add);
    return new Summary(setup).of(pool);
  }

  /** Runs, writes every result file but the report into the folder, and returns the summary. */
  public Document writeTo(Path folder, boolean tracePackets, boolean traceSlots)
      throws IOException {
    Document summary;
    long started = System.nanoTime();
    try (RunLog log = new RunLog(folder, setup.rules(), setup.world(0), tracePackets, traceSlots)) {
      summary = summary(log);
    }
    Json.write(
        folder.resolve("timing.json"), timing(started, summary.number("packets.offered"), threads));
    Json.write(folder.resolve("summary.json"), summary);
    Resolved.of(setup).writeTo(folder);
    RunTables.users(folder, users);
    RunTables.timeline(folder, pool.intervals());
    RunTables.delays(folder, pool.waitDistribution(), pool.latencyDistribution());
    RunTables.track(folder, setup.world(0), setup.coverage(), setup.rules().endNs());
    return summary;
  }

  static Document timing(long startedNs, double packets, int threads) {
    double seconds = (System.nanoTime() - startedNs) / 1e9;
    return new Document()
        .put("simulate_s", seconds)
        .put("packets_per_second", packets / seconds)
        .put("threads", threads);
  }

  private Outcome simulate(int replication, Observer observer) {
    World world = setup.world(replication);
    LOG.debug(
        "replication {}: {} users, {} satellites, {} stays",
        replication + 1,
        world.sites().size(),
        world.satellites().size(),
        world.stays().size());
    Simulation simulation = new Simulation(setup.rules(), world, observer, Load.maxQueued(threads));
    Outcome outcome = simulation.run(progress.job());
    if (replication == 0) {
      users = simulation.users();
    }
    return outcome;
  }
}
