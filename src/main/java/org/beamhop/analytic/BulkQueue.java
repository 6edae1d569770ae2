package org.beamhop.analytic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.beamhop.traffic.PacketSizes;

/**
 * The extra wait at a position whose gated visits may leave packets behind: Bailey's bulk-service
 * queue, for any sequence of gaps and any mix of sizes.
 *
 * <p>It carries the distribution of the work V left after a visit through the recursion V' = max(0,
 * V + A − c), on a lattice, along the scheduler's own gaps. A is the work that arrives in a gap and
 * c is what a visit carries. A packet misses j visits if its last bit lies more than j·c deep.
 */
final class BulkQueue {
  /** The lattice steps that a visit should span, and the fewest that will do. */
  private static final int FINE = 128;

  private static final int COARSE = 8;

  /** The fewest visits to average over, if there are so many. */
  private static final int FEWEST_VISITS = 60;

  /** The corrected diffusion approximation's constant, −ζ(1/2)/√(2π). */
  private static final double OVERSHOOT = 0.5826;

  private final int[] gaps;
  private final double packetsPerSlot;
  private final double visitBits;
  private final PacketSizes sizes;

  private final double meanGap;
  private final double sigmaBits;

  /**
   * Describes the queue, which must be stable.
   *
   * @param gaps slots between successive visits; the sequence is taken to repeat
   * @param packetsPerSlot mean Poisson arrivals in a slot
   */
  BulkQueue(int[] gaps, double packetsPerSlot, double visitBits, PacketSizes sizes) {
    this.gaps = gaps.clone();
    this.packetsPerSlot = packetsPerSlot;
    this.visitBits = visitBits;
    this.sizes = sizes;

    meanGap = Arrays.stream(gaps).average().orElseThrow();
    sigmaBits = Math.sqrt(packetsPerSlot * meanGap * sizes.moment(2));
  }

  /**
   * The mean wait beyond the first visit after a packet's arrival, in slots.
   *
   * @param effort roughly how many multiplications to spend. The lattice coarsens to fit. A queue
   *     that still does not fit is very long, and there the heavy-traffic limit is accurate.
   */
  double extraWaitSlots(double effort) {
    double bitsPerSlot = packetsPerSlot * sizes.moment(1);
    double longest = Arrays.stream(gaps).max().orElseThrow();
    double largest = sizes.bits(sizes.count() - 1);
    double peak =
        longest * bitsPerSlot + 5 * sigmaBits * Math.sqrt(longest / meanGap) + 3 * largest;
    if (peak < visitBits) {
      return 0;
    }
    double slackBits = visitBits - meanGap * bitsPerSlot;
    double settlingVisits = 20 + 12 * Math.pow(sigmaBits / slackBits, 2);
    double deepestBits = 8 * sigmaBits * sigmaBits / slackBits + peak - meanGap * bitsPerSlot;
    for (int steps = FINE; steps >= COARSE; steps /= 2) {
      double step = stepBits(steps);
      double amounts = (10 * sigmaBits + 3 * largest) / (sizes.count() == 1 ? largest : step);
      double perVisit = (deepestBits * (amounts + deepestBits / visitBits / 2) + peak) / step;
      double affordable = effort / perVisit - settlingVisits;
      if (affordable >= Math.min(FEWEST_VISITS, gaps.length)) {
        return iterate(step, (int) settlingVisits, (int) Math.min(affordable, gaps.length));
      }
    }
    return heavyTraffic(bitsPerSlot, slackBits);
  }

  /** The corrected diffusion approximation. A part-sent packet still counts as a whole one. */
  private double heavyTraffic(double bitsPerSlot, double slackBits) {
    double leftBits =
        sigmaBits * sigmaBits / (2 * slackBits) - Math.min(OVERSHOOT * sigmaBits, visitBits / 2);
    double partSentBits = leftBits > 0 ? sizes.moment(1) * (1 - slackBits / visitBits) / 2 : 0;
    return (Math.max(0, leftBits) + partSentBits + fluidLeftBits(bitsPerSlot)) / bitsPerSlot;
  }

