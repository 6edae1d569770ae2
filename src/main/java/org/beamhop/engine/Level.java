package org.beamhop.engine;

/** A quantity that holds its value between changes, and its integral over time. */
final class Level {
  private double value;
  private double integral;
  private long sinceNs;

  void add(long nowNs, double change) {
    integral = integral(nowNs);
    sinceNs = nowNs;
    value += change;
  }

  /** The integral from the start of the run, in value × ns. */
  double integral(long nowNs) {
    return integral + value * (nowNs - sinceNs);
  }
}
