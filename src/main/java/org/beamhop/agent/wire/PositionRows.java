package org.beamhop.agent.wire;

import java.util.Arrays;
import org.beamhop.agent.Arena;
import org.beamhop.error.BadInputException;
import org.beamhop.scheduling.Positions;

/**
 * Gives each position of a plan its row in observations and actions, which have a fixed number of
 * rows.
 *
 * @param byCell whether each cell always has the same row. Otherwise a plan fills the first rows.
 */
record PositionRows(int count, boolean byCell) {
  /** With more cells than this, a satellite is taken to have only a few of them at a time. */
  private static final int MOST_CELL_ROWS = 1024;

  /** So many rows or, if that is 0, as many as suit the scenario. */
  static PositionRows of(Arena arena, int wanted) {
    int cells = arena.setup().rules().planning().cells().cells().size();
    if (wanted > 0) {
      return new PositionRows(wanted, cells > 0 && cells <= wanted);
    }
    if (cells > 0 && cells <= MOST_CELL_ROWS) {
      return new PositionRows(cells, true);
    }
    // Other seeds bring other plans, so there is room for half as many again, in whole eights.
    return new PositionRows((arena.largestPlan() * 3 / 2 + 11) / 8 * 8, false);
  }

  int row(Positions plan, int position) {
    return byCell ? plan.number(position) - 1 : position;
  }

  /** The position in each row, or -1. */
  int[] positions(Positions plan) {
    if (plan.count() > count) {
      throw new BadInputException(
          "a plan has "
              + plan.count()
              + " positions, and observations have room for "
              + count
              + ". Raise max_positions, say to "
              + plan.count() * 3 / 2
              + ".");
    }
    int[] positions = new int[count];
    Arrays.fill(positions, -1);
    for (int m = 0; m < plan.count(); m++) {
      positions[row(plan, m)] = m;
    }
    return positions;
  }
}
