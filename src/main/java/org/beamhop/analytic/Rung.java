package org.beamhop.analytic;

import java.util.Locale;

/**
 * The predictions of the mean wait. The first four are a ladder, lowest first, in which each drops
 * one assumption of the one below it. The last two are what no scheduler can beat.
 */
public enum Rung {
  PAPER,
  SCHEDULED,
  LOADED,
  MOVING,
  BOUND,
  /** The bound with the wait that stranding and interruptions add. */
  MOVING_BOUND;

  public boolean isBound() {
    return this == BOUND || this == MOVING_BOUND;
  }

  /** Whether it takes in stranding and interruptions. */
  boolean includesStaleness() {
    return this == MOVING || this == MOVING_BOUND;
  }

  /** The name that results use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
