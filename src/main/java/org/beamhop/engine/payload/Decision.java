package org.beamhop.engine.payload;

import java.util.function.Consumer;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;

/** The choice that one satellite faces in the slot that is about to start. */
public interface Decision {
  /** The satellite's place in the world's list. */
  int satellite();

  /** What its scheduler would see. */
  ActivePlan positions();

  /**
   * Has this slot's choice made in place of the scheduler's, at the same moment and under the same
   * rules.
   */
  void takeOver(Consumer<Slot> choice);

  /** Gives a scheduler the random seed that the satellite's own has. */
  BriefedScheduler standIn(Scheduler scheduler);

  /** What was lit, once the slot is complete. */
  Slot slot();

  /** The share of the payload's power that was radiated, once the slot is complete. */
  double radiated();
}
