package org.beamhop.cli;

import java.util.List;
import org.beamhop.results.Document;
import org.beamhop.scenario.Settings;
import org.beamhop.study.Words;
import picocli.CommandLine.Command;

/** {@code beamhop sweep}. */
@Command(
    name = "sweep",
    description = "Run every combination of the vary block and --vary.",
    footer = "%nA sweep that was stopped resumes when the same command is run again.")
final class SweepCommand extends StudyCommand {
  private static final int MOST_ROWS = 60;

  @Override
  Settings prepare(Settings settings) {
    if (settings.vary().isEmpty()) {
      note(
          List.of(
              "nothing is varied, so the sweep has one point. Add a vary block, or --vary"
                  + " users.count=50,200."));
    }
    return settings;
  }

  @Override
  String describe(Document summary, List<Document> finished) {
    TextTable table =
        table(
            finished.subList(0, Math.min(MOST_ROWS, finished.size())),
            List.of("wait", "f(M)", "p99", "loss", "M"),
            point ->
                List.of(
                    RunText.mean(point, "wait_ms"),
                    Words.ms(point.number("analytic_ms.paper")),
                    Words.ms(point.number("wait_ms.p99")),
                    Words.percent(point.number("loss")),
                    Words.number(point.number("beam_positions.mean"))));
    return summary.text("name")
        + ": "
        + Words.count(finished.size(), "point")
        + "\n\n"
        + table
        + (finished.size() > MOST_ROWS ? "  ... sweep.csv has them all.\n" : "");
  }
}
