package org.beamhop.engine;

import java.util.function.Supplier;
import org.beamhop.analytic.Assumptions;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.link.LinkBudget;
import org.beamhop.planning.Planner;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.traffic.Traffic;

/**
 * How a scenario's system works: everything that is the same in all its replications.
 *
 * @param orbitStepNs how often link budgets and drifting positions follow the satellites
 * @param minSeparationM the least distance between the centres of positions lit together
 * @param cycleSlots the length of a fixed hopping table; 0 if there is none
 * @param queueLimit packets per user
 * @param deadlineNs the longest wait before a packet is dropped, or {@link Replanning#NEVER}
 * @param handoverNs how long a user goes without service after a handover
 * @param linkChanges whether link budgets change over time
 */
public record Rules(
    long warmupNs,
    long durationNs,
    long orbitStepNs,
    LinkBudget link,
    boolean interference,
    boolean linkChanges,
    Traffic traffic,
    Supplier<Planner> planner,
    double minRadiusM,
    double maxRadiusM,
    Replanning replanning,
    Supplier<Scheduler> scheduler,
    int cycleSlots,
    boolean exhaustive,
    double minSeparationM,
    int queueLimit,
    long deadlineNs,
    long handoverNs) {

  /** The end of the run; time counts from the start of the warm-up. */
  public long endNs() {
    return warmupNs + durationNs;
  }

  public long slotNs() {
    return link.payload().slotNs();
  }

  /** The whole bits that one slot carries at a capacity. */
  long slotBits(double capacity) {
    return (long) (capacity * (slotNs() - link.payload().guardNs()) * 1e-9 + 1e-6);
  }

  /** The start of the first slot at or after a time. */
  long nextSlotNs(long timeNs) {
    return (timeNs + slotNs() - 1) / slotNs() * slotNs();
  }

  /**
   * What a planner is told of the payload, for a satellite at that height over the plane's origin.
   */
  public PlanningProblem.Setting planningSetting(Projection plane, double altitudeM, long timeNs) {
    int beams = link.payload().beams();
    Vec3 below = plane.toSurface(0, 0);
    Vec3 satellite = below.plus(Earth.up(below).times(altitudeM));
    Vec3 edge = plane.toSurface(maxRadiusM, 0);
    double snr =
        link.beam(satellite, below, maxRadiusM, beams).eirpTowards(edge)
            * link.path(satellite, edge, timeNs);
    double beamRate = slotBits(link.capacity(snr)) * 1e9 / slotNs() / traffic.sizes().moment(1);
    return new PlanningProblem.Setting(plane.origin().lat(), plane.origin().lon(), beams, beamRate);
  }

  Assumptions assumptions() {
    return new Assumptions(
        scheduler,
        cycleSlots,
        minSeparationM > 0,
        traffic,
        exhaustive,
        interference,
        Math.max(1e-9, 1 - (double) replanning.interruptionNs() / replanning.periodNs()),
        linkChanges || replanning.interruptionNs() > 0,
        deadlineNs != Replanning.NEVER);
  }
}
