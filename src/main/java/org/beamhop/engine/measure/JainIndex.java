package org.beamhop.engine.measure;

/** Jain's index of fairness: 1 if all the values are equal, and 1/n if one of n has everything. */
public final class JainIndex {
  private double sum;
  private double squares;
  private int count;

  /** Takes a value, unless it is NaN. */
  public void add(double value) {
    if (!Double.isNaN(value)) {
      sum += value;
      squares += value * value;
      count++;
    }
  }

  public double value() {
    return squares > 0 ? sum * sum / (count * squares) : 1;
  }
}
