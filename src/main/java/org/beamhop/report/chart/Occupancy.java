package org.beamhop.report.chart;

import java.util.BitSet;

/** A grid over a figure, which tells whether a mark would land where one is already. */
public final class Occupancy {
  private final Axis x;
  private final Axis y;
  private final int columns;
  private final int rows;
  private final BitSet taken = new BitSet();

  /** Divides two linear axes into so many columns and rows. */
  public Occupancy(Axis x, Axis y, int columns, int rows) {
    this.x = x;
    this.y = y;
    this.columns = columns;
    this.rows = rows;
  }

  /** Whether a point lies within the axes. */
  public boolean covers(double[] point) {
    return point[0] >= x.min() && point[0] <= x.max() && point[1] >= y.min() && point[1] <= y.max();
  }

  /** Takes the point's cell; false if it was taken before, or the point is off the figure. */
  public boolean claim(double[] point) {
    if (!covers(point)) {
      return false;
    }
    int cell = step(y, point[1], rows) * columns + step(x, point[0], columns);
    boolean free = !taken.get(cell);
    taken.set(cell);
    return free;
  }

  private static int step(Axis axis, double value, int steps) {
    return Math.min(steps - 1, (int) (steps * (value - axis.min()) / (axis.max() - axis.min())));
  }
}
