package org.beamhop.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.beamhop.analytic.Prediction;
import org.beamhop.analytic.Rung;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Replanning;
import org.beamhop.engine.Rules;
import org.beamhop.engine.Total;
import org.beamhop.engine.Totals;
import org.beamhop.results.Distribution;
import org.beamhop.results.Document;
import org.beamhop.results.Version;
import org.beamhop.scenario.Setup;

/** Builds {@code summary.json} for one scenario. It holds nothing that depends on the clock. */
final class Summary {
  private static final double MS = 1e6;

  private final Document heading;
  private final List<String> inputWarnings;
  private final List<String> unusableSets;
  private final long durationNs;
  private final long slotNs;

  /** Keeps what it needs of the setup, and not the setup, of which a sweep has thousands. */
  Summary(Setup setup) {
    Rules rules = setup.rules();
    durationNs = rules.durationNs();
    slotNs = rules.slotNs();
    inputWarnings = setup.warnings();
    unusableSets = setup.unusableSets();
    heading =
        Version.heading("run")
            .put("name", setup.settings().name())
            .put("seed", setup.seed())
            .put("replications", setup.replications())
            .put("start", setup.start().toString())
            .put("warmup_s", rules.warmupNs() / 1e9)
            .put("duration_s", durationNs / 1e9)
            .put(
                "setup",
                new Document()
                    .put("planner", rules.planner().get().name())
                    .put("scheduler", rules.scheduler().get().name())
                    .put("service", rules.exhaustive() ? "exhaustive" : "gated")
                    .put("slot_ms", slotNs / MS)
                    .put("traffic", rules.traffic().name())
                    .put("interference", rules.interference())
                    .put("min_separation_km", rules.minSeparationM() / 1e3)
                    .put(
                        "deadline_ms",
                        rules.deadlineNs() == Replanning.NEVER ? null : rules.deadlineNs() / MS)
                    .put("moving", setup.moves())
                    .put(
                        "period_s",
                        rules.replanning().periodNs() == Replanning.NEVER
                            ? null
                            : rules.replanning().periodNs() / 1e9)
                    .put("interruption_ms", rules.replanning().interruptionNs() / MS)
                    .put(
                        "pointing",
                        rules.replanning().satelliteFixed() ? "satellite-fixed" : "earth-fixed"));
  }

  Document of(Pool pool) {
    Document summary = new Document().putAll(heading);
    addPackets(summary, pool);
    addLadder(summary, pool);
    addSystem(summary, pool);
    List<String> warnings = new ArrayList<>(Warnings.about(summary, pool));
    warnings.addAll(inputWarnings);
    return summary
        .put("warnings", warnings)
        .put("unusable_sets", unusableSets)
        .put(
            "wait_samples_ms",
            pool.waitSamples().stream().map(sample -> sample.mean() / MS).toList());
  }

  private static void addPackets(Document summary, Pool pool) {
    Totals totals = pool.totals;
    long overflow = whole(totals, Total.DROPPED_OVERFLOW);
    long deadline = whole(totals, Total.DROPPED_DEADLINE);
    long left = whole(totals, Total.DROPPED_LEFT_COVERAGE);
    double delivered = totals.get(Total.DELIVERED);
    double waitMs = totals.get(Total.WAIT_NS) / delivered / MS;
    double latencyMs = totals.get(Total.LATENCY_NS) / delivered / MS;
    double propagationMs = totals.get(Total.PROPAGATION_NS) / delivered / MS;
    summary
        .put(
            "packets",
            new Document()
                .put("offered", whole(totals, Total.OFFERED))
                .put("delivered", whole(totals, Total.DELIVERED))
                .put("queued_at_end", whole(totals, Total.QUEUED_AT_END))
                .put(
                    "dropped",
                    new Document()
                        .put("total", overflow + deadline + left)
                        .put("overflow", overflow)
                        .put("deadline", deadline)
                        .put("left_coverage", left)))
        .put("loss", (overflow + deadline + left) / totals.get(Total.OFFERED))
        .put("undelivered", 1 - delivered / totals.get(Total.OFFERED))
        .put("wait_ms", delays(waitMs, pool.waitSamples(), pool.waitDistribution()))
        .put("latency_ms", delays(latencyMs, pool.latencySamples(), pool.latencyDistribution()))
        .put(
            "latency_parts_ms",
            new Document()
                .put("wait", waitMs)
                .put("transmission", latencyMs - waitMs - propagationMs)
                .put("propagation", propagationMs));
  }

