package org.beamhop.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.beamhop.analytic.PaperFormula;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.scheduling.Scheduler;
import org.jspecify.annotations.Nullable;

/** One satellite: its users, its plan, and the changes from one plan to the next. */
final class Satellite {
  final int index;
  final BitSet attached = new BitSet();
  int stranded;

  private final Context context;
  private final Replanning policy;
  private final Seating seating;
  private final Ephemeris orbit;
  private final Replanner replanner;
  private final Scheduler scheduler;
  private final Links links;
  private final Runnable onActiveOrIdle;

  /** Where the plan expects the users who were not ready for a position when it took effect. */
  private final Map<User, Cell> expected = new HashMap<>();

  private Hopping hopping;
  private @Nullable Layout layout;
  private int plansUnderWay;
  private long darkUntilNs;

  Satellite(
      int index,
      Context context,
      Seating seating,
      Ephemeris orbit,
      Replanner replanner,
      Runnable onActiveOrIdle) {
    this.index = index;
    this.context = context;
    this.policy = context.rules().replanning();
    this.seating = seating;
    this.orbit = orbit;
    this.replanner = replanner;
    this.onActiveOrIdle = onActiveOrIdle;
    scheduler = context.rules().scheduler().get();
    links = new Links(context, orbit);
    hopping = new Hopping(context, index, scheduler, List.of());
  }

  Hopping hopping() {
    return hopping;
  }

  void runSlot(long nowNs, boolean observed) {
    if (nowNs >= darkUntilNs) {
      hopping.runSlot(nowNs, observed);
    }
  }

  /** Gives a newly attached user a position that covers them, or strands them. */
  void place(User user) {
    if (user.satellite == this && user.cell == null && user.readyNs <= context.now()) {
      seatOrStrand(user);
      links.membersChanged(hopping, user);
      replanIfTooManyStranded();
    }
  }

  /** Takes account of a user who has gone. */
  void userLeft() {
    links.membersChanged(hopping, null);
  }

  /** Follows the orbit: moves drifting positions, and brings the links up to date. */
  void step() {
    if (policy.satelliteFixed() && layout != null) {
      UnaryOperator<Vec3> drift = driftSince(layout);
      for (Cell cell : hopping.cells) {
        cell.centre = drift.apply(cell.plannedCentre);
      }
      seatEveryone();
    }
    links.aimAll(hopping);
    replanIfTooManyStranded();
  }

  /** Makes the plan that the run starts with, which has no delay and no interruption. */
  void planAtStart() {
    install(replanner.plan(attached, hopping.cells));
    announce();
  }

  /** Makes a plan now, to take effect after the delay. */
  void replan() {
    Layout next = replanner.plan(attached, hopping.cells);
    if (next.areas().isEmpty() && hopping.count() == 0 && plansUnderWay == 0) {
      return;
    }
    plansUnderWay++;
    context.at(context.now() + policy.delayNs(), EventLoop.Phase.PLAN, () -> takeEffect(next));
  }

  private void takeEffect(Layout next) {
    plansUnderWay--;
    context.count(Total.REPLANS, 1);
    if (!isCurrent(next)) {
      PlanChange change = PlanChange.between(hopping.cells, next, this, driftSince(next));
      context.count(Total.REPOINTED_POSITIONS, change.repointed());
      context.count(Total.REASSIGNED_USERS, change.reassigned());
      install(next);
    }
    darken(context.now() + policy.interruptionNs());
    announce();
  }

  private void darken(long untilNs) {
    Rules rules = context.rules();
    long fromNs =
        rules.nextSlotNs(Math.max(context.now(), Math.max(darkUntilNs, rules.warmupNs())));
    darkUntilNs = untilNs;
    if (untilNs >= rules.endNs()) {
      context.staleness().lost(PaperFormula.rate(hopping), Math.max(0, rules.endNs() - fromNs));
    } else if (untilNs > fromNs) {
      context.staleness().interrupted(hopping, rules.nextSlotNs(untilNs) - fromNs);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The replanner hands back the very same object.
  private boolean isCurrent(Layout next) {
    return next == layout;
  }

  private void install(Layout next) {
    long now = context.now();
    UnaryOperator<Vec3> drift = driftSince(next);
    List<Cell> old = hopping.cells;
    List<Cell> cells = new ArrayList<>();
    expected.clear();
    for (Layout.Area area : next.areas()) {
      Cell cell =
          new Cell(cells.size(), area.centre(), area.radiusM(), context.queues().open(), now);
      cell.centre = drift.apply(area.centre());
      cells.add(cell);
      for (User user : area.users()) {
        if (user.satellite == this && user.readyNs <= now && cell.holds(user)) {
          seating.seat(user, cell, this);
        } else {
          expected.put(user, cell);
        }
      }
    }
    layout = next;
    hopping = new Hopping(context, index, scheduler, cells);
    seatEveryone();
    old.forEach(cell -> cell.queue.close());
    cells.forEach(Cell::inheritTurn);
    links.aimAll(hopping);
    cells.forEach(cell -> context.staleness().drained(hopping, cell.index, cell.gathered));
    if (now >= context.rules().warmupNs() && !cells.isEmpty()) {
      context.timeline().sawPlan(cells.size());
    }
    if (old.isEmpty() != cells.isEmpty()) {
      onActiveOrIdle.run();
    }
  }

  /** Finds a position for each ready user who is not inside one of the current plan's. */
  private void seatEveryone() {
    List<Cell> cells = hopping.cells;
    for (int i = attached.nextSetBit(0); i >= 0; i = attached.nextSetBit(i + 1)) {
      User user = context.users().get(i);
      Cell cell = user.cell;
      boolean inside =
          cell != null
              && cell.index < cells.size()
              && cells.get(cell.index) == cell
              && cell.holds(user);
      if (!inside && user.readyNs <= context.now()) {
        seatOrStrand(user);
      }
    }
  }

  private void seatOrStrand(User user) {
    Cell best = expected.get(user);
    if (best == null || !best.holds(user)) {
      best = null;
      for (Cell cell : hopping.cells) {
        if (cell.holds(user)
            && (best == null
                || cell.centre.distanceTo(user.place) < best.centre.distanceTo(user.place))) {
          best = cell;
        }
      }
    }
    if (best == null) {
      seating.strand(user, this);
    } else {
      seating.seat(user, best, this);
    }
  }

  private void replanIfTooManyStranded() {
    if (stranded > policy.maxStranded() && plansUnderWay == 0 && context.now() >= darkUntilNs) {
      replan();
    }
  }

  private UnaryOperator<Vec3> driftSince(Layout plan) {
    return policy.satelliteFixed() && orbit.moves()
        ? Drift.between(plan.origin(), Earth.below(orbit.position(context.now())))
        : UnaryOperator.identity();
  }

  private void announce() {
    context
        .observer()
        .plan(
            context.now(),
            index,
            () -> {
              List<Observer.Placed> placed = new ArrayList<>();
              for (Cell cell : hopping.cells) {
                placed.add(
                    new Observer.Placed(
                        cell.centre, cell.radiusM, cell.members.size(), cell.rate, cell.capacity));
              }
              return placed;
            });
  }
}
