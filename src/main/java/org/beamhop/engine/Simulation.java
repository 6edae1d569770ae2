package org.beamhop.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.beamhop.analytic.Ladder;
import org.beamhop.analytic.Staleness;
import org.beamhop.engine.EventLoop.Phase;
import org.beamhop.orbit.Stay;
import org.beamhop.planning.Planner;
import org.beamhop.scheduling.Positions;
import org.beamhop.traffic.Arrivals;
import org.beamhop.traffic.Demand;
import org.beamhop.traffic.RandomStream;

/** One replication: it schedules the events, runs them, and gathers the outcome. Use it once. */
public final class Simulation {
  /** How many moments' plans the upper rungs of the ladder are solved on, when plans change. */
  private static final int PLAN_SAMPLES = 8;

  private final Rules rules;
  private final World world;
  private final Context context;
  private final Itinerary itinerary;
  private final Seating seating;
  private final Ladder ladder;
  private final List<Satellite> satellites = new ArrayList<>();

  /** The satellites that have beam positions. The others cost nothing per slot. */
  private Satellite[] active = {};

  private int nextMove;

  /** Prepares a replication whose queues may hold up to {@code maxQueued} packets in all. */
  public Simulation(Rules rules, World world, Observer observer, long maxQueued) {
    this(
        rules,
        world,
        observer,
        (r, users, arrivals, tally, loop) -> new FastQueues(r, users, arrivals, tally, maxQueued));
  }

  Simulation(Rules rules, World world, Observer observer, Queues.Factory queues) {
    this.rules = rules;
    this.world = world;
    User[] users = new User[world.sites().size()];
    Arrays.setAll(users, i -> new User(i, world.sites().get(i)));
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
    EventLoop loop = EventLoop.create();
    Tally tally = new Tally(rules.warmupNs(), observer);
    context =
        new Context(
            rules,
            List.of(users),
            loop,
            queues.create(rules, users, arrivals, tally, loop),
            tally,
            new Timeline(tally),
            new Staleness(),
            observer);
    seating = new Seating(context);
    ladder = new Ladder(rules.assumptions());
    launchSatellites();
  }

  private void launchSatellites() {
    Map<Integer, List<Stay>> stays =
        world.stays().stream().collect(Collectors.groupingBy(Stay::satellite));
    Planner planner = rules.planner().get();
    for (int i = 0; i < world.satellites().size(); i++) {
      Replanner replanner =
          new Replanner(
              context, planner, world.satellites().get(i), stays.getOrDefault(i, List.of()));
      satellites.add(
          new Satellite(
              i, context, seating, world.satellites().get(i), replanner, this::findActive));
    }
  }

  /**
   * Runs to the end, reporting how far it is from 0 to 1. An event's exception comes out of here.
   */
  public Outcome run(DoubleConsumer progress) {
    schedule();
    context
        .loop()
        .every(
            Math.max(rules.slotNs(), rules.endNs() / 500),
            0,
            Phase.SAMPLE,
            () -> progress.accept((double) context.now() / rules.endNs()));
    context.loop().runUntil(rules.endNs());
    context.queues().admitBefore(rules.endNs());
    Timeline timeline = context.timeline();
    Tally tally = context.tally();
    timeline.mark(rules.endNs(), backlogInPositions(), seating.unserved.packets());
    for (User user : context.users()) {
      if (user.satellite != null) {
        seating.release(user, user.satellite, Fate.QUEUED_AT_END);
      }
    }
    timeline.close();
    tally.close(context.users());
    progress.accept(1);
    return new Outcome(
        tally.totals,
        tally.waits.histogram(),
        tally.latencies.histogram(),
        new Outcome.Extremes(
            tally.longestWaitNs,
            tally.longestLatencyNs,
            tally.longestDwellNs,
            tally.longestRevisitNs,
            timeline.fewestPositions,
            timeline.mostPositions),
        List.copyOf(timeline.intervals),
        ladder.finish(timeline.paperNs(), timeline.expectedPackets(), context.staleness()));
  }

