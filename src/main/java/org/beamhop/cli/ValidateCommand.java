package org.beamhop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamhop.analysis.NumberText;
import org.beamhop.analysis.Verdict;
import org.beamhop.analysis.VerdictText;
import org.beamhop.analytic.Obstacle;
import org.beamhop.analytic.Rung;
import org.beamhop.results.summary.LadderFigures;
import org.beamhop.results.summary.PointSummary;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.StudyPoint;
import org.beamhop.results.summary.StudySummary;
import org.beamhop.scenario.config.Dimension;
import org.beamhop.scenario.config.Settings;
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
  private static final List<Rung> LADDER =
      Stream.of(Rung.values()).filter(rung -> !rung.isBound()).toList();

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
  StudySummary conclude(StudySummary study) {
    return Verdict.onEachPoint(
        study, maxError == null ? List.of() : List.of("--max-error", maxError));
  }

  @Override
  String describe(StudySummary study) {
    List<StudyPoint> finished = study.finished();
    if (study.varied().isEmpty()) {
      return ladder(finished.get(0));
    }
    List<String> headings = new ArrayList<>(List.of("measured"));
    LADDER.forEach(rung -> headings.add(rung.toString()));
    headings.addAll(List.of("bound", "measured - last rung"));
    StringBuilder text = new StringBuilder(title(study));
    text.append(table(finished, headings, ValidateCommand::cells)).append('\n');
    finished.forEach(
        point ->
            text.append(
                TextTable.paragraph(point.label() + ": " + validation(point.summary()).verdict())));
    return text.toString();
  }

  private static PointSummary.Validation validation(@Nullable PointSummary point) {
    return Objects.requireNonNull(Objects.requireNonNull(point).validation());
  }

  private static List<String> cells(PointSummary point) {
    RunSummary run = point.run();
    List<String> cells = new ArrayList<>(List.of(RunText.meanWait(run)));
    LADDER.forEach(rung -> cells.add(value(run, rung)));
    cells.add(value(run, run.ladder().bound()));
    Rung last = validation(point).lastRung();
    cells.add(last == null ? "-" : difference(run, last));
    return cells;
  }

  private static String ladder(StudyPoint point) {
    RunSummary run = point.run();
    TextTable table = new TextTable().row("rung", "mean wait", "measured - rung", "");
    for (Rung rung : Rung.values()) {
      table.row(
          rung.toString(),
          value(run, rung),
          difference(run, rung),
          Objects.toString(run.ladder().obstacle(rung), meaning(rung, run)));
    }
    table.row(
        "measured",
        RunText.meanWait(run),
        "",
        "p99 "
            + NumberText.ms(run.waitMs().p99())
            + (Double.isNaN(run.ladder().analyticP99Ms())
                ? ""
                : " (predicted " + NumberText.ms(run.ladder().analyticP99Ms()) + ")")
            + ", loss "
            + NumberText.percent(run.loss()));
    return RunText.title(run)
        + "\n"
        + table
        + "\n"
        + TextTable.paragraph(validation(point.summary()).verdict());
  }

  private static String meaning(Rung rung, RunSummary run) {
    return switch (rung) {
      case PAPER -> "f(M)";
      case SCHEDULED -> "+ whole slots, this scheduler";
      case LOADED -> "+ a visit may not clear the queue";
      case MOVING -> "+ stranding, interruptions";
      case BOUND, MOVING_BOUND ->
          (rung == Rung.BOUND
                  ? "the least for any scheduler"
                  : "the bound + stranding, interruptions")
              + (rung == run.ladder().bound() && run.stable()
                  ? "; " + VerdictText.againstBound(run)
                  : "");
    };
  }

  private static String value(RunSummary run, Rung rung) {
    Obstacle obstacle = run.ladder().obstacle(rung);
    return obstacle != null && obstacle.isInstability()
        ? "unstable"
        : NumberText.ms(run.ladder().predictedMs(rung));
  }

  private static String difference(RunSummary run, Rung rung) {
    LadderFigures.Difference difference = run.ladder().difference(rung);
    return !run.stable() || Double.isNaN(difference.mean())
        ? "-"
        : (difference.mean() >= 0 ? "+" : "") + NumberText.ms(difference.mean(), difference.ci95());
  }

  @Override
  int exitCode(StudySummary study) {
    if (maxError == null) {
      return 0;
    }
    int code = 0;
    for (StudyPoint point : study.points()) {
      PointSummary.Validation validation = validation(point.summary());
      String opening = "beamhop: " + (point.values().isEmpty() ? "" : "at " + point.label() + ", ");
      if (!(validation.error() <= allowed)) {
        err().println(opening + miss(validation, point.run()) + " --max-error " + maxError + ".");
        code = MISSED;
      }
      if (Math.abs(validation.error() - allowed) < validation.errorCi95()) {
        err()
            .println(
                opening
                    + "the interval is too wide to decide: the error is "
                    + NumberText.percent(validation.error())
                    + " ± "
                    + NumberText.percent(validation.errorCi95())
                    + ", against --max-error "
                    + maxError
                    + ". Raise the duration or --replications.");
      }
    }
    return code;
  }

  private static String miss(PointSummary.Validation validation, RunSummary run) {
    Rung last = validation.lastRung();
    if (last == null || Double.isNaN(validation.error())) {
      return "there is no "
          + (run.stable() && run.packets().delivered() > 0 ? "prediction" : "mean wait")
          + " to hold to";
    }
    String by = NumberText.percent(validation.error());
    return (last.isBound()
            ? "the wait is " + by + " from its bound"
            : "the " + last + " rung misses by " + by)
        + ", more than";
  }
}