  private static Document delays(double meanMs, List<Estimate.Sample> samples, Distribution all) {
    return new Document()
        .put("mean", meanMs)
        .put("ci95", Estimate.of(samples).ci95() / MS)
        .put("p50", all.ms(50))
        .put("p95", all.ms(95))
        .put("p99", all.ms(99))
        .put("p999", all.ms(99.9))
        .put("max", all.ms(100));
  }

  private static void addLadder(Document summary, Pool pool) {
    Document values = new Document();
    Document reasons = new Document();
    Document differences = new Document();
    for (String name : pool.predictions.get(0).rungs().keySet()) {
      Function<Prediction, Rung> pick =
          prediction -> Objects.requireNonNull(prediction.rungs().get(name));
      Rung rung = pool.rung(pick);
      Estimate difference = Estimate.of(pool.differences(pick));
      values.put(name, rung.waitNs() / MS);
      reasons.put(name, rung.applies() ? null : rung.reason());
      differences.put(
          name,
          new Document().put("mean", difference.mean() / MS).put("ci95", difference.ci95() / MS));
    }
    double busiest =
        pool.predictions.stream().mapToDouble(Prediction::busiestUtilisation).max().orElse(0);
    summary
        .put("analytic_ms", values)
        .put("analytic_reasons", reasons)
        .put("difference_ms", differences)
        .put("staleness_ms", pool.predicted(Prediction::stalenessNs) / MS)
        .put("stable", busiest < 1 && !pool.backlogKeepsGrowing())
        .put("busiest_utilisation", busiest)
        .put("saturation_scale", 1 / busiest);
  }

  private void addSystem(Document summary, Pool pool) {
    Totals totals = pool.totals;
    Outcome.Extremes extremes = pool.extremes();
    double ns = (double) durationNs * pool.count();
    double seconds = ns / 1e9;
    double litNs = totals.get(Total.LIT_SLOTS) * slotNs;
    double visits = totals.get(Total.VISITS);
    boolean planned = totals.get(Total.SATELLITES_NS) > 0;
    summary
        .put(
            "beam_positions",
            new Document()
                .put(
                    "mean",
                    planned
                        ? totals.get(Total.POSITIONS_NS) / totals.get(Total.SATELLITES_NS)
                        : 0.0)
                .put("min", Math.min(extremes.fewestPositions(), extremes.mostPositions()))
                .put("max", extremes.mostPositions()))
        .put("satellites_active", totals.get(Total.SATELLITES_NS) / ns)
        .put(
            "users",
            new Document()
                .put("in_view", totals.get(Total.USERS_IN_VIEW_NS) / ns)
                .put("stranded", totals.get(Total.USERS_STRANDED_NS) / ns)
                .put("in_outage", totals.get(Total.USERS_IN_OUTAGE_NS) / ns))
        .put(
            "strandings",
            new Document()
                .put("count", whole(totals, Total.STRANDINGS))
                .put("seconds", totals.get(Total.USERS_STRANDED_NS) / 1e9))
        .put("replans", whole(totals, Total.REPLANS))
        .put(
            "per_second",
            new Document()
                .put("plans", totals.get(Total.REPLANS) / seconds)
                .put("repointed_positions", totals.get(Total.REPOINTED_POSITIONS) / seconds)
                .put("reassigned_users", totals.get(Total.REASSIGNED_USERS) / seconds))
        .put("handovers", whole(totals, Total.HANDOVERS))
        .put(
            "coverage_gaps",
            new Document()
                .put("count", whole(totals, Total.COVERAGE_GAPS))
                .put("seconds", totals.get(Total.COVERAGE_GAP_NS) / 1e9))
        .put(
            "dwell_ms",
            new Document()
                .put("mean", litNs / visits / MS)
                .put("max", extremes.longestDwellNs() / MS))
        .put(
            "revisit_ms",
            new Document()
                .put("mean", totals.get(Total.REVISIT_NS) / visits / MS)
                .put("max", visits > 0 ? extremes.longestRevisitNs() / MS : Double.NaN))
        .put("empty_slot_share", totals.get(Total.EMPTY_SLOTS) / totals.get(Total.LIT_SLOTS))
        .put("throughput_mbps", totals.get(Total.SENT_BITS) / seconds / 1e6)
        .put("utilisation", totals.get(Total.AIRTIME_NS) / litNs)
        .put(
            "fairness",
            totals.get(Total.DELIVERED) > 0
                ? totals.get(Total.FAIRNESS) / pool.count()
                : Double.NaN);
  }

  private static long whole(Totals totals, Total total) {
    return (long) totals.get(total);
  }
}