  /** How each user fared, once the run is over. */
  public List<UserOutcome> users() {
    return context.users().stream()
        .map(user -> UserOutcome.of(world.sites().get(user.index), user))
        .toList();
  }

  /** Instead of running, makes the plans of the opening instant and shows each to the visitor. */
  public void visitFirstPlans(Consumer<Positions> visitor) {
    start();
    for (Satellite satellite : active) {
      visitor.accept(satellite.hopping());
    }
  }

  private void schedule() {
    context.at(0, Phase.COVERAGE, this::start);
    context.loop().every(rules.slotNs(), 0, Phase.SLOT, this::slot);
    if (rules.linkChanges()) {
      context.every(
          rules.orbitStepNs(), Phase.ORBIT, () -> Arrays.asList(active).forEach(Satellite::step));
    }
    context.every(
        rules.replanning().periodNs(), Phase.PLAN, () -> satellites.forEach(Satellite::replan));
    scheduleInterval(0);
    int samples = rules.linkChanges() ? PLAN_SAMPLES : 1;
    for (long timeNs : itinerary.typicalMoments(samples, rules.warmupNs(), rules.endNs())) {
      context.at(
          timeNs,
          Phase.SAMPLE,
          () -> Arrays.asList(active).forEach(satellite -> ladder.sample(satellite.hopping())));
    }
  }

  private void start() {
    for (;
        nextMove < itinerary.moves.size() && itinerary.moves.get(nextMove).timeNs() == 0;
        nextMove++) {
      Itinerary.Move move = itinerary.moves.get(nextMove);
      seating.attach(context.users().get(move.user()), satellites.get(move.satellite()));
    }
    satellites.forEach(Satellite::planAtStart);
    scheduleMove();
  }

  private void slot() {
    long now = context.now();
    // A packet that arrives on the stroke of a slot is in time for it.
    context.queues().admitBefore(now + 1);
    if (rules.deadlineNs() != Replanning.NEVER) {
      context.queues().expireBefore(now - rules.deadlineNs());
    }
    boolean observed = context.observer().wantsSlot(now);
    for (Satellite satellite : active) {
      satellite.runSlot(now, observed);
    }
  }

  private void scheduleMove() {
    if (nextMove < itinerary.moves.size()) {
      Itinerary.Move move = itinerary.moves.get(nextMove++);
      context.at(
          move.timeNs(),
          Phase.COVERAGE,
          () -> {
            make(move);
            scheduleMove();
          });
    }
  }

  private void make(Itinerary.Move move) {
    User user = context.users().get(move.user());
    Satellite from = user.satellite;
    if (move.satellite() == Itinerary.NOWHERE) {
      seating.release(user, Objects.requireNonNull(from), Fate.LEFT_COVERAGE);
    } else {
      Satellite to = satellites.get(move.satellite());
      seating.attach(user, to);
      context.at(user.readyNs, Phase.COVERAGE, () -> to.place(user));
    }
    if (from != null) {
      from.userLeft();
    }
  }

  private void scheduleInterval(int index) {
    long timeNs = rules.warmupNs() + rules.durationNs() * index / Timeline.INTERVALS;
    context.at(
        timeNs,
        Phase.INTERVAL,
        () -> {
          context.timeline().mark(timeNs, backlogInPositions(), seating.unserved.packets());
          for (Satellite satellite : active) {
            context.timeline().sawPlan(satellite.hopping().count());
          }

          scheduleInterval(index + 1);
        });
  }

  private long backlogInPositions() {
    long packets = 0;
    for (Satellite satellite : active) {
      for (Cell cell : satellite.hopping().cells) {
        packets += cell.queue.packets();
      }
    }
    return packets;
  }

  private void findActive() {
    active =
        satellites.stream()
            .filter(satellite -> satellite.hopping().count() > 0)
            .toArray(Satellite[]::new);
  }
}
