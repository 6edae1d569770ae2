package org.beamhop.engine.measure;

/** One thread's counts of waits and latencies. Counts add up the same in any order. */
public final class DelayHistograms {
  final DelayCounts waits = new DelayCounts();
  final DelayCounts latencies = new DelayCounts();

  DelayHistograms() {}
}
