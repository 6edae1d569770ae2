package org.beamhop.engine.spec;

import java.util.function.UnaryOperator;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.link.LinkBudget;
import org.beamhop.link.Payload;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.traffic.Traffic;

/**
 * How a scenario's system works: everything that is the same in all its replications.
 *
 * @param handoverNs how long a user goes without service after a handover
 */
public record Rules(
    RunSpan span,
    LinkRules link,
    Traffic traffic,
    PlanningRules planning,
    SchedulingRules scheduling,
    QueueRules queues,
    long handoverNs) {
  /** A time longer than any run, which can still be added to another. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  /** These rules, with each scheduler replaced by one made from it. */
  public Rules withScheduler(UnaryOperator<Scheduler> replacement) {
    SchedulingRules old = scheduling;
    return new Rules(
        span,
        link,
        traffic,
        planning,
        new SchedulingRules(
            () -> replacement.apply(old.scheduler().get()),
            old.cycleSlots(),
            old.exhaustive(),
            old.minSeparationM(),
            old.maxRevisitNs(),
            old.avoidsInterference()),
        queues,
        handoverNs);
  }

  public long warmupNs() {
    return span.warmupNs();
  }

  /** The end of the run; time counts from the start of the warm-up. */
  public long endNs() {
    return span.warmupNs() + span.durationNs();
  }

  public Payload payload() {
    return link.budget().payload();
  }

  public Replanning replanning() {
    return planning.replanning();
  }

  public long slotNs() {
    return payload().slotNs();
  }

  /** The whole bits that one slot carries at a capacity. */
  public long slotBits(double capacity) {
    return (long) (capacity * (slotNs() - payload().guardNs()) * 1e-9 + 1e-6);
  }

  /** The start of the first slot at or after a time. */
  public long nextSlotNs(long timeNs) {
    return (timeNs + slotNs() - 1) / slotNs() * slotNs();
  }

  /**
   * What a planner is told of the payload, for a satellite at that height over the plane's origin.
   */
  public PlanningProblem.Setting planningSetting(Projection plane, double altitudeM, long timeNs) {
    LinkBudget budget = link.budget();
    int beams = payload().beams();
    Vec3 below = plane.toSurface(0, 0);
    Vec3 satellite = below.plus(Earth.up(below).times(altitudeM));
    Vec3 edge = plane.toSurface(planning.maxRadiusM(), 0);
    double snr =
        budget.beam(satellite, below, planning.maxRadiusM(), beams).eirpTowards(edge)
            * budget.path(satellite, edge, timeNs);
    double beamRate = slotBits(budget.capacity(snr)) * 1e9 / slotNs() / traffic.sizes().moment(1);
    return new PlanningProblem.Setting(plane.origin().lat(), plane.origin().lon(), beams, beamRate);
  }
}
