package org.beamhop.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.beamhop.engine.attachment.ApartRun;
import org.beamhop.engine.attachment.Constellation;
import org.beamhop.engine.attachment.Itinerary;
import org.beamhop.engine.attachment.ReplicationContext;
import org.beamhop.engine.attachment.Roster;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.clock.EventLoop.Phase;
import org.beamhop.engine.clock.SatelliteClock;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.CellStatistics;
import org.beamhop.engine.measure.Instruments;
import org.beamhop.engine.measure.Measured;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.measure.Timeline;
import org.beamhop.engine.measure.UserCounts;
import org.beamhop.engine.measure.UserOutcome;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.engine.payload.Airspace;
import org.beamhop.engine.payload.Decision;
import org.beamhop.engine.predict.Predictor;
import org.beamhop.engine.queue.BacklogAges;
import org.beamhop.engine.queue.FastFlow;
import org.beamhop.engine.queue.PacketFlow;
import org.beamhop.engine.queue.UserQueue;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.scheduling.Positions;
import org.beamhop.threads.Crew;
import org.beamhop.traffic.Arrivals;
import org.beamhop.traffic.Demand;
import org.beamhop.traffic.RandomStream;

/**
 * One replication. Either {@link #run} it, or {@link #start} it, {@link #advance} it from one
 * slot's decisions to the next, and {@link #finish} it. It is used once, by one thread at a time.
 */
public final class Simulation {
  /** A run reports its progress at least once in so many slots, and this many times in all. */
  private static final int PROGRESS_REPORTS = 500;

  private enum Stage {
    NEW,
    STARTED,
    DECIDING,
    OUT_OF_SLOTS,
    FINISHED
  }

  private final Rules rules;
  private final World world;
  private final ReplicationContext context;
  private final UserQueue[] userQueues;
  private final Itinerary itinerary;
  private final Constellation constellation;
  private final SlotSteps slot;
  private final Predictor predictor;
  private Stage stage = Stage.NEW;
  private long nextSlotNs;
  private boolean ranApart;

  /** Prepares a replication whose queues may hold up to {@code maxQueued} packets in all. */
  public Simulation(Rules rules, World world, SimulationListener listener, long maxQueued) {
    this(
        rules,
        world,
        listener,
        (same, users, arrivals, statistics, loop) ->
            new FastFlow(same, users, arrivals, statistics, maxQueued));
  }

  /** Prepares a replication that has its users and its plans, but no packets. */
  public static Simulation withoutPackets(Rules rules, World world, SimulationListener listener) {
    return new Simulation(
        rules,
        world,
        listener,
        (same, users, arrivals, statistics, loop) ->
            new FastFlow(same, users, Arrivals.none(), statistics, 0));
  }

  /** Prepares a replication on another model of the queues. */
  public Simulation(
      Rules rules, World world, SimulationListener listener, PacketFlow.Factory flow) {
    this.rules = rules;
    this.world = world;
    userQueues = new UserQueue[world.sites().size()];
    Arrays.setAll(userQueues, UserQueue::new);
    itinerary = new Itinerary(world, rules.endNs());
    Arrivals arrivals =
        rules
            .traffic()
            .arrivals(
                new Demand(
                    world.sites().stream().mapToDouble(Site::rate).toArray(),
                    itinerary.presences,
                    rules.endNs()),
                RandomStream.ARRIVALS.open(world.seed(), world.replication()),
                RandomStream.SIZES.open(world.seed(), world.replication()));
    EventLoop loop = new EventLoop();
    predictor = new Predictor(rules, world);
    Instruments instruments =
        new Instruments(
            rules.warmupNs(),
            world.satellites().size(),
            rules.planning().cells().cells().size(),
            listener,
            predictor);
    PacketFlow packets = flow.create(rules, userQueues, arrivals, instruments.packets, loop);
    context =
        new ReplicationContext(
            rules,
            loop,
            packets,
            instruments,
            new Airspace(rules.link(), loop),
            new Roster(loop, packets));
    constellation = new Constellation(context, world, itinerary, userQueues);
    slot = new SlotSteps(context, constellation, world.satellites().size());
  }

  /**
   * Runs to the end, reporting how far it is from 0 to 1. An event's exception comes out of here.
   */
  public Outcome run(DoubleConsumer progress) {
    return run(progress, Crew.ALONE);
  }

  /**
   * The same on several threads, if its satellites can run apart. The outcome does not depend on
   * them.
   */
  public Outcome run(DoubleConsumer progress, Crew crew) {
    if (context.packets() instanceof FastFlow flow
        && ApartRun.suits(rules, world, context.instruments().listener, flow.maxPackets)) {
      ranApart = true;
      new ApartRun(context, world, itinerary, flow, crew).run(this::start, progress);
      stage = Stage.OUT_OF_SLOTS;
    } else {
      start();
      runInStep(progress);
    }
    Outcome outcome = finish();
    progress.accept(1);
    return outcome;
  }

