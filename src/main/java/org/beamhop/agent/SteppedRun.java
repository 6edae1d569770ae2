package org.beamhop.agent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamhop.analysis.PooledReplications;
import org.beamhop.analysis.Summarizer;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.engine.payload.Decision;
import org.beamhop.engine.queue.BacklogAges;
import org.beamhop.engine.spec.World;
import org.beamhop.results.RunTables;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.scenario.setup.Setup;
import org.jspecify.annotations.Nullable;

/**
 * One episode: a replication that stops at the start of every slot, for its satellites' choices.
 */
public final class SteppedRun implements AutoCloseable {
  private final Arena arena;
  private final Setup setup;
  private final Simulation simulation;
  private final BacklogAges ages;
  private final Ledger ledger;
  private final List<SatelliteAgent> satellites;
  private final Map<String, Adviser> advisers = new HashMap<>();
  private @Nullable EpisodeFiles files;
  private @Nullable RunSummary summary;
  private boolean over;

  SteppedRun(Arena arena, Setup setup, long maxQueued, EpisodeFiles.@Nullable Destination out) {
    this.arena = arena;
    this.setup = setup;
    World world = setup.world(0);
    ages = new BacklogAges(setup.rules(), world.sites().size());
    ledger = new Ledger(world.sites().size());
    files = out == null ? null : new EpisodeFiles(setup, out);
    simulation =
        new Simulation(
            setup.rules(), world, files == null ? SimulationListener.NONE : files.log, maxQueued);
    ActivePlan noPlan = simulation.emptyPlan();
    satellites =
        RunTables.satelliteNames(world).stream()
            .map(name -> new SatelliteAgent(name, ages, noPlan))
            .toList();
    simulation.start();
    openNextSlot();
  }

  /** All that pass over the users during the episode, whether or not they have a plan now. */
  public List<SatelliteAgent> satellites() {
    return satellites;
  }

  /** Whether the last slot has been played. */
  public boolean isOver() {
    return over;
  }

  /** The start of the open slot, in ns from the start of the warm-up. */
  public long nowNs() {
    return simulation.now();
  }

  /** Plays the open slot, and goes on to the start of the next. */
  public void step() {
    requireOpenSlot();
    satellites.forEach(SatelliteAgent::commit);
    simulation.completeSlot();
    satellites.forEach(satellite -> satellite.closeSlot(setup.rules().payload().powerW()));
    openNextSlot();
  }

  /** What a scheduler would light in the open slot, by satellite. */
  public List<Choice> advice(String scheduler) {
    requireOpenSlot();
    return advisers
        .computeIfAbsent(
            scheduler, name -> new Adviser(() -> arena.newScheduler(name), satellites.size()))
        .advise(simulation);
  }

  /** Leaves any remaining slots to the scenario's scheduler, writes any files, and sums up. */
  public RunSummary finish() {
    if (summary == null) {
      over = true;
      PooledReplications pool = new PooledReplications();
      pool.add(0, simulation.finish());
      summary = new Summarizer(setup).of(pool);
      if (files != null) {
        files.publish(simulation, pool, summary);
        files = null;
      }
    }
    return summary;
  }

  /** Gives up the episode, and any files that it has not finished. */
  @Override
  public void close() {
    over = true;
    if (files != null) {
      files.discard();
      files = null;
    }
  }

  private void requireOpenSlot() {
    if (over) {
      throw new IllegalStateException("the episode is over");
    }
  }

  private void openNextSlot() {
    over = !simulation.advance();
    for (Decision decision : simulation.decisions()) {
      satellites.get(decision.satellite()).face(decision);
    }
    simulation.count(ages);
    Ledger.Charges[] charges = ledger.settle(simulation, ages, satellites.size());
    for (int i = 0; i < charges.length; i++) {
      satellites.get(i).settle(charges[i]);
    }
  }
}
