package org.beamhop.scheduling;

/**
 * Chooses the positions that each slot of one satellite lights.
 *
 * <p>To add one, implement this interface in a class with a public no-argument constructor and list
 * it in {@code META-INF/services/org.beamhop.scheduling.Scheduler}. Each satellite of each
 * replication gets an instance of its own, which one thread calls at a time. It must be
 * deterministic.
 */
public interface Scheduler {
  /** The name that selects this scheduler in {@code scheduler.name}. */
  String name();

  /** Lights the positions of the next slot. */
  void choose(Positions positions, Slot slot);

  /**
   * Whether the choice depends on the queues. A scheduler that says no gets the {@code scheduled}
   * and {@code loaded} predictions, for which it is also run without any packets.
   */
  default boolean watchesQueues() {
    return true;
  }

  /**
   * Whether an instance shares nothing that changes with any other. If so, the satellites of a
   * replication may be simulated on several threads, and out of step with each other. Otherwise
   * they all choose on one thread, slot by slot.
   */
  default boolean isSelfContained() {
    return false;
  }

  /**
   * Called first, with a seed that differs by satellite and replication, for a scheduler that draws
   * at random.
   */
  default void seed(long seed) {}

  /** Called before the first slot of a new plan, whose positions are numbered afresh. */
  default void planChanged(Positions positions) {}

  /** Called before a slot if rates, capacities or availability have changed within a plan. */
  default void loadChanged(Positions positions) {}
}
