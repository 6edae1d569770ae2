package org.beamhop.link;

/** Decibels of power. */
final class Decibels {
  private Decibels() {}

  static double toRatio(double db) {
    return Math.pow(10, db / 10);
  }
}
