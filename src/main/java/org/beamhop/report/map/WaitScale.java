package org.beamhop.report.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamhop.report.chart.Numerals;
import org.beamhop.report.chart.Palette;
import org.beamhop.results.format.JsonObject;

/** Sorts mean waits into a few classes between round numbers, darker as the wait grows. */
final class WaitScale {
  private static final int MOST_EDGES = Palette.SEQUENTIAL.size() - 1;

  /** Waits that differ by more than this factor get classes of equal ratio, not equal width. */
  private static final double WIDE = 8;

  private static final double[] ROUND = {1, 1.5, 2, 3, 5, 7};

  /** Where each class but the first begins, in ms. */
  private final double[] edges;

  /** The scale for waits in rising order. The outermost 1 % at each end do not stretch it. */
  WaitScale(double[] sorted) {
    int tail = sorted.length / 100;
    double low = sorted.length == 0 ? 0 : sorted[tail];
    double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - tail];
    if (high <= low && sorted.length > 0) {
      low = sorted[0];
      high = sorted[sorted.length - 1];
    }
    edges =
        high <= low
            ? new double[0]
            : low > 0 && high > WIDE * low ? byRatio(low, high) : byWidth(low, high);
  }

  private static double[] byRatio(double low, double high) {
    return IntStream.rangeClosed(1, MOST_EDGES)
        .mapToDouble(i -> nearestRound(low * Math.pow(high / low, i / (MOST_EDGES + 1.0))))
        .distinct()
        .toArray();
  }

  /** The nearest of six round numbers to a decade, which lie about equal ratios apart. */
  private static double nearestRound(double value) {
    long step = Math.round(ROUND.length * Math.log10(value));
    return rounded(
        ROUND[Math.floorMod(step, ROUND.length)]
            * Math.pow(10, (double) Math.floorDiv(step, ROUND.length)),
        2);
  }

  private static double[] byWidth(double low, double high) {
    double power = Math.pow(10, Math.floor(Math.log10((high - low) / MOST_EDGES)));
    double step =
        DoubleStream.of(1, 2, 2.5, 5)
            .map(factor -> factor * power)
            .filter(one -> Math.floor(high / one) - Math.floor(low / one) <= MOST_EDGES)
            .findFirst()
            .orElse(10 * power);
    return IntStream.rangeClosed(1, MOST_EDGES)
        .mapToDouble(i -> rounded((Math.floor(low / step) + i) * step, 12))
        .filter(edge -> edge > low && edge <= high)
        .toArray();
  }

  static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  int size() {
    return edges.length + 1;
  }

  int classOf(double waitMs) {
    int index = 0;
    while (index < edges.length && waitMs >= edges[index]) {
      index++;
    }
    return index;
  }

  String name(int index) {
    if (edges.length == 0) {
      return "Packets delivered";
    }
    if (index == 0) {
      return "Under " + Numerals.plain(edges[0]) + " ms";
    }
    return Numerals.plain(edges[index - 1])
        + (index == edges.length ? " ms or more" : " to " + Numerals.plain(edges[index]) + " ms");
  }

  int colour(int index) {
    double share = edges.length == 0 ? 0.5 : (double) index / edges.length;
    return Palette.SEQUENTIAL.get((int) Math.round(share * MOST_EDGES));
  }

  List<JsonObject> data() {
    return IntStream.range(0, size())
        .mapToObj(
            index ->
                new JsonObject()
                    .put("from", index == 0 ? 0 : edges[index - 1])
                    .put("name", name(index))
                    .put("colour", Palette.css(colour(index))))
        .toList();
  }
}
