package org.beamhop.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamhop.analytic.Prediction;
import org.beamhop.analytic.Rung;
import org.beamhop.engine.Interval;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Total;
import org.beamhop.engine.Totals;
import org.beamhop.results.Distribution;
import org.beamhop.study.Estimate.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Adds up replications in their own order, whatever order they finish in, so sums repeat exactly.
 */
final class Pool {
  /** How many batches a single replication is cut into for its confidence interval. */
  private static final int BATCHES = 20;

  final Totals totals = new Totals();
  final List<Prediction> predictions = new ArrayList<>();

  private final Map<Integer, Outcome> early = new HashMap<>();
  private final List<Sample> waits = new ArrayList<>();
  private final List<Sample> latencies = new ArrayList<>();
  private long[] backlogs = {};
  private @Nullable Outcome merged;

  /** Takes a replication's outcome, and with it the right to change its histograms. */
  void add(int replication, Outcome outcome) {
    early.put(replication, outcome);
    while (early.containsKey(count())) {
      fold(early.remove(count()));
    }
  }

  private void fold(Outcome next) {
    totals.addAll(next.totals());
    predictions.add(next.prediction());
    backlogs = Arrays.copyOf(backlogs, next.intervals().size());
    Arrays.setAll(
        backlogs,
        i ->
            backlogs[i]
                + next.intervals().get(i).backlog()
                - next.intervals().get(i).strandedBacklog());
    double delivered = next.totals().get(Total.DELIVERED);
    waits.add(new Sample(next.totals().get(Total.WAIT_NS) / delivered, delivered));
    latencies.add(new Sample(next.totals().get(Total.LATENCY_NS) / delivered, delivered));
    if (merged == null) {
      merged = next;
    } else {
      merged.waits().add(next.waits());
      merged.latencies().add(next.latencies());
      merged =
          new Outcome(
              totals,
              merged.waits(),
              merged.latencies(),
              merged.extremes().with(next.extremes()),
              merged.intervals(),
              merged.prediction());
    }
  }

  /**
   * Whether the positions' queues, over the whole last quarter of the run, were longer than ever in
   * its first half, and held more than 1 % of its traffic. It catches overload that link budgets
   * alone do not foresee.
   */
  boolean backlogKeepsGrowing() {
    long early = Arrays.stream(backlogs, 0, backlogs.length / 2).max().orElse(0);
    long late = Arrays.stream(backlogs, 3 * backlogs.length / 4, backlogs.length).min().orElse(0);
    return late > Math.max(early, 100L * count()) && late > 0.01 * totals.get(Total.OFFERED);
  }

  /** How many replications are in. */
  int count() {
    return predictions.size();
  }

  /** The first replication's intervals. */
  List<Interval> intervals() {
    return merged().intervals();
  }

  Outcome.Extremes extremes() {
    return merged().extremes();
  }

  Distribution waitDistribution() {
    return new Distribution(merged().waits(), extremes().longestWaitNs());
  }

  Distribution latencyDistribution() {
    return new Distribution(merged().latencies(), extremes().longestLatencyNs());
  }

  /** The mean wait in ns of each replication, or of each batch if there is only one replication. */
  List<Sample> waitSamples() {
    return count() > 1 ? waits : batches(Interval::waitSumNs);
  }

  List<Sample> latencySamples() {
    return count() > 1 ? latencies : batches(Interval::latencySumNs);
  }

  /** Each of the {@link #waitSamples} less its own replication's prediction. */
  List<Sample> differences(Function<Prediction, Rung> rung) {
    List<Sample> samples = waitSamples();
    return IntStream.range(0, samples.size())
        .mapToObj(
            i ->
                new Sample(
                    samples.get(i).mean()
                        - rung.apply(predictions.get(count() > 1 ? i : 0)).waitNs(),
                    samples.get(i).weight()))
        .toList();
  }

  /** A rung over the replications that had traffic; it applies only if it does in all of them. */
  Rung rung(Function<Prediction, Rung> rung) {
    List<Prediction> withTraffic =
        predictions.stream().filter(prediction -> prediction.paper().applies()).toList();
    return (withTraffic.isEmpty() ? predictions : withTraffic)
        .stream()
            .map(rung)
            .filter(each -> !each.applies())
            .findFirst()
            .orElseGet(() -> Rung.of(predicted(prediction -> rung.apply(prediction).waitNs())));
  }

  /** A predicted figure's mean over the replications, weighted by their expected packets. */
  double predicted(ToDoubleFunction<Prediction> figure) {
    return Estimate.of(
            predictions.stream()
                .filter(prediction -> prediction.paper().applies())
                .map(
                    prediction ->
                        new Sample(figure.applyAsDouble(prediction), prediction.packets()))
                .toList())
        .mean();
  }

  private List<Sample> batches(ToDoubleFunction<Interval> sum) {
    int size = intervals().size() / BATCHES;
    List<Sample> batches = new ArrayList<>();
    for (int from = 0; from < intervals().size(); from += size) {
      List<Interval> batch = intervals().subList(from, from + size);
      double delivered = (double) batch.stream().mapToLong(Interval::delivered).sum();
      batches.add(new Sample(batch.stream().mapToDouble(sum).sum() / delivered, delivered));
    }
    return batches;
  }

  private Outcome merged() {
    return Objects.requireNonNull(merged);
  }
}
