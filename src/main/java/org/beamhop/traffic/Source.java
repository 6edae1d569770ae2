package org.beamhop.traffic;

/** One user's packets during one {@link Presence}. */
interface Source {
  /** Moves to the next packet and returns its time in ns; any time past the presence ends it. */
  double next();

  /** The size of the packet that {@link #next} moved to. */
  int bits();
}
