package org.beamhop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamhop.results.Document;
import org.beamhop.scenario.Dimension;
import org.beamhop.scenario.Settings;
import org.beamhop.study.Sweep;
import org.beamhop.study.Verdict;
import org.beamhop.study.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code beamhop validate}. */
@Command(
    name = "validate",
    description = "Test f(M) and its corrections against measurement.",
    footer = "")
final class ValidateCommand extends StudyCommand {
  private static final int MISSED = 3;

  private static final Map<String, String> MEANINGS =
      Map.of(
          "paper",
          "f(M)",
          "scheduled",
          "+ whole slots, this scheduler",
          "loaded",
          "+ a visit may not clear the queue",
          "moving",
          "+ stranding, interruptions");

  @Option(
      names = "--max-error",
      paramLabel = "PERCENT",
      description = "Exit 3 if the last rung misses by more than this, as in 3%%.")
  @Nullable String maxError;

  private double allowed = Double.POSITIVE_INFINITY;

  @Override
  Settings prepare(Settings settings) {
    if (maxError != null) {
      allowed = Dimension.PERCENT.parse(maxError, "--max-error") / 100;
    }
    return settings;
  }

  @Override
  Document conclude(List<Document> points) {
    points.forEach(
        point -> point.child("summary").put("validation", Verdict.of(point.child("summary"))));
    return new Document()
        .put("arguments", maxError == null ? List.of() : List.of("--max-error", maxError));
  }

  @Override
  String describe(Document summary, List<Document> finished) {
    if (summary.list("varied", String.class).isEmpty()) {
      return ladder(summary);
    }
    List<String> headings =
        Stream.of(List.of("measured"), Verdict.RUNGS, List.of("measured - last rung"))
            .flatMap(List::stream)
            .toList();
    StringBuilder text =
        new StringBuilder(
            summary.text("name") + ": " + Words.count(finished.size(), "point") + "\n\n");
    text.append(
            table(
                finished,
                headings,
                point -> {
                  List<String> cells = new ArrayList<>(List.of(RunText.mean(point, "wait_ms")));
                  Verdict.RUNGS.forEach(rung -> cells.add(value(point, rung)));
                  cells.add(difference(point, point.text("validation.last_rung")));
                  return cells;
                }))
        .append('\n');
    finished.forEach(
        point ->
            text.append(
                TextTable.paragraph(
                    Sweep.label(point.child("values"))
                        + ": "
                        + point.text("summary.validation.verdict"))));
    return text.toString();
  }

  private static String ladder(Document summary) {
    TextTable table = new TextTable().row("rung", "mean wait", "measured - rung", "");
    for (String rung : Verdict.RUNGS) {
      String reason = summary.text("analytic_reasons." + rung);
      table.row(
          rung,
          value(summary, rung),
          difference(summary, rung),
          reason.isEmpty() ? MEANINGS.getOrDefault(rung, "") : reason);
    }
    table.row(
        "measured",
        RunText.mean(summary, "wait_ms"),
        "",
        "p99 "
            + Words.ms(summary.number("wait_ms.p99"))
            + ", loss "
            + Words.percent(summary.number("loss")));
    return RunText.title(summary)
        + "\n"
        + table
        + "\n"
        + TextTable.paragraph(summary.text("validation.verdict"));
  }

  private static String value(Document summary, String rung) {
    return summary.text("analytic_reasons." + rung).startsWith("unstable")
        ? "unstable"
        : Words.ms(summary.number("analytic_ms." + rung));
  }

  private static String difference(Document summary, String rung) {
    double mean = summary.number("difference_ms." + rung + ".mean");
    return !RunText.isStable(summary) || Double.isNaN(mean)
        ? "-"
        : (mean >= 0 ? "+" : "")
            + Words.ms(mean, summary.number("difference_ms." + rung + ".ci95"));
  }

  @Override
  int exitCode(List<Document> points) {
    int code = 0;
    for (Document point : points) {
      double error = point.number("summary.validation.error");
      if (maxError != null && !(error <= allowed)) {
        String label = Sweep.label(point.child("values"));
        err()
            .println(
                "beamhop: "
                    + (label.isEmpty() ? "" : "at " + label + ", ")
                    + (Double.isNaN(error)
                        ? "there is no mean wait to hold to"
                        : "the "
                            + point.text("summary.validation.last_rung")
                            + " rung misses by "
                            + Words.percent(error)
                            + ", more than")
                    + " --max-error "
                    + maxError
                    + ".");
        code = MISSED;
      }
    }
    return code;
  }
}
