package org.beamhop.engine.measure;

import java.util.Arrays;

/**
 * Quantities added up over the satellites, at each of the timeline's marks. Neighbours in the list
 * of satellites form a group with sums of its own. Different groups may be added to at once, and
 * the rounding does not depend on which thread has which.
 */
public final class SatelliteSums {
  private static final int MOST_GROUPS = 128;

  private final int groupSize;
  private final int quantities;
  private final double[][] groups;

  public SatelliteSums(int satellites, int quantities) {
    this.quantities = quantities;
    groupSize = groupSize(satellites);
    groups =
        new double[(satellites + groupSize - 1) / groupSize][(Timeline.INTERVALS + 1) * quantities];
  }

  /** How many of so many satellites are in one group. */
  public static int groupSize(int satellites) {
    return 1 + (satellites - 1) / MOST_GROUPS;
  }

  /** Adds one satellite's value of each quantity. */
  public void add(int satellite, int mark, double... values) {
    double[] sums = groups[satellite / groupSize];
    for (int i = 0; i < quantities; i++) {
      sums[mark * quantities + i] += values[i];
    }
  }

  /** The sum of each quantity. */
  public double[] at(int mark) {
    double[] sums = new double[quantities];
    for (double[] group : groups) {
      Arrays.setAll(sums, i -> sums[i] + group[mark * quantities + i]);
    }
    return sums;
  }
}
