package org.beamhop.analytic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.beamhop.traffic.PacketSizes;

/**
 * The extra wait at a position whose visits may leave packets behind: Bailey's bulk-service queue,
 * for any sequence of gaps and any mix of sizes.
 *
 * <p>It carries the distribution of the work V left after a visit through the recursion V' = max(0,
 * V + A − c), on a lattice, along the scheduler's own gaps. A is the work that arrives in a gap and
 * c is what a visit carries. A packet misses j visits if its last bit lies more than j·c deep.
 */
final class BulkQueue {
  /** A visit spans at least this many lattice steps, unless whole packets fill it exactly. */
  private static final int STEPS_PER_VISIT = 128;

  /** The lattice is no finer than this many steps in one standard deviation of a gap's work. */
  private static final int STEPS_PER_SIGMA = 150;

  /**
   * Beyond this relaxation time, in visits, the heavy-traffic limit is accurate and far cheaper.
   */
  private static final int HEAVY_TRAFFIC = 300;

  /** The corrected diffusion approximation's constant, −ζ(1/2)/√(2π). */
  private static final double OVERSHOOT = 0.5826;

  private final int[] gaps;
  private final double packetsPerSlot;
  private final double visitBits;
  private final PacketSizes sizes;
  private final double openSlots;
  private final double meanGap;
  private final double sigmaBits;

  /**
   * Describes the queue, which must be stable.
   *
   * @param gaps slots between successive visits; the sequence is taken to repeat
   * @param packetsPerSlot mean Poisson arrivals in a slot
   * @param openSlots how far into its slot a visit still takes arrivals: 0 under gated service
   */
  BulkQueue(
      int[] gaps, double packetsPerSlot, double visitBits, PacketSizes sizes, double openSlots) {
    this.gaps = gaps.clone();
    this.packetsPerSlot = packetsPerSlot;
    this.visitBits = visitBits;
    this.sizes = sizes;
    this.openSlots = openSlots;
    meanGap = Arrays.stream(gaps).average().orElseThrow();
    sigmaBits = Math.sqrt(packetsPerSlot * meanGap * sizes.moment(2));
  }

  /** The mean wait beyond the first visit after a packet's arrival, in slots. */
  double extraWaitSlots() {
    double bitsPerSlot = packetsPerSlot * sizes.moment(1);
    double longest = Arrays.stream(gaps).max().orElseThrow();
    double peak = longest * bitsPerSlot + 5 * sigmaBits * Math.sqrt(longest / meanGap);
    if (peak + 3.0 * sizes.bits(sizes.count() - 1) < visitBits) {
      return 0;
    }
    double slackBits = visitBits - meanGap * bitsPerSlot;
    double relaxation = Math.pow(sigmaBits / slackBits, 2);
    if (relaxation > HEAVY_TRAFFIC || peak > 200 * visitBits) {
      double leftBits = Math.max(0, sigmaBits * (sigmaBits / (2 * slackBits) - OVERSHOOT));
      return (leftBits + fluidLeftBits(bitsPerSlot)) / bitsPerSlot;
    }
    return iterate(20 + (int) (15 * relaxation));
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

  private double iterate(int settlingVisits) {
    double step = stepBits();
    double[] size = sizeOnLattice(step);
    double visit = visitBits / step + 1e-9;
    Map<Integer, GapLoad> loads = new HashMap<>();
    double[] left = {1};
    double extra = 0;
    for (int n = -settlingVisits; n < gaps.length; n++) {
      GapLoad load =
          loads.computeIfAbsent(gap(n), slots -> new GapLoad(packetsPerSlot * slots, size));
      for (int missed = 1; n >= 0 && missed * visit < left.length + load.mostWork(); missed++) {
        int depth = (int) (missed * visit);
        double packets = 0;
        for (int v = Math.max(0, depth - load.mostWork()); v < left.length; v++) {
          packets += left[v] * load.packetsEndingAbove(depth - v);
        }
        extra += packets * (gap(n + missed) - (missed == 1 ? openSlots : 0));
      }
      left = afterVisit(left, load, visit);
    }
    return extra / (packetsPerSlot * meanGap * gaps.length);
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
    for (double tail = after[length - 1]; length > 1 && tail < 1e-9; tail += after[length - 1]) {
      length--;
    }
    return Arrays.copyOf(after, length);
  }

  private double stepBits() {
    double mean = sizes.moment(1);
    double perVisit = visitBits / mean;
    if (sizes.count() == 1 && Math.abs(perVisit - Math.rint(perVisit)) < 1e-9) {
      return mean;
    }
    double parts = Math.ceil(STEPS_PER_VISIT / perVisit);
    if (sizes.count() == 1) {
      return mean / parts;
    }
    return mean / Math.max(parts, Math.min(4, Math.ceil(STEPS_PER_SIGMA * mean / sigmaBits)));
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
