package org.beamhop.engine.attachment;

/**
 * Brings satellites up to the event loop's time before an event touches them. They are either
 * {@link InStep} or {@link Apart}. Events run in order and on one thread either way, so the results
 * are the same.
 */
interface Pace {
  /** Takes note of an event to come that concerns one satellite. It will call {@link #catchUp}. */
  default void expect(ServingSatellite satellite, long timeNs) {}

  /** Takes note of an event to come that concerns them all. It will call {@link #catchUpAll}. */
  default void expectAll(long timeNs) {}

  void catchUp(ServingSatellite satellite);

  void catchUpAll();

  /** Catches up the satellites of one of the itinerary's moves. */
  void beforeMove(int move);

  /** Sees that the satellites' links follow their orbits at this time. */
  void stepOrbits();

  /** Sees that every satellite adds its part to a mark of the timeline, which is at this time. */
  void mark(int mark);
}
