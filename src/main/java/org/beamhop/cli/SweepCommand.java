package org.beamhop.cli;

import java.util.List;
import org.beamhop.analysis.NumberText;
import org.beamhop.analytic.Rung;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.StudyPoint;
import org.beamhop.results.summary.StudySummary;
import org.beamhop.scenario.config.Settings;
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
          "nothing is varied, so the sweep has one point. Add a vary block, or --vary"
              + " users.count=50,200.");
    }
    return settings;
  }

  @Override
  String describe(StudySummary study) {
    List<StudyPoint> finished = study.finished();
    TextTable table =
        table(
            finished.subList(0, Math.min(MOST_ROWS, finished.size())),
            List.of("wait", "f(M)", "p99", "loss", "M"),
            point -> cells(point.run()));
    return title(study)
        + table
        + (finished.size() > MOST_ROWS ? "  ... sweep.csv has them all.\n" : "");
  }

  private static List<String> cells(RunSummary run) {
    return List.of(
        RunText.meanWait(run),
        NumberText.ms(run.ladder().predictedMs(Rung.PAPER)),
        NumberText.ms(run.waitMs().p99()),
        NumberText.percent(run.loss()),
        NumberText.number(run.coverage().beamPositions().mean()));
  }
}
