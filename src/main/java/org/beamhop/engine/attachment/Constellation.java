package org.beamhop.engine.attachment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.Total;
import org.beamhop.engine.measure.UserOutcome;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.engine.payload.SatelliteBeams;
import org.beamhop.engine.queue.UserQueue;
import org.beamhop.engine.replanning.CellAssignment;
import org.beamhop.engine.replanning.LookAhead;
import org.beamhop.engine.replanning.PlanSource;
import org.beamhop.engine.replanning.Replanner;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.planning.Planner;
import org.beamhop.traffic.RandomStream;

/** A replication's satellites and users, and the events that bring them together and apart. */
public final class Constellation {
  private final ReplicationContext context;
  private final List<Site> sites;
  private final List<Itinerary.Move> moves;
  private final UserAttachments users;
  private final List<ServingSatellite> satellites;

  private int nextMove;

  public Constellation(
      ReplicationContext context, World world, Itinerary itinerary, UserQueue[] queues) {
    this.context = context;
    satellites = context.roster().all;
    sites = world.sites();
    moves = itinerary.moves;
    users = new UserAttachments(context, sites, queues);
    LookAhead lookAhead = new LookAhead(context.rules(), world, this::satelliteOf);
    Rules rules = context.rules();
    IntFunction<PlanSource> plans;
    if (rules.planning().hasCells()) {
      plans = new CellAssignment(rules, world, lookAhead, this::satelliteOf)::of;
    } else {
      Planner planner = rules.planning().newPlanner();
      plans = index -> new Replanner(rules, planner, world, index, lookAhead);
    }
    UniformRandomProvider seeds = RandomStream.SCHEDULERS.open(world.seed(), world.replication());
    for (Ephemeris orbit : world.satellites()) {
      int index = satellites.size();
      satellites.add(
          new ServingSatellite(index, context, users, orbit, plans.apply(index), seeds.nextLong()));
    }
  }

  /** Attaches the users of the opening instant, plans for them, and schedules all that follows. */
  public void start() {

    for (; nextMove < moves.size() && moves.get(nextMove).timeNs() == 0; nextMove++) {
      Itinerary.Move move = moves.get(nextMove);
      users.attach(users.get(move.user()), satellites.get(move.satellite()), false);
    }
    satellites.forEach(ServingSatellite::planAtStart);
    Rules rules = context.rules();
    context
        .loop()
        .every(
            rules.link().stepNs(),
            EventLoop.Phase.ORBIT,
            () -> {
              context.airspace().changed();
              context.roster().pace.stepOrbits();
            });
    if (rules.replanning().hasThreshold()) {
      context.every(
          rules.link().stepNs(), EventLoop.Phase.ORBIT, this::replanWhereTooManyAreStranded);
    }
    context.every(
        rules.replanning().periodNs(),
        EventLoop.Phase.PLAN,
        () -> satellites.forEach(ServingSatellite::replan));
    scheduleMove();
  }

  /**
   * Fills an array with the beams of the satellites that can light a position now, and returns how
   * many there are.
   */
  public int collectHopping(SatelliteBeams[] into) {
    int count = 0;
    for (ServingSatellite satellite : context.roster().busy()) {
      if (satellite.hops()) {
        into[count++] = satellite.beams;
      }
    }
    return count;
  }

  /** The plans in force that have any positions. */
  public List<ActivePlan> plans() {
    List<ActivePlan> plans = new ArrayList<>();
    for (ServingSatellite satellite : context.roster().busy()) {
      if (satellite.plan().count() > 0) {
        plans.add(satellite.plan());
      }
    }
    return plans;
  }

  /** Drops the packets that have passed their deadline, while the satellites are in step. */
  public void expire() {
    for (ServingSatellite satellite : context.roster().busy()) {
      satellite.queues.expire(context.now());
    }
  }

  /** Takes one of the timeline's marks, which is now. */
  public void mark(int mark) {
    context.roster().pace.mark(mark);
    context.instruments().timeline.mark(context.now());
  }

  /** Ends every user's coverage, at the end of the run. */
  public void finish() {
    satellites.forEach(ServingSatellite::notePlanSize);
    satellites.forEach(satellite -> satellite.beams.finish(context.now()));
    users.releaseAll();
    Rules rules = context.rules();
    context.count(
        Total.USERS_NS,
        sites.stream()
            .mapToDouble(site -> (double) site.on().nsWithin(rules.warmupNs(), rules.endNs()))
            .sum());
  }

  /** How each user fared, once the run is over. */
  public List<UserOutcome> outcomes() {
    return IntStream.range(0, sites.size())
        .mapToObj(user -> users.get(user).outcome(sites.get(user)))
        .toList();
  }

  /** The satellite that has a user, or that had them last; -1 if none has yet. */
  public int lastSatellite(int user) {
    return users.lastSatellites[user];
  }

  private void scheduleMove() {
    if (nextMove < moves.size()) {
      int index = nextMove++;
      Itinerary.Move move = moves.get(index);
      context
          .loop()
          .at(
              move.timeNs(),
              EventLoop.Phase.COVERAGE,
              () -> {
                context.roster().pace.beforeMove(index);
                make(move);
                scheduleMove();
              });
    }
  }

  private void make(Itinerary.Move move) {
    UserAttachment user = users.get(move.user());
    ServingSatellite from = user.satellite;

    boolean switching = sites.get(move.user()).on().switchesAt(move.timeNs());
    if (move.satellite() == Itinerary.NOWHERE) {
      users.release(
          user, Objects.requireNonNull(from), switching ? Fate.SWITCHED_OFF : Fate.LEFT_COVERAGE);
    } else {
      ServingSatellite to = satellites.get(move.satellite());

      users.attach(user, to, switching);
      context.at(user.readyNs, EventLoop.Phase.COVERAGE, to, () -> to.place(user));
    }
    if (from != null) {
      from.userLeft();
    }
  }

  private int satelliteOf(int user) {
    ServingSatellite satellite = users.get(user).satellite;
    return satellite == null ? -1 : satellite.index;
  }

  private void replanWhereTooManyAreStranded() {
    for (ServingSatellite satellite : context.roster().busy()) {
      if (satellite.plan().count() > 0) {
        satellite.replanIfTooManyStranded();
      }
    }
  }
}
