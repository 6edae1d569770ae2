package org.beamhop.engine.attachment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.clock.SatelliteClock;
import org.beamhop.engine.measure.Instruments;
import org.beamhop.engine.measure.Total;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.engine.payload.ActivePosition;
import org.beamhop.engine.payload.BeamAiming;
import org.beamhop.engine.payload.Member;
import org.beamhop.engine.payload.SatelliteBeams;
import org.beamhop.engine.queue.Queues;
import org.beamhop.engine.replanning.GroundPlan;
import org.beamhop.engine.replanning.PlanChange;
import org.beamhop.engine.replanning.PlanSource;
import org.beamhop.engine.spec.Replanning;
import org.beamhop.engine.spec.Rules;
import org.beamhop.ground.Drift;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.jspecify.annotations.Nullable;

/** One satellite: its users, its plan, and the changes from one plan to the next. */
final class ServingSatellite {
  final int index;
  final SatelliteBeams beams;
  final SatelliteClock clock;
  final Queues queues;

  /** Holds the packets of its users who have no position. It is never lit. */
  final Queues.GroupQueue unserved;

  // Kept by UserAttachments.
  final BitSet attached = new BitSet();
  int stranded;

  private final ReplicationContext context;
  private final Instruments instruments;
  private final Replanning policy;
  private final UserAttachments users;
  private final boolean usersMove;
  private final Ephemeris orbit;
  private final PlanSource replanner;
  private final BeamAiming aiming;
  private final EdgeWatch edges;

  /** Where the plan expects the users who were not ready for a position when it took effect. */
  private final Map<Member, ActivePosition> expected = new HashMap<>();

  private ActivePlan plan;
  private @Nullable GroundPlan planned;
  private long installedNs;
  private long driftedNs;
  private int plansUnderWay;
  private long darkUntilNs;

  ServingSatellite(
      int index,
      ReplicationContext context,
      UserAttachments users,
      Ephemeris orbit,
      PlanSource replanner,
      long seed) {
    this.index = index;
    this.context = context;
    this.instruments = context.instruments();
    this.policy = context.rules().replanning();
    this.users = users;
    usersMove = users.anyMove;
    this.orbit = orbit;
    this.replanner = replanner;
    clock = new SatelliteClock(context.loop());
    queues = context.packets().queues(index);
    unserved = queues.open();
    edges = new EdgeWatch(context, this, orbit, this::lookAgain);
    aiming =
        new BeamAiming(
            index,
            context.rules().link().budget(),
            orbit,
            instruments.satellites().get(index),
            instruments.service);
    plan = ActivePlan.of(context.rules(), clock, queues, List.of());
    beams = new SatelliteBeams(index, instruments, context.airspace(), plan, seed);
  }

  ActivePlan plan() {
    return plan;
  }

  /** Whether it can light a position now. */
  boolean hops() {
    return plan.count() > 0 && !isDark();
  }

  /** Adds its part to one of the timeline's marks. It touches no other satellite. */
  void mark(int mark) {
    instruments.timeline.markSatellite(
        index, mark, instruments.packets.get(index), plan.queued(), unserved.packets());
    instruments.service.marked(clock.now(), index, mark);
  }

  /** Whether a change of plan has its beams off. */
  private boolean isDark() {
    return clock.now() < darkUntilNs;
  }

  /** The chance that a position has not been lit since a time, if each is lit in turn. */
  double chanceUnvisitedSince(long timeNs) {
    Rules rules = context.rules();
    long darkNs =
        Math.max(
            0,
            Math.min(clock.now(), darkUntilNs)
                - Math.max(timeNs, darkUntilNs - policy.interruptionNs()));
    double revisitNs =
        Math.max(1, (double) plan.count() / rules.payload().beams()) * rules.slotNs();
    return Math.max(0, 1 - (clock.now() - timeNs - darkNs) / revisitNs);
  }