  /** The mean work that uneven gaps alone leave behind, were the arrivals a steady flow. */
  private double fluidLeftBits(double bitsPerSlot) {
    double left = 0;
    double sum = 0;
    for (int visit = 0; visit < 2 * gaps.length; visit++) {
      int gap = gaps[visit % gaps.length];
      sum += visit < gaps.length ? 0 : left * gap;
      left = Math.max(0, left + gap * bitsPerSlot - visitBits);
    }
    return sum / (meanGap * gaps.length);
  }

  private double iterate(double step, int settlingVisits, int visits) {
    double[] size = sizeOnLattice(step);
    double visit = visitBits / step + 1e-9;
    Map<Integer, GapLoad> loads = new HashMap<>();
    double[] left = {1};
    double extra = 0;
    for (int n = -settlingVisits; n < visits; n++) {
      GapLoad load =
          loads.computeIfAbsent(gap(n), slots -> new GapLoad(packetsPerSlot * slots, size));
      for (int missed = 1; n >= 0 && missed * visit < left.length + load.mostWork(); missed++) {
        int depth = (int) (missed * visit);
        double packets = 0;
        for (int v = Math.max(0, depth - load.mostWork()); v < left.length; v++) {
          packets += left[v] * load.packetsEndingAbove(depth - v);
        }
        extra += packets * gap(n + missed);
      }
      left = afterVisit(left, load, visit);
    }
    return extra / (packetsPerSlot * Arrays.stream(gaps, 0, visits).sum());
  }

  private int gap(int visit) {
    return gaps[Math.floorMod(visit, gaps.length)];
  }

  /** One turn of the recursion. A visit that ends between steps is split over its neighbours. */
  private static double[] afterVisit(double[] left, GapLoad load, double visit) {
    double[] before = new double[left.length + load.mostWork()];
    for (int i = 0; i < load.work.length; i++) {
      int work = load.work[i];
      double probability = load.probability[i];
      for (int v = 0; v < left.length; v++) {
        before[v + work] += probability * left[v];
      }
    }
    int whole = (int) visit;
    double part = visit - whole;
    double[] after = new double[Math.max(1, before.length - whole)];
    for (int x = 0; x < before.length; x++) {
      after[Math.max(0, x - whole)] += (1 - part) * before[x];
      after[Math.max(0, x - whole - 1)] += part * before[x];
    }
    int length = after.length;
    for (double tail = after[length - 1]; length > 1 && tail < 1e-8; tail += after[length - 1]) {
      length--;
    }
    return Arrays.copyOf(after, length);
  }

  /** A step that divides the mean packet; the packet itself if whole packets fill a visit. */
  private double stepBits(int stepsPerVisit) {
    double mean = sizes.moment(1);
    double perVisit = visitBits / mean;
    if (sizes.count() == 1 && perVisit >= 1 && Math.abs(perVisit - Math.rint(perVisit)) < 1e-9) {
      return mean;
    }
    // Mixed sizes fall between steps, and need a few steps to a packet to keep their variance.
    double fewest = sizes.count() == 1 ? 1 : stepsPerVisit == FINE ? 4 : 2;
    return mean / Math.max(fewest, Math.ceil(stepsPerVisit / perVisit));
  }

  /** Each size is split over its two neighbouring steps, which keeps the mean. */
  private double[] sizeOnLattice(double step) {
    double[] size = new double[(int) (sizes.bits(sizes.count() - 1) / step) + 3];
    for (int i = 0; i < sizes.count(); i++) {
      double steps = sizes.bits(i) / step;
      int below = (int) (steps + 1e-9);
      double part = steps - below < 1e-9 ? 0 : steps - below;
      size[below] += sizes.share(i) * (1 - part);
      size[below + 1] += sizes.share(i) * part;
    }
    return size;
  }
}
