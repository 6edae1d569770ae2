package org.beamhop.scheduling;

import java.util.Arrays;

/** Positions on a line, one unit apart, with given rates, capacities and queues. */
final class FixedPositions implements Positions {
  final double[] rates;
  final double[] capacities;
  final long[] backlogs;
  final long[] oldestNs;
  final long[] sinceLitNs;
  private final int beams;

  FixedPositions(int beams, double... rates) {
    this.beams = beams;
    this.rates = rates;
    capacities = new double[rates.length];
    Arrays.fill(capacities, 1);
    backlogs = new long[rates.length];
    oldestNs = new long[rates.length];
    sinceLitNs = new long[rates.length];
  }

  @Override
  public int count() {
    return rates.length;
  }

  @Override
  public int beams() {
    return beams;
  }

  @Override
  public long slotNs() {
    return 1_000_000;
  }

  @Override
  public boolean available(int position) {
    return capacities[position] > 0;
  }

  @Override
  public boolean tooClose(int one, int other) {
    return Math.abs(one - other) < 2;
  }

  @Override
  public double rate(int position) {
    return rates[position];
  }

  @Override
  public double capacity(int position) {
    return capacities[position];
  }

  @Override
  public double packetsPerSlot(int position) {
    return 100;
  }

  @Override
  public long sinceLitNs(int position) {
    return sinceLitNs[position];
  }

  @Override
  public long backlog(int position) {
    return backlogs[position];
  }

  @Override
  public long oldestWaitNs(int position) {
    return oldestNs[position];
  }
}
