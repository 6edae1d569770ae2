package org.beamhop.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beamhop.results.Document;
import org.jspecify.annotations.Nullable;

/** The best re-planning period among points that differ in nothing else, with the evidence. */
public final class Recommendation {
  /**
   * A period may leave this much more of the traffic undelivered than the one that leaves least.
   */
  private static final double LOSS_ALLOWANCE = 0.01;

  /** The summaries, by rising period. */
  private final List<Document> curve;

  private final List<Document> sound;

  private Recommendation(List<Document> summaries) {
    curve = summaries.stream().sorted(Comparator.comparingDouble(Recommendation::period)).toList();
    List<Document> stable =
        curve.stream()
            .filter(
                point ->
                    Boolean.TRUE.equals(point.get("stable"))
                        && point.number("packets.delivered") > 0)
            .toList();
    double mostDelivered =
        stable.stream().mapToDouble(Recommendation::deliveredShare).max().orElse(0);
    sound =
        stable.stream()
            .filter(point -> deliveredShare(point) >= mostDelivered - LOSS_ALLOWANCE)
            .toList();
  }

  /** Adds the law's prediction to each point, and recommends for each combination of other keys. */
  public static List<Document> of(List<Document> points, List<Target> targets) {
    Map<Map<String, @Nullable Object>, List<Document>> groups = new LinkedHashMap<>();
    for (Document point : points) {
      if (point.get("summary") instanceof Document summary) {
        double moving = summary.number("analytic_ms.moving");
        double base =
            Double.isNaN(summary.number("analytic_ms.scheduled"))
                ? summary.number("analytic_ms.paper")
                : summary.number("analytic_ms.scheduled");
        summary.put(
            "law_ms", Double.isNaN(moving) ? base + summary.number("staleness_ms") : moving);
        Map<String, @Nullable Object> others = new LinkedHashMap<>(point.child("values").fields());
        others.remove(Periods.KEY);
        groups.computeIfAbsent(others, key -> new ArrayList<>()).add(summary);
      }
    }
    List<Document> recommendations = new ArrayList<>();
    groups.forEach(
        (others, summaries) -> {
          Document values = new Document();
          others.forEach(values::put);
          recommendations.add(new Recommendation(summaries).describe(values, targets));
        });
    return recommendations;
  }

  private Document describe(Document values, List<Target> targets) {
    Document result =
        new Document()
            .put("values", values)
            .put("best_period_s", null)
            .put("predicted_best_period_s", null)
            .put("as_good_s", null)
            .put("target_period_s", null);
    List<String> advice = new ArrayList<>();
    if (sound.isEmpty()) {
      advice.add("No period gave a stable system that delivered packets. Lower the load first.");
    } else if (!Boolean.TRUE.equals(curve.get(0).get("setup.moving"))) {
      advice.add("Nothing moves in this scenario, so the first plan stays right: never re-plan.");
    } else {
      adviseOnBest(result, advice);
    }
    if (!targets.isEmpty()) {
      adviseOnTargets(result, advice, targets);
    }
    return result.put("advice", advice);
  }

