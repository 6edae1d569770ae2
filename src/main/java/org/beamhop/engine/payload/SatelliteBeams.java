package org.beamhop.engine.payload;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.Instruments;
import org.beamhop.engine.measure.LinkCounts;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.spec.Rules;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/** One satellite's part in each of the five steps of a slot. */
public final class SatelliteBeams implements Decision {
  public final BeamStatistics statistics;

  private final int satellite;
  private final Rules rules;
  private final Instruments instruments;
  private final Airspace airspace;
  private final Radiation radiation;
  private final @Nullable Avoidance avoidance;
  private @Nullable RevisitGuard revisits;

  private final long seed;
  private final BriefedScheduler scheduler;

  private ActivePlan plan;
  private Slot slot;

  private boolean planIsNew;
  private @Nullable Consumer<Slot> takenOver;

  /** Whether the scenario has no option that looks at the beams' powers or colours. */
  private final boolean plainPayload;

  /** Whether this slot's beams are all alike, so that the radiation need not be worked out. */
  private boolean plainSlot;

  private final boolean mayRepeat;

  // By beam, in this slot.
  private double[] rates = {};
  private long[] sentBits = {};

  public SatelliteBeams(
      int satellite, Instruments instruments, Airspace airspace, ActivePlan plan, long seed) {

    this.satellite = satellite;
    this.instruments = instruments;
    this.airspace = airspace;
    rules = plan.rules;
    statistics = instruments.satellites().get(satellite);
    radiation = new Radiation(satellite, rules.link().beams(), plan);
    airspace.add(radiation);
    avoidance =
        rules.scheduling().avoidsInterference() ? new Avoidance(rules, airspace, radiation) : null;
    this.seed = seed;
    scheduler = new BriefedScheduler(rules.scheduling().scheduler().get(), seed);
    plainPayload =
        rules.link().isPlain()
            && !rules.planning().hasCells()
            && rules.scheduling().maxRevisitNs() == Rules.NEVER;
    mayRepeat =
        scheduler.isSteady()
            && !rules.planning().overlapping()
            && !rules.scheduling().exhaustive()
            && !rules.scheduling().separated();
    adopt(plan);
  }

  /** Hops over another plan from the next slot on. */
  public void adopt(ActivePlan next) {
    plan = next;
    planIsNew = true;
    slot = new Slot(scheduler.name(), next, rules.scheduling().separated(), avoidance);
    radiation.adopt(next);
    airspace.changed();
    statistics.planned(next.clock.now(), next.count());

    rates = new double[Math.min(next.beams(), next.count())];
    sentBits = new long[rates.length];
  }

  /** Closes the books, at the end of the run. */
  public void finish(long nowNs) {
    statistics.planned(nowNs, 0);
    statistics.linked(nowNs, LinkCounts.NONE);
    if (revisits != null) {
      revisits.close(statistics);
    }
  }

  /** Opens the slot's choice, or opens it again. */
  public void observe() {
    slot.clear();
    plan.observe(slot);
    radiation.count = 0;
    radiation.choosing = true;
    if (planIsNew) {
      watchRevisits();
    }
    planIsNew = false;
    takenOver = null;
  }

  private void watchRevisits() {
    if (revisits != null) {
      revisits.close(statistics);
    }
    revisits =
        rules.scheduling().maxRevisitNs() == Rules.NEVER
            ? null
            : new RevisitGuard(rules, plan, revisits);
  }

  /**
   * Lights the positions that are due a visit, and has the scheduler light the rest, unless someone
   * has taken over.
   */
  public void decide() {
    int signalling =
        revisits != null && rules.scheduling().forcesVisits() ? lightThoseDue(revisits) : 0;
    if (takenOver == null) {
      scheduler.choose(plan, slot);
    } else {
      takenOver.accept(slot);
    }
    plainSlot = plainPayload && !slot.hasOwnPowers();
    if (plainSlot) {
      radiation.even = true;
      return;
    }
    radiation.follow(slot, signalling);
    if (avoidance != null && (rules.link().beams().powerByBacklog() || slot.hasOwnPowers())) {
      avoidance.reviewPowers();
    }
    radiation.choosing = false;
    radiation.exposed.clear();
  }

