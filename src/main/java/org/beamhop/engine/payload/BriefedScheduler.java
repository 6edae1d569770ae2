package org.beamhop.engine.payload;

import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Schedulers;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/** One satellite's scheduler, which is told what has changed before each choice. */
public final class BriefedScheduler {
  private final Scheduler scheduler;
  private @Nullable ActivePlan seenPlan;
  private int seenRevision;

  BriefedScheduler(Scheduler scheduler, long seed) {
    this.scheduler = scheduler;
    scheduler.seed(seed);
  }

  boolean isSteady() {
    return Schedulers.isSteady(scheduler);
  }

  String name() {
    return scheduler.name();
  }

  /** Lights the free beams of a slot. */
  public void choose(ActivePlan plan, Slot slot) {
    if (plan != seenPlan) {
      scheduler.planChanged(plan);
    } else if (plan.revision() != seenRevision) {
      scheduler.loadChanged(plan);
    }
    seenPlan = plan;
    seenRevision = plan.revision();
    scheduler.choose(plan, slot);
  }
}
