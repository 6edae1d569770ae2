package org.beamhop.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamhop.results.Document;

/** Says whether f(M) holds in a run and, if not, which of its assumptions explains the gap. */
public final class Verdict {
  /** The rungs, lowest first. */
  public static final List<String> RUNGS = List.of("paper", "scheduled", "loaded", "moving");

  /** f(M) is said to hold when it is within this share of the measurement. */
  private static final double CLOSE = 0.02;

  private Verdict() {}

  /** The {@code validation} block of a summary. */
  public static Document of(Document summary) {
    String last =
        RUNGS.stream()
            .filter(rung -> !Double.isNaN(summary.number("analytic_ms." + rung)))
            .reduce((lower, higher) -> higher)
            .orElse(null);
    boolean stable = Boolean.TRUE.equals(summary.get("stable"));
    double measured = summary.number("wait_ms.mean");
    String verdict =
        !stable
            ? "Unstable: "
                + overload(summary)
                + ", so there is no mean wait. f(M) assumes that one visit always clears the queue."
            : last == null || Double.isNaN(measured)
                ? "No packet was delivered, so there is nothing to compare."
                : explain(summary, last);
    double scale = summary.number("saturation_scale");
    String saturation =
        Double.isNaN(scale) || scale == 0
            ? ""
            : " The busiest position saturates at " + Words.number(scale) + " times this load.";
    return new Document()
        .put("last_rung", last)
        .put(
            "error",
            stable && last != null
                ? Math.abs(summary.number("difference_ms." + last + ".mean")) / measured
                : null)
        .put("verdict", verdict + saturation);
  }

  static String overload(Document summary) {
    double busiest = summary.number("busiest_utilisation");
    return Double.isNaN(busiest)
        ? "a position with traffic is never lit"
        : "the busiest position is offered " + Words.number(busiest) + " times what it can carry";
  }

  private static String explain(Document summary, String last) {
    double measured = summary.number("wait_ms.mean");
    double paper = summary.number("analytic_ms.paper");
    double gap = measured - paper;
    if (Math.abs(gap) <= CLOSE * measured) {
      return "f(M) holds: the measured wait is within "
          + Words.percent(Math.abs(gap) / paper)
          + " of it.";
    }
    Map<String, Double> causes = new LinkedHashMap<>();
    double staleness = summary.number("staleness_ms");
    causes.put(scheduling(summary), step(summary, "paper", "scheduled"));
    causes.put("one visit always clears the queue", step(summary, "scheduled", "loaded"));
    causes.put("nothing moves, so that nobody is stranded or interrupted", staleness);
    double rest = gap - causes.values().stream().mapToDouble(part -> part).sum();
    causes.merge(unmodelled(summary, last, rest), rest, Double::sum);
    Map.Entry<String, Double> main =
        Collections.max(
            causes.entrySet(),
            Comparator.comparingDouble(cause -> cause.getValue() * Math.signum(gap)));
    String finding =
        "The measured wait is "
            + Words.percent(Math.abs(gap) / paper)
            + (gap > 0 ? " above" : " below")
            + " f(M)";
    if (Math.abs(gap) <= summary.number("difference_ms.paper.ci95")
        && Math.abs(gap - rest) <= CLOSE * measured) {
      return finding + ", which is within this run's noise; the ladder expects f(M) to hold.";
    }
    return main.getKey().isEmpty()
        ? finding
            + ", and the ladder does not account for it; a longer run will show whether it is"
            + " noise."
        : finding
            + ", mainly ("
            + Words.ms(Math.abs(main.getValue()))
            + ") because f(M) assumes that "
            + main.getKey()
            + ".";
  }

  private static double step(Document summary, String from, String to) {
    double step = summary.number("analytic_ms." + to) - summary.number("analytic_ms." + from);
    return Double.isNaN(step) ? 0 : step;
  }

  private static String scheduling(Document summary) {
    if (summary.text("setup.service").equals("exhaustive")) {
      return "a slot carries only what was queued at its start, on a schedule that follows"
          + " capacity";
    }
    return summary.text("setup.scheduler").equals("capacity-share")
        ? "visits are evenly spaced, which whole slots do not allow"
        : "slots are shared in proportion to capacity, which "
            + summary.text("setup.scheduler")
            + " does not do";
  }

  /** The assumption behind the part of the gap that no rung predicts; empty if none is known. */
  private static String unmodelled(Document summary, String last, double rest) {
    if (summary.number("packets.dropped.overflow") + summary.number("packets.dropped.deadline") > 0
        && rest < 0) {
      return "no packet is dropped";
    }
    if (last.equals("paper")) {
      return rest < 0 || summary.number("busiest_utilisation") < 0.5
          ? scheduling(summary)
          : "one visit always clears the queue";
    }
    return last.equals("scheduled")
        ? "one visit always clears the queue; here " + summary.text("analytic_reasons.loaded")
        : "";
  }
}