  private int lightThoseDue(RevisitGuard guard) {
    if (avoidance != null) {
      avoidance.forcing = true;
    }
    guard.light(slot, plan.clock.now());
    if (avoidance != null) {
      avoidance.forcing = false;
    }
    return slot.count();
  }

  /** Works out the rate of each beam, given the others. */
  public void resolve() {
    plan.resolve(slot, radiation, airspace, rates);
  }

  /** Sends what each beam can carry. */
  public void transmit() {
    for (int beam = 0; beam < slot.count(); beam++) {
      sentBits[beam] = plan.transmit(slot, beam, rates[beam], statistics);
    }
  }

  /** Counts the visits. Other satellites may be at other slots, unless all are in step. */
  public void record(long nowNs, boolean inStep) {
    for (int beam = 0; beam < slot.count(); beam++) {
      if (plan.record(slot, beam, rates[beam], statistics)) {
        statistics.linked(nowNs, plan.countLinks());
      }
    }
    if (plainSlot) {
      statistics.radiated(nowNs, slot.count() * plan.equalPower());
    } else {
      recordRadiation(nowNs, inStep);
    }
    radiation.count = 0;
  }

  /**
   * Whether the slot that has just been played would be chosen again and again until the next
   * event: it lit every available position, with beams that are all alike and hear nothing.
   */
  public boolean wouldRepeat() {
    return plainSlot && mayRepeat && slot.count() == plan.availableCount();
  }

  /** Sends on that same choice in another slot, and returns whether it has left any packets. */
  public boolean transmitAgain() {
    boolean left = false;
    for (int beam = 0; beam < slot.count(); beam++) {
      if (plan.backlog(slot.position(beam)) > 0) {
        plan.transmit(slot, beam, rates[beam], statistics);
        left |= plan.backlog(slot.position(beam)) > 0;
      }
    }
    return left;
  }

  /**
   * Counts so many more slots of that choice, all on one side of the warm-up's end, up to the last.
   */
  public void recordRepeats(long slots, long lastNs) {
    for (int beam = 0; beam < slot.count(); beam++) {
      ActivePosition position = plan.positions[slot.position(beam)];
      statistics.lit(lastNs, slots, position.members.isEmpty());
      position.turn.lastLitNs = lastNs;
    }
    statistics.radiated(lastNs, slots * slot.count() * plan.equalPower());
  }

  private void recordRadiation(long nowNs, boolean inStep) {
    for (int beam = 0; beam < slot.count(); beam++) {
      statistics.radiated(nowNs, radiation.power(beam));
      int cell = plan.positions[slot.position(beam)].cell;
      if (cell >= 0) {
        long bits = rules.slotBits(plan.supply(slot.position(beam), rates[beam]));
        if (inStep) {
          instruments.cells().get(cell).lit(nowNs, plan.slotNs(), bits);
        } else {
          instruments.cells().get(cell).litOutOfOrder(nowNs, plan.slotNs(), bits);
        }
      }
    }
    if (revisits != null) {
      revisits.record(slot, radiation, nowNs);
    }
  }

  /** The slot that has just been played, as listeners hear it. */
  public List<SimulationListener.LitBeam> litBeams() {
    List<SimulationListener.LitBeam> lit = new ArrayList<>(slot.count());
    for (int beam = 0; beam < slot.count(); beam++) {
      double powerW = rules.payload().powerW() * power(beam);
      lit.add(
          new SimulationListener.LitBeam(
              plan.number(slot.position(beam)),
              rates[beam],
              sentBits[beam],
              powerW,
              plainSlot ? 0 : radiation.colour(beam)));
    }
    return lit;
  }

  @Override
  public int satellite() {
    return satellite;
  }

  @Override
  public ActivePlan positions() {
    return plan;
  }

  @Override
  public void takeOver(Consumer<Slot> choice) {
    takenOver = choice;
  }

  @Override
  public BriefedScheduler standIn(Scheduler other) {
    return new BriefedScheduler(other, seed);
  }

  @Override
  public Slot slot() {
    return slot;
  }

  @Override
  public double radiated() {
    double share = 0;
    for (int beam = 0; beam < slot.count(); beam++) {
      share += power(beam);
    }
    return share;
  }

  private double power(int beam) {
    return plainSlot ? plan.equalPower() : radiation.power(beam);
  }
}