  /** Whether its satellites ran apart, and so could use the threads that it was given. */
  public boolean ranApart() {
    return ranApart;
  }

  private void runInStep(DoubleConsumer progress) {
    long reportNs = 0;
    while (advance()) {
      if (now() >= reportNs) {
        progress.accept((double) now() / rules.endNs());
        reportNs += Math.min(rules.endNs() / PROGRESS_REPORTS, rules.slotNs() * PROGRESS_REPORTS);
      }
    }
  }

  /** Makes the plans of the opening instant. */
  public void start() {
    if (stage != Stage.NEW) {
      throw new IllegalStateException("the replication has already started");
    }
    stage = Stage.STARTED;
    constellation.start();
    scheduleMark(0);
    for (long timeNs :
        itinerary.typicalMoments(predictor.plansWanted(), rules.warmupNs(), rules.endNs())) {
      context.at(timeNs, Phase.SAMPLE, () -> constellation.plans().forEach(predictor::sample));
    }
  }

  /**
   * Completes the slot whose {@link #decisions} are open, if there is one, and goes on to the next.
   *
   * @return false if the run has no more slots. The clock is then at its end.
   */
  public boolean advance() {
    if (stage == Stage.NEW || stage == Stage.FINISHED) {
      throw new IllegalStateException(
          "a replication advances only between its start and its finish");
    }
    completeSlot();
    if (nextSlotNs >= rules.endNs()) {
      stage = Stage.OUT_OF_SLOTS;
      context.loop().runUpTo(rules.endNs());
      context.packets().admitBefore(rules.endNs());
      slot.open();
      return false;
    }
    context.loop().runThrough(nextSlotNs);
    nextSlotNs += rules.slotNs();
    slot.observe();
    stage = Stage.DECIDING;
    return true;
  }

  /** Completes the open slot, if there is one, and leaves the clock at its start. */
  public void completeSlot() {
    if (stage == Stage.DECIDING) {
      slot.decide();
      slot.resolve();
      slot.transmit();
      slot.record();
      stage = Stage.STARTED;
    }
  }

  /** Has the open slot's choices made, sends nothing, and opens them again. */
  public void rehearse() {
    try {
      slot.decide();
    } finally {
      slot.open();
    }
  }

  /** Counts the packets that are queued now. */
  public void count(BacklogAges ages) {
    ages.take(context.packets(), now());
  }

  /** What has become of a user's packets so far. */
  public UserCounts counts(int user) {
    return userQueues[user];
  }

  /** The satellite that has a user, or that had them last; -1 if none has yet. */
  public int lastSatellite(int user) {
    return constellation.lastSatellite(user);
  }

  /**
   * The choice of each satellite that can light a position in this slot. They hold until the next
   * {@link #advance}.
   */
  public List<Decision> decisions() {
    return slot.decisions();
  }

  /** The simulated time in ns, from the start of the warm-up. */
  public long now() {
    return context.now();
  }

  /** A plan with no positions. */
  public ActivePlan emptyPlan() {
    return ActivePlan.of(
        rules, new SatelliteClock(context.loop()), context.packets().queues(0), List.of());
  }

  /** The plans in force that have any positions. */
  public List<Positions> plans() {
    return List.copyOf(constellation.plans());
  }

  /** Leaves any remaining slots to the schedulers, and gathers the outcome. */
  public Outcome finish() {
    while (stage != Stage.OUT_OF_SLOTS) {
      advance();
    }
    stage = Stage.FINISHED;
    mark(Timeline.INTERVALS);
    constellation.finish();
    Measured measured = context.instruments().close(List.of(userQueues));
    return new Outcome(measured, predictor.finish(), predictor.stalenessShares());
  }

  /** How each user fared, once the run is over. */
  public List<UserOutcome> users() {
    return constellation.outcomes();
  }

  /** What each satellite carried, once the run is over. */
  public List<BeamStatistics> satellites() {
    return context.instruments().satellites();
  }

  /** The same for each cell; empty without cells. */
  public List<CellStatistics> cells() {
    return context.instruments().cells();
  }

  private void scheduleMark(int mark) {
    context
        .loop()
        .at(
            Timeline.markNs(rules.span(), mark),
            Phase.INTERVAL,
            () -> {
              mark(mark);
              scheduleMark(mark + 1);
            });
  }

  private void mark(int mark) {
    constellation.mark(mark);
    predictor.mark(now());
  }
}