  /** Gives a newly attached user a position that covers them, or strands them. */
  void place(UserAttachment user) {
    if (isReady(user) && user.member.position() == null) {
      locate(user);
      seatOrStrand(user);
      aiming.membersChanged(plan, user.member, clock.now());
      edges.watch(user, plan);
      replanIfTooManyStranded();
    }
  }

  /** Acts on any edge that a user has crossed. */
  private void lookAgain(UserAttachment user) {
    if (!isReady(user)) {
      return;
    }
    locate(user);
    ActivePosition before = user.member.position();
    boolean regrouped = plan.regroups(user.member);
    if (!plan.keeps(user.member)) {
      if (before != null) {
        users.movedOut(user);
      }
      seatOrStrand(user);
    }
    if (regrouped || user.member.position() != before) {
      aiming.membersChanged(plan, user.member, clock.now());
    }
    edges.watch(user, plan);
    replanIfTooManyStranded();
  }

  /** Brings a user's place, and any drifting positions, up to now. */
  private void locate(UserAttachment user) {
    user.member.locate(orbit, clock.now());
    driftPositions();
  }

  private void driftPositions() {
    if (policy.satelliteFixed() && planned != null && driftedNs != clock.now()) {
      UnaryOperator<Vec3> drift = driftSince(planned);
      plan.positions().forEach(position -> position.drift(drift));
      driftedNs = clock.now();
    }
  }

  private void locateEveryone() {
    for (int i = usersMove ? attached.nextSetBit(0) : -1; i >= 0; i = attached.nextSetBit(i + 1)) {
      users.get(i).member.locate(orbit, clock.now());
    }
  }

  private boolean isReady(UserAttachment user) {
    return user.satellite == this && user.readyNs <= clock.now();
  }

  /** Takes account of a user who has gone. */
  void userLeft() {
    aiming.membersChanged(plan, null, clock.now());
  }

  /** Brings the links up to date. It touches no other satellite. */
  void step() {
    if (plan.count() > 0) {
      driftPositions();
      locateEveryone();
      aiming.aimAll(plan, clock.now());
    }
  }

  /** Makes the plan that the run starts with, which has no delay and no interruption. */
  void planAtStart() {
    GroundPlan first = replanner.plan(attached, plan, clock.now());
    if (!first.positions().isEmpty() || !attached.isEmpty()) {
      install(first);
    }
    planned = first;
    announce();
  }

  /** Makes a plan now, to take effect after the delay. */
  void replan() {
    driftPositions();
    GroundPlan next = replanner.plan(attached, plan, clock.now());
    if (next.positions().isEmpty() && plan.count() == 0 && plansUnderWay == 0) {
      return;
    }
    plansUnderWay++;
    context.at(clock.now() + policy.delayNs(), EventLoop.Phase.PLAN, this, () -> takeEffect(next));
  }

  private void takeEffect(GroundPlan next) {
    plansUnderWay--;
    context.count(Total.REPLANS, 1);
    if (!isCurrent(next)) {
      driftPositions();
      PlanChange change =
          PlanChange.between(plan, next, user -> users.get(user).member, driftSince(next));
      context.count(Total.REPOINTED_POSITIONS, change.repointed());
      context.count(Total.REASSIGNED_USERS, change.reassigned());
      install(next);
    }
    darken(clock.now() + policy.interruptionNs());
    announce();
    if (policy.hasThreshold() && policy.delayNs() + policy.interruptionNs() > 0) {
      // The threshold could not fire while this plan was under way, nor can it in the dark.
      context.at(darkUntilNs, EventLoop.Phase.THRESHOLD, this, this::replanIfTooManyStranded);
    }
  }

