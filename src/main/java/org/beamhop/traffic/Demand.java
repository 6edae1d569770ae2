package org.beamhop.traffic;

import java.util.List;

/** Who offers how much, and when. */
public final class Demand {
  final double[] rates;
  final List<Presence> presences;
  final long endNs;

  /**
   * Describes a replication's demand.
   *
   * @param rates each user's mean packets/s
   * @param presences in order of their start
   * @param endNs the end of the run
   */
  public Demand(double[] rates, List<Presence> presences, long endNs) {
    this.rates = rates.clone();
    this.presences = presences.stream().filter(presence -> rates[presence.user()] > 0).toList();
    this.endNs = endNs;
  }
}
