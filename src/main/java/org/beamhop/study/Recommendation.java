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
import java.util.stream.DoubleStream;
import org.beamhop.results.Document;
import org.jspecify.annotations.Nullable;

/** The best re-planning period among points that differ in nothing else, with the evidence. */
public final class Recommendation {
  /**
   * A period may leave this much more of the traffic undelivered than the one that leaves least.
   */
  private static final double UNDELIVERED_ALLOWANCE = 0.01;

  /** With fewer re-plans than this, a run says little about its period. */
  private static final double FEWEST_REPLANS = 1.5;

  /** The summaries, by rising period. */
  private final List<Document> curve;

  /** Those whose mean wait can be taken at face value. */
  private final List<Document> sound = new ArrayList<>();

  private final boolean moving;
  private final Document result = new Document();
  private final List<String> advice = new ArrayList<>();

  private Recommendation(List<Document> summaries) {
    curve = summaries.stream().sorted(Comparator.comparingDouble(Recommendation::period)).toList();
    moving = curve.get(0).isTrue("setup.moving");
    double least =
        curve.stream()
            .filter(Recommendation::works)
            .mapToDouble(point -> point.number("undelivered"))
            .min()
            .orElse(0);
    for (Document point : curve) {
      String objection = objection(point, least);
      point.put("ruled_out", objection);
      if (objection == null) {
        sound.add(point);
      }
    }
  }

