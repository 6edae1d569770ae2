package org.beamhop.planning;

import java.util.List;

/**
 * What a planner returns.
 *
 * @param positions the beam positions; each user belongs to exactly one
 * @param lowerBound a count that the planner has proven no plan can go below; 0 if it proves none
 */
public record Plan(List<BeamPosition> positions, int lowerBound) {
  /** Copies the list. */
  public Plan {
    positions = List.copyOf(positions);
  }

  /** A plan that claims nothing about how good it is. */
  public Plan(List<BeamPosition> positions) {
    this(positions, 0);
  }
}
