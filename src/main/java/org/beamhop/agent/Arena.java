package org.beamhop.agent;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.analysis.PooledReplications;
import org.beamhop.analysis.Summarizer;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Schedulers;
import org.beamhop.study.OpeningLoad;
import org.jspecify.annotations.Nullable;

/**
 * A scenario from which episodes are started. It reads each input file once for them all, and is
 * safe to share between threads.
 */
public final class Arena {
  private final Settings settings;
  private final InputStore inputs = new InputStore();
  private final Setup setup;
  private final long maxQueued;
  private final Map<String, Supplier<Scheduler>> schedulers = new ConcurrentHashMap<>();

  /** How a scheduler did on one seed. The reward is what an agent with its choices would get. */
  public record Baseline(String scheduler, long seed, double reward, RunSummary summary) {}

  /** Reads and checks a scenario, of which so many episodes will be under way at once. */
  public Arena(Settings scenario, int simultaneous) {
    settings = scenario.with(Keys.REPLICATIONS.path(), YamlValue.of("1", "an episode"));
    setup = new Setup(settings, inputs);
    maxQueued = OpeningLoad.maxQueued(simultaneous);
    OpeningLoad.of(setup).requireFits(simultaneous);
  }

  /** The scenario under its own seed. */
  public Setup setup() {
    return setup;
  }

  /** Starts the first replication of a seed. With a destination, it writes a run's files there. */
  public SteppedRun start(long seed, EpisodeFiles.@Nullable Destination out) {
    return new SteppedRun(
        this, new Setup(seeded(settings, seed), inputs, AgentScheduler::new), maxQueued, out);
  }

  /** The built-in schedulers that can fly this scenario, and its own if that is another. */
  public List<String> schedulerNames() {
    Stream<String> builtIn =
        Schedulers.builtIn().stream()
            .map(Supplier::get)
            .filter(
                scheduler -> scheduler.watchesQueues() || !setup.rules().planning().overlapping())
            .map(Scheduler::name);
    return Stream.concat(builtIn, Stream.of(ownScheduler())).distinct().toList();
  }

  /** The name of the scenario's scheduler. */
  public String ownScheduler() {
    return setup.rules().scheduling().scheduler().get().name();
  }

  /** Has a scheduler play a whole episode. */
  public Baseline play(String scheduler, long seed, double dropPriceMs) {
    Setup flown = new Setup(seeded(under(scheduler), seed), inputs);
    Simulation simulation =
        new Simulation(flown.rules(), flown.world(0), SimulationListener.NONE, maxQueued);
    PooledReplications pool = new PooledReplications();
    pool.add(0, simulation.run(done -> {}));
    RunSummary summary = new Summarizer(flown).of(pool);
    double waitNs =
        IntStream.range(0, flown.world(0).sites().size())
            .mapToDouble(user -> simulation.counts(user).endedWaitsNs())
            .sum();
    return new Baseline(
        summary.setup().scheduler(),
        seed,
        -waitNs / 1e6 - dropPriceMs * summary.packets().dropped().total(),
        summary);
  }

  /** The most positions that any plan has under the scenario's own seed. */
  public int largestPlan() {
    AtomicInteger most = new AtomicInteger();
    SimulationListener plans =
        new SimulationListener() {
          @Override
          public void plan(long timeNs, int satellite, Supplier<List<PositionSnapshot>> positions) {
            most.accumulateAndGet(positions.get().size(), Math::max);
          }
        };
    Simulation.withoutPackets(setup.rules(), setup.world(0), plans).run(done -> {});
    return most.get();
  }

  /** A scheduler by name, which is checked as {@code scheduler.name} would be. */
  Scheduler newScheduler(String name) {
    return schedulers
        .computeIfAbsent(
            name, key -> new Setup(under(name), inputs).rules().scheduling().scheduler())
        .get();
  }

  private Settings under(String scheduler) {
    return settings.with(Keys.SCHEDULER.path(), YamlValue.of(scheduler, "the policy"));
  }

  private static Settings seeded(Settings scenario, long seed) {
    return scenario.with(Keys.SEED.path(), YamlValue.of(Long.toString(seed), "the episode"));
  }
}
