package org.beamhop.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamhop.analytic.Ladder;
import org.beamhop.results.Document;

/** Says whether f(M) holds in a run and, if not, which of its assumptions explains the gap. */
public final class Verdict {
  /** The rungs, lowest first. */
  public static final List<String> RUNGS = List.of("paper", "scheduled", "loaded", "moving");

  /** f(M) is said to hold when it is within this share of the measurement. */
  private static final double CLOSE = 0.02;

  private static final String CLEARS = "one visit always clears the queue";
  private static final String STILL = "nothing moves, so that nobody is stranded or interrupted";
  private static final String LINKED = "every link closes";
  private static final String KEPT = "no packet is dropped";

  private final Document summary;
  private final double measured;
  private final double paper;

  private Verdict(Document summary) {
    this.summary = summary;
    measured = summary.number("wait_ms.mean");
    paper = summary.number("analytic_ms.paper");
  }

  /** The {@code validation} block of a summary. */
  public static Document of(Document summary) {
    Verdict verdict = new Verdict(summary);
    String last =
        RUNGS.stream()
            .filter(rung -> !Double.isNaN(summary.number("analytic_ms." + rung)))
            .reduce((lower, higher) -> higher)
            .orElse(null);
    Document validation = new Document().put("last_rung", last).put("error", null);
    if (!summary.isTrue("stable")) {
      return validation.put(
          "verdict",
          "Unstable: "
              + overload(summary)
              + ", so there is no mean wait. f(M) assumes that "
              + CLEARS
              + "."
              + (summary.number("busiest_utilisation") >= 1 ? verdict.saturation() : ""));
    }
    if (last == null || Double.isNaN(verdict.measured)) {
      return validation.put("verdict", "No packet was delivered, so there is nothing to compare.");
    }
    return validation
        .put(
            "error", Math.abs(summary.number("difference_ms." + last + ".mean")) / verdict.measured)
        .put("verdict", verdict.explain(last) + verdict.saturation());
  }

  /** Why a run is unstable. */
  static String overload(Document summary) {
    double busiest = summary.number("busiest_utilisation");
    if (busiest < 1) {
      return "the queues grew throughout the run, "
          + (summary.number("users.in_outage") > 0
              ? "as some links did not close"
              : "through bursts, interference, separation or dark time");
    }
    return Double.isNaN(busiest)
        ? "a position with traffic is never lit"
        : "the busiest position is offered " + Words.number(busiest) + " times what it can carry";
  }

  private String saturation() {
    double scale = summary.number("saturation_scale");
    boolean hindered =
        summary.isTrue("setup.interference") || summary.number("setup.min_separation_km") > 0;
    return !(scale > 0)
        ? ""
        : " The busiest position saturates at "
            + Words.number(scale)
            + " times this load"
            + (hindered ? ", or sooner, given interference or separation." : ".");
  }

  private String explain(String last) {
    double gap = measured - paper;
    double undelivered = summary.number("undelivered");
    if (Math.abs(gap) <= CLOSE * measured) {
      return undelivered <= Warnings.MUCH_UNDELIVERED
          ? "f(M) holds: the measured wait is within "
              + Words.percent(Math.abs(gap) / paper)
              + " of it."
          : "f(M) fits only the packets that were delivered, and "
              + Words.percent(undelivered)
              + " were not. It assumes that "
              + whyUndelivered()
              + ".";
    }
    Map<String, Double> causes = new LinkedHashMap<>();
    causes.put(scheduling(), step("paper", "scheduled"));
    causes.put(CLEARS, step("scheduled", "loaded"));
    // Under a deadline, stranded packets expire instead of waiting.
    causes.put(
        STILL,
        Double.isNaN(summary.number("setup.deadline_ms")) ? summary.number("staleness_ms") : 0);
    double rest = gap - causes.values().stream().mapToDouble(part -> part).sum();
    causes.merge(unmodelled(last, rest), rest, Double::sum);
    Map.Entry<String, Double> main =
        Collections.max(
            causes.entrySet(),
            Comparator.comparingDouble(cause -> cause.getValue() * Math.signum(gap)));
    String finding =
        "The measured wait is "
            + Words.percent(Math.abs(gap) / paper)
            + (gap > 0 ? " above" : " below")
            + " f(M)";
    if (main.getKey().isEmpty()) {
      return finding
          + (Math.abs(gap) <= summary.number("difference_ms.paper.ci95")
              ? ", which is within this run's noise."
              : ", and the ladder does not account for it; a longer run will show whether it is"
                  + " noise.");
    }
    return finding
        + ", mainly ("
        + Words.ms(Math.min(Math.abs(gap), Math.abs(main.getValue())))
        + ") because f(M) assumes that "
        + main.getKey()
        + ".";
  }

  private double step(String from, String to) {
    double step = summary.number("analytic_ms." + to) - summary.number("analytic_ms." + from);
    return Double.isNaN(step) ? 0 : step;
  }

  private String scheduling() {
    if (summary.text("setup.service").equals("exhaustive")) {
      return "a slot carries only what was queued at its start, on a schedule that follows"
          + " capacity";
    }
    if (!summary.text("setup.scheduler").equals("capacity-share")) {
      return "slots are shared in proportion to capacity, which "
          + summary.text("setup.scheduler")
          + " does not do";
    }
    return summary.number("setup.min_separation_km") > 0
        ? "any positions may be lit together"
        : "visits are evenly spaced, which whole slots do not allow";
  }

  private boolean queuesDropped() {
    return summary.number("packets.dropped.overflow") + summary.number("packets.dropped.deadline")
        > 0;
  }

  private String whyUndelivered() {
    if (summary.number("users.in_outage") > 0) {
      return LINKED;
    }
    return summary.number("users.stranded") > 0
        ? STILL
        : queuesDropped() ? KEPT : "the run is long";
  }

  /** The assumption behind the part of the gap that no rung predicts; empty if none is known. */
  private String unmodelled(String last, double rest) {
    if (rest > 0 && summary.number("users.in_outage") > 0) {
      return LINKED;
    }
    if (rest < 0 && queuesDropped()) {
      return KEPT;
    }
    if (rest > 0 && List.of("on-off", "trace").contains(summary.text("setup.traffic"))) {
      return CLEARS + ", and bursts overfill it";
    }
    if (summary.text("analytic_reasons.scheduled").equals(Ladder.WATCHES_QUEUES)) {
      return rest < 0 || summary.number("busiest_utilisation") < 0.5 ? scheduling() : CLEARS;
    }
    return last.equals("scheduled") && rest > 0
        ? CLEARS + "; here " + summary.text("analytic_reasons.loaded")
        : "";
  }
}
