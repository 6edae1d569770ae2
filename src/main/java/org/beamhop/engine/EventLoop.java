package org.beamhop.engine;

import java.util.concurrent.CancellationException;
import nl.tudelft.simulation.dsol.eventlists.EventListPriorityQueue;
import nl.tudelft.simulation.dsol.formalisms.eventscheduling.SimEventInterface;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import nl.tudelft.simulation.dsol.simulators.RunState;

/**
 * DSOL's event loop, run on the caller's thread so that an exception in an event reaches the
 * caller. It skips {@code initialize}, which would start a worker thread and register a naming
 * context.
 */
final class EventLoop extends DevsSimulator<Long> {
  /** What happens first when events share an instant. */
  enum Phase {
    INTERVAL,
    ORBIT,
    COVERAGE,
    PLAN,
    SAMPLE,
    ARRIVAL,
    SLOT
  }

  private long nextId;

  private EventLoop() {
    super("beamhop");
    eventList = new EventListPriorityQueue<>();
    simulatorTime = 0L;
  }

  /** DSOL's constructor edits its global logging set-up, so threads take turns. */
  static synchronized EventLoop create() {
    return new EventLoop();
  }

  long now() {
    return simulatorTime;
  }

  /** Runs the action once. */
  void at(long timeNs, Phase phase, Runnable action) {
    eventList.add(new Event(timeNs, 0, phase, action));
  }

  /** Runs the action at the first time and once a period from then on. */
  void every(long periodNs, long firstNs, Phase phase, Runnable action) {
    eventList.add(new Event(firstNs, periodNs, phase, action));
  }

  /** Runs every event before the given time. */
  void runUntil(long endNs) {
    runUntilTime = endNs;
    runUntilIncluding = false;
    runState = RunState.STARTED;
    try {
      run();
    } finally {
      eventList.clear();
      cleanUp();
    }
  }

  @Override
  protected void checkStoppingCondition() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
  }

  @Override
  protected void handleSimulationException(Exception exception) {
    throw exception instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(exception);
  }

  /**
   * Unlike DSOL's own events, it can recur, and takes no number from a counter that threads share.
   */
  private final class Event implements SimEventInterface<Long> {
    private final long periodNs;
    private final short priority;
    private final Runnable action;
    private final long id = nextId++;
    private Long timeNs;

    Event(long timeNs, long periodNs, Phase phase, Runnable action) {
      this.timeNs = timeNs;
      this.periodNs = periodNs;
      @SuppressWarnings("EnumOrdinal")
      int rank = phase.ordinal();
      this.priority = (short) (MAX_PRIORITY - rank);
      this.action = action;
    }

    @Override
    public void execute() {
      action.run();
      if (periodNs > 0) {
        timeNs += periodNs;
        eventList.add(this);
      }
    }

    @Override
    public Long getAbsoluteExecutionTime() {
      return timeNs;
    }

    @Override
    public short getPriority() {
      return priority;
    }

    @Override
    public long getId() {
      return id;
    }
  }
}
