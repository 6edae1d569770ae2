package org.beamhop.cli;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.beamhop.results.Document;
import org.beamhop.study.Words;

/** The printed summary of a run. */
final class RunText {
  private RunText() {}

  static String of(Document summary) {
    TextTable table = new TextTable().row("", "mean", "p50", "p99", "max");
    table.row(delays("wait", summary, "wait_ms")).row(delays("latency", summary, "latency_ms"));
    double paper = summary.number("analytic_ms.paper");
    double gap = summary.number("wait_ms.mean") / paper - 1;
    table.row(
        "f(M)",
        Words.ms(paper),
        !Double.isFinite(gap) || !isStable(summary)
            ? ""
            : "the measured wait is "
                + Words.percent(Math.abs(gap))
                + (gap > 0 ? " above" : " below"));
    if (!Double.isNaN(summary.number("analytic_ms.moving"))) {
      table.row(
          "moving",
          Words.ms(summary.number("analytic_ms.moving")),
          "f(M) corrected for whole slots, load, stranding and interruptions");
    }
    table
        .row("")
        .row("packets", packets(summary))
        .row("users", users(summary))
        .row("beams", beams(summary));
    return title(summary) + "\n" + table + warnings(summary.list("warnings", String.class));
  }

  static String title(Document summary) {
    return summary.text("name")
        + ": "
        + Words.period(summary.number("duration_s"))
        + ", "
        + Words.count(summary.number("replications"), "replication")
        + ", "
        + summary.text("setup.planner")
        + " with "
        + summary.text("setup.scheduler")
        + "\n";
  }

  static String warnings(Collection<String> warnings) {
    return warnings.isEmpty()
        ? ""
        : "\n"
            + warnings.stream()
                .map(text -> TextTable.paragraph("Warning: " + text))
                .collect(Collectors.joining());
  }

  static boolean isStable(Document summary) {
    return summary.isTrue("stable");
  }

  /** A mean delay with its interval; an unstable queue has none. */
  static String mean(Document summary, String field) {
    return isStable(summary)
        ? Words.ms(summary.number(field + ".mean"), summary.number(field + ".ci95"))
        : "unstable";
  }

  private static List<String> delays(String label, Document summary, String field) {
    return List.of(
        label,
        mean(summary, field),
        Words.ms(summary.number(field + ".p50")),
        Words.ms(summary.number(field + ".p99")),
        Words.ms(summary.number(field + ".max")));
  }

  private static String packets(Document summary) {
    return Words.count(summary.number("packets.offered"))
        + " offered, "
        + Words.count(summary.number("packets.dropped.total"))
        + " dropped ("
        + Words.percent(summary.number("loss"))
        + "), "
        + Words.count(summary.number("packets.queued_at_end"))
        + " still queued; "
        + Words.number(summary.number("throughput_mbps"))
        + " Mbit/s";
  }

  private static String users(Document summary) {
    String text =
        Words.number(summary.number("users.in_view"))
            + " in view and "
            + Words.number(summary.number("users.stranded"))
            + " stranded on average";
    if (summary.number("handovers") + summary.number("coverage_gaps.count") > 0) {
      text +=
          "; "
              + Words.count(summary.number("handovers"), "handover")
              + ", "
              + Words.count(summary.number("coverage_gaps.count"), "coverage gap");
    }
    return text;
  }

  private static String beams(Document summary) {
    double satellites = summary.number("satellites_active");
    double revisit = summary.number("revisit_ms.mean");
    return Words.number(summary.number("beam_positions.mean"))
        + " positions"
        + (satellites > 1.001 ? " on each of " + Words.number(satellites) + " satellites" : "")
        + (Double.isNaN(revisit)
            ? ""
            : ", dwell "
                + Words.ms(summary.number("dwell_ms.mean"))
                + ", revisit "
                + Words.ms(revisit))
        + ", "
        + Words.percent(summary.number("utilisation"))
        + " full; "
        + Words.count(summary.number("replans"), "re-plan");
  }
}