  private void darken(long untilNs) {
    Rules rules = context.rules();
    long fromNs = rules.nextSlotNs(Math.max(clock.now(), Math.max(darkUntilNs, rules.warmupNs())));
    darkUntilNs = untilNs;
    if (untilNs >= rules.endNs()) {
      instruments.service.interruptedToTheEnd(plan, Math.max(0, rules.endNs() - fromNs));
    } else if (untilNs > fromNs) {
      instruments.service.interrupted(plan, rules.nextSlotNs(untilNs) - fromNs);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The replanner hands back the very same object.
  private boolean isCurrent(GroundPlan next) {
    return next == planned;
  }

  private void install(GroundPlan next) {
    long now = clock.now();
    notePlanSize();
    installedNs = now;
    driftedNs = now;
    locateEveryone();
    ActivePlan old = plan;

    List<ActivePosition> positions = open(next);
    planned = next;
    plan = ActivePlan.of(context.rules(), clock, queues, positions);
    beams.adopt(plan);
    seatEveryone();
    old.close();
    positions.forEach(ActivePosition::inheritTurn);
    aiming.aimAll(plan, now);
    positions.forEach(
        position ->
            instruments.service.startedWithBacklog(plan, position.index, position.gathered()));

    instruments.timeline.planChanged(now, old.count(), plan.count());
    context.roster().review(this);
  }

  /** Makes a plan's positions, with the users who can be seated at once. */
  private List<ActivePosition> open(GroundPlan next) {
    UnaryOperator<Vec3> drift = driftSince(next);
    List<ActivePosition> positions = new ArrayList<>();
    BitSet seated = new BitSet();
    expected.clear();
    for (GroundPlan.GroundPosition place : next.positions()) {
      ActivePosition position =
          new ActivePosition(
              positions.size(),
              place.centre(),
              place.radiusM(),
              place.cell(),
              queues,
              context.rules().planning(),
              clock.now());
      position.drift(drift);
      positions.add(position);
      seatOrExpect(place.users(), position, seated);
    }
    return positions;
  }

  /** Seats those of a new position's users who are ready, and in no earlier one. */
  private void seatOrExpect(List<Integer> members, ActivePosition position, BitSet seated) {
    for (int member : members) {
      UserAttachment user = users.get(member);
      if (seated.get(member)) {
        continue;
      }
      if (isReady(user) && position.holds(user.member)) {
        seated.set(member);
        users.seat(user, position, this);
      } else {
        expected.put(user.member, position);
      }
    }
  }

  /** Reports the size of the plan that is about to end, if it was in force in the measured time. */
  void notePlanSize() {
    if (plan.count() > 0 && context.measuredSince(installedNs) > 0) {
      instruments.timeline.sawPlan(plan.count());
    }
  }

  /** Finds a position for each ready user who is not inside one of the current plan's. */
  private void seatEveryone() {
    for (int i = attached.nextSetBit(0); i >= 0; i = attached.nextSetBit(i + 1)) {
      UserAttachment user = users.get(i);
      ActivePosition position = user.member.position();
      boolean inside = position != null && plan.has(position) && position.holds(user.member);
      if (isReady(user)) {
        if (!inside) {
          if (expected.containsKey(user.member)) {
            users.movedOut(user);
          }
          seatOrStrand(user);
        }
        edges.watch(user, plan);
      }
    }
  }

  private void seatOrStrand(UserAttachment user) {
    ActivePosition best = expected.get(user.member);
    if (best == null || best.cell >= 0 || !best.holds(user.member)) {
      best = plan.nearestHolding(user.member);
    }
    if (best == null) {
      users.strand(user, this);
    } else {
      users.seat(user, best, this);
    }
  }

  void replanIfTooManyStranded() {
    if (stranded > policy.maxStranded() && plansUnderWay == 0 && !isDark()) {
      replan();
    }
  }

  private UnaryOperator<Vec3> driftSince(GroundPlan made) {
    return policy.satelliteFixed() && orbit.moves()
        ? Drift.between(made.origin(), Earth.below(orbit.position(clock.now())))
        : UnaryOperator.identity();
  }

  private void announce() {
    instruments.listener.plan(clock.now(), index, plan::snapshot);
  }
}
