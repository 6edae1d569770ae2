package org.beamhop.scheduling;

import java.util.List;
import java.util.function.Supplier;

/** The schedulers that come with beamhop. */
public final class Schedulers {
  /** The name of the scheduler that plays a {@link HoppingTable}. */
  public static final String TABLE = "table";

  /** The name of the scheduler whose mean wait is f(M). */
  public static final String CAPACITY_SHARE = "capacity-share";

  private Schedulers() {}

  /** A maker of each scheduler that needs no file. */
  public static List<Supplier<Scheduler>> builtIn() {
    return List.of(
        CapacityShare::new,
        RoundRobin::new,
        DemandShare::new,
        SquareRoot::new,
        LongestQueue::new,
        OldestFirst::new,
        MinWait::new,
        RandomChoice::new,
        ProportionalFair::new,
        MaxThroughput::new);
  }

  /** A scheduler that plays a table of cells, of which a satellite may have only some. */
  public static Scheduler ofCells(HoppingTable table) {
    return new TableScheduler(table, true);
  }

  /** A scheduler that plays the table. */
  public static Scheduler of(HoppingTable table) {
    return new TableScheduler(table, false);
  }

  /** Whether a scheduler need not be asked again once it has lit every available position. */
  public static boolean isSteady(Scheduler scheduler) {
    return scheduler instanceof SteadyScheduler;
  }
}
