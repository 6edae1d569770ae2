package org.beamhop.analytic;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The work that Poisson arrivals bring in one gap between visits, as a distribution over lattice
 * steps, and where each of those packets ends within it.
 */
final class GapLoad {
  private static final double NEGLIGIBLE = 1e-11;

  /** The amounts of work that can arrive, rising. */
  final int[] work;

  /** The probability of each amount. */
  final double[] probability;

  private final double[] packetsEndingAbove;

  /**
   * Computes the distributions.
   *
   * @param packets the mean number of arrivals
   * @param size the probability that a packet is each number of steps long
   */
  GapLoad(double packets, double[] size) {
    int[] sizes = IntStream.range(1, size.length).filter(s -> size[s] > 0).toArray();
    double[] total = compoundPoisson(packets, size, sizes);
    work = IntStream.range(0, total.length).filter(x -> total[x] > NEGLIGIBLE).toArray();
    double kept = Arrays.stream(work).mapToDouble(x -> total[x]).sum();
    probability = Arrays.stream(work).mapToDouble(x -> total[x] / kept).toArray();
    // A packet ends at x if the work before it ended a size earlier and was not the gap's last.
    double[] ending = new double[total.length];
    for (int x = 0; x < ending.length; x++) {
      double sum = size[0] * ((x == 0 ? 1 : 0) - total[x]);
      for (int i = 0; i < sizes.length && sizes[i] <= x; i++) {
        int before = x - sizes[i];
        sum += size[sizes[i]] * (ending[before] + (before == 0 ? 1 : 0) - total[before]);
      }
      ending[x] = Math.max(0, sum / (1 - size[0]));
    }
    packetsEndingAbove = new double[ending.length + 1];
    for (int x = ending.length - 1; x >= 0; x--) {
      packetsEndingAbove[x] = packetsEndingAbove[x + 1] + ending[x];
    }
  }

  /** The mean number of the gap's packets whose last bit lies more than so many steps in. */
  double packetsEndingAbove(int steps) {
    return packetsEndingAbove[Math.min(Math.max(0, steps + 1), packetsEndingAbove.length - 1)];
  }

  int mostWork() {
    return work[work.length - 1];
  }

  /** Panjer's recursion, rescaled as it goes so that a large mean cannot overflow it. */
  private static double[] compoundPoisson(double packets, double[] size, int[] sizes) {
    double mean = 0;
    double variance = 0;
    for (int s : sizes) {
      mean += packets * size[s] * s;
      variance += packets * size[s] * s * s;
    }
    double[] total = new double[(int) (mean + 8 * Math.sqrt(variance)) + 8 * size.length];
    total[0] = 1;
    int firstAlive = 0;
    for (int x = 1; x < total.length; x++) {
      for (int i = 0; i < sizes.length && sizes[i] <= x; i++) {
        total[x] += packets / x * sizes[i] * size[sizes[i]] * total[x - sizes[i]];
      }
      if (total[x] > 1e100) {
        for (int y = firstAlive; y <= x; y++) {
          total[y] *= 1e-100;
        }
        while (total[firstAlive] == 0) {
          firstAlive++;
        }
      }
    }
    double sum = Arrays.stream(total).sum();
    return Arrays.stream(total).map(value -> value / sum).toArray();
  }
}