  /** Adds the law's prediction to each point, and recommends for each combination of other keys. */
  public static List<Document> of(List<Document> points, List<Target> targets) {
    Map<Map<String, @Nullable Object>, List<Document>> groups = new LinkedHashMap<>();
    for (Document point : points) {
      Document summary = point.child("summary");
      summary.put("law_ms", law(summary));
      Map<String, @Nullable Object> others = new LinkedHashMap<>(point.child("values").fields());
      others.remove(Periods.KEY);
      groups.computeIfAbsent(others, key -> new ArrayList<>()).add(summary);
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

  /** The {@code moving} rung or, where that does not apply, the same staleness on a lower rung. */
  private static double law(Document summary) {
    if (hasDeadline(summary) || !works(summary)) {
      return Double.NaN;
    }
    double staleness = summary.number("staleness_ms");
    return DoubleStream.of(
            summary.number("analytic_ms.moving"),
            summary.number("analytic_ms.scheduled") + staleness,
            summary.number("analytic_ms.paper") + staleness)
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  private @Nullable String objection(Document point, double leastUndelivered) {
    if (!works(point)) {
      return "unstable or idle";
    }
    if (point.number("undelivered") > leastUndelivered + UNDELIVERED_ALLOWANCE) {
      return "too much is left undelivered";
    }
    double replans =
        point.number("replans")
            / point.number("replications")
            / Math.max(1, point.number("satellites_active"));
    return moving && replans < FEWEST_REPLANS ? "too few re-plans in a run this short" : null;
  }

  private Document describe(Document values, List<Target> targets) {
    result
        .put("values", values)
        .put("best_period_s", null)
        .put("predicted_best_period_s", null)
        .put("as_good_s", null)
        .put("target_period_s", null);
    if (sound.isEmpty()) {
      advice.add("No period can be recommended.");
    } else if (!moving) {
      advice.add("Nothing moves in this scenario, so the first plan stays right: never re-plan.");
    } else if (curve.get(0).number("setup.interruption_ms") == 0) {
      advice.add(
          "Re-planning costs nothing here, so shorter is always better and there is no best period."
              + " Set replanning.interruption to what a change of plan costs your payload.");
      adviseOnRange(sound.get(0));
    } else {
      adviseOnBest();
    }
    if (!targets.isEmpty()) {
      adviseOnTargets(targets);
    }
    curve.stream()
        .filter(point -> point.get("ruled_out") != null)
        .collect(
            Collectors.groupingBy(
                point -> point.text("ruled_out"),
                LinkedHashMap::new,
                Collectors.mapping(Recommendation::name, Collectors.joining(", "))))
        .forEach((why, periods) -> advice.add("Ruled out (" + why + "): " + periods + "."));
    return result.put("advice", advice);
  }

  private void adviseOnBest() {
    // A deadline caps the wait by dropping packets, so there it is the loss that tells periods
    // apart.
    boolean byLoss = sound.stream().anyMatch(point -> point.number("packets.dropped.deadline") > 0);
    Document best =
        Collections.min(
            sound,
            Comparator.comparingDouble(point -> point.number(byLoss ? "loss" : "wait_ms.mean")));
    double predicted = predictedBest();
    result.put("best_period_s", period(best)).put("predicted_best_period_s", predicted);
    advice.add(
        "Best period"
            + (byLoss ? ", by loss, since packets expire: " : ": ")
            + name(best)
            + ", with a mean wait of "
            + Words.ms(best.number("wait_ms.mean"), best.number("wait_ms.ci95"))
            + " and a loss of "
            + Words.percent(best.number("loss"))
            + "."
            + (Double.isNaN(predicted)
                ? ""
                : " The law predicts "
                    + (Double.isFinite(predicted) ? Words.number(predicted) + " s." : "never.")));
    if (!byLoss) {
      adviseOnRange(best);
    }
    if (curve.indexOf(best) == 0) {
      advice.add(
          "That is the shortest period tried, and a shorter may be better: widen --periods.");
    } else if (sound.indexOf(best) == sound.size() - 1 && Double.isFinite(period(best))) {
      advice.add(
          "No longer period could be judged, and one may be better: widen --periods, or raise the"
              + " duration.");
    }
  }

  private void adviseOnRange(Document best) {
    int from = sound.indexOf(best);
    int to = from;
    while (from > 0 && isAsGood(sound.get(from - 1), best)) {
      from--;
    }
    while (to + 1 < sound.size() && isAsGood(sound.get(to + 1), best)) {
      to++;
    }
    result.put("as_good_s", List.of(period(sound.get(from)), period(sound.get(to))));
    advice.add(
        from < to
            ? "Statistically as good as "
                + name(best)
                + ": "
                + name(sound.get(from))
                + " to "
                + name(sound.get(to))
                + "."
            : "No other period tried is statistically as good as " + name(best) + ".");
  }

  private void adviseOnTargets(List<Target> targets) {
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
                    "Longest sound period that meets "
                        + wanted
                        + ": "
                        + name(point)
                        + ", with a loss of "
                        + Words.percent(point.number("loss"))
                        + ".")
            .orElse("No sound period tried meets " + wanted + "."));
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
    List<Document> known = sound.stream().filter(point -> point.get("law_ms") != null).toList();
    if (known.isEmpty()) {
      return Double.NaN;
    }
    int lowest =
        known.indexOf(
            Collections.min(known, Comparator.comparingDouble(point -> point.number("law_ms"))));
    double middle = period(known.get(lowest));
    if (lowest == 0 || lowest == known.size() - 1) {
      return middle;
    }
    double left = Math.log(period(known.get(lowest - 1)) / middle);
    double right = Math.log(period(known.get(lowest + 1)) / middle);
    double riseLeft = known.get(lowest - 1).number("law_ms") - known.get(lowest).number("law_ms");
    double riseRight = known.get(lowest + 1).number("law_ms") - known.get(lowest).number("law_ms");
    double shift =
        (riseLeft * right * right - riseRight * left * left)
            / (2 * (riseLeft * right - riseRight * left));
    return Double.isFinite(shift) ? middle * Math.exp(shift) : middle;
  }

  private static boolean works(Document summary) {
    return summary.isTrue("stable") && summary.number("packets.delivered") > 0;
  }

  private static boolean hasDeadline(Document summary) {
    return summary.get("setup.deadline_ms") != null;
  }

  private static double period(Document summary) {
    double seconds = summary.number("setup.period_s");
    return Double.isNaN(seconds) ? Double.POSITIVE_INFINITY : seconds;
  }

  private static String name(Document summary) {
    return Words.period(period(summary));
  }
}