  private void adviseOnBest(Document result, List<String> advice) {
    boolean costly = curve.get(0).number("setup.interruption_ms") > 0;
    Document best =
        costly
            ? Collections.min(
                sound, Comparator.comparingDouble(point -> point.number("wait_ms.mean")))
            : sound.get(0);
    int from = sound.indexOf(best);
    int to = from;
    while (from > 0 && isAsGood(sound.get(from - 1), best)) {
      from--;
    }
    while (to + 1 < sound.size() && isAsGood(sound.get(to + 1), best)) {
      to++;
    }
    result.put("as_good_s", List.of(period(sound.get(from)), period(sound.get(to))));
    String range = name(sound.get(from)) + " to " + name(sound.get(to));
    if (!costly) {
      advice.add(
          "Re-planning costs nothing here, so shorter is always better and there is no best period."
              + " Set replanning.interruption to what a change of plan costs your payload.");
      if (from < to) {
        advice.add("Periods from " + range + " are statistically alike.");
      }
      return;
    }
    double predicted = predictedBest();
    result.put("best_period_s", period(best)).put("predicted_best_period_s", predicted);
    advice.add(
        "Best period: "
            + name(best)
            + ", with a mean wait of "
            + Words.ms(best.number("wait_ms.mean"), best.number("wait_ms.ci95"))
            + " and a loss of "
            + Words.percent(best.number("loss"))
            + ". The law predicts "
            + (Double.isFinite(predicted) ? Words.number(predicted) + " s" : "never")
            + ".");
    advice.add(
        from < to
            ? "Statistically as good: " + range + "."
            : "No other period tried is statistically as good.");
    int place = curve.indexOf(best);
    if (Double.isFinite(period(best)) && (place == 0 || place == curve.size() - 1)) {
      advice.add(
          "That is the edge of the periods tried, so a "
              + (place == 0 ? "shorter" : "longer")
              + " one may be better: widen --periods.");
    }
  }

  private void adviseOnTargets(Document result, List<String> advice, List<Target> targets) {
    String wanted = targets.stream().map(Target::text).collect(Collectors.joining(" and "));
    Optional<Document> longest =
        sound.stream()
            .filter(point -> targets.stream().allMatch(target -> target.isMetBy(point)))
            .reduce((shorter, longer) -> longer);
    longest.ifPresent(point -> result.put("target_period_s", period(point)));
    advice.add(
        longest
            .map(
                point ->
                    "Longest period tried that meets "
                        + wanted
                        + ": "
                        + name(point)
                        + ", with a loss of "
                        + Words.percent(point.number("loss"))
                        + ".")
            .orElse("No period tried meets " + wanted + "."));
  }

  /** Whether a paired t-test at 95 % fails to show the point to be worse than the best. */
  private static boolean isAsGood(Document point, Document best) {
    List<?> mine = (List<?>) Objects.requireNonNull(point.get("wait_samples_ms"));
    List<?> theirs = (List<?>) Objects.requireNonNull(best.get("wait_samples_ms"));
    List<Estimate.Sample> differences = new ArrayList<>();
    for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
      if (mine.get(i) instanceof BigDecimal a && theirs.get(i) instanceof BigDecimal b) {
        differences.add(new Estimate.Sample(a.subtract(b).doubleValue(), 1));
      }
    }
    Estimate difference = Estimate.of(differences);
    return difference.mean() <= difference.ci95();
  }

  /** The law's lowest point, refined by a parabola in log period through it and its neighbours. */
  private double predictedBest() {
    int lowest =
        curve.indexOf(
            Collections.min(curve, Comparator.comparingDouble(point -> point.number("law_ms"))));
    if (lowest == 0
        || lowest == curve.size() - 1
        || !Double.isFinite(period(curve.get(lowest + 1)))) {
      return period(curve.get(lowest));
    }
    double middle = period(curve.get(lowest));
    double left = Math.log(period(curve.get(lowest - 1)) / middle);
    double right = Math.log(period(curve.get(lowest + 1)) / middle);
    double riseLeft = curve.get(lowest - 1).number("law_ms") - curve.get(lowest).number("law_ms");
    double riseRight = curve.get(lowest + 1).number("law_ms") - curve.get(lowest).number("law_ms");
    double shift =
        (riseLeft * right * right - riseRight * left * left)
            / (2 * (riseLeft * right - riseRight * left));
    return Double.isFinite(shift) ? middle * Math.exp(shift) : middle;
  }

  private static double deliveredShare(Document summary) {
    return summary.number("packets.delivered") / summary.number("packets.offered");
  }

  private static double period(Document summary) {
    double seconds = summary.number("setup.period_s");
    return Double.isNaN(seconds) ? Double.POSITIVE_INFINITY : seconds;
  }

  private static String name(Document summary) {
    return Words.period(period(summary));
  }
}
