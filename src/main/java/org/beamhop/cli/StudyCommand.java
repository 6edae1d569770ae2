package org.beamhop.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamhop.analysis.NumberText;
import org.beamhop.error.BadInputException;
import org.beamhop.results.folder.ResultFolder;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.summary.PointSummary;
import org.beamhop.results.summary.StudyPoint;
import org.beamhop.results.summary.StudySummary;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.study.Backend;
import org.beamhop.study.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs a sweep, and draws its own conclusions from the points. */
abstract class StudyCommand extends ScenarioCommand {
  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,C",
      description = "Try each of a key's values, as in users.count=50,200. Repeatable.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, as in spark://host:7077 or local[8].")
  @Nullable String spark;

  /** Checks the command's own flags, and adds whatever it varies itself. */
  Settings prepare(Settings settings) {
    return settings;
  }

  /** The study with the command's own conclusions. */
  StudySummary conclude(StudySummary study) {
    return study;
  }

  /** What to print of a study in which at least one point finished. */
  abstract String describe(StudySummary study);

  /** The exit code of a study in which no point failed. */
  int exitCode(StudySummary study) {
    return 0;
  }

  @Override
  final int execute() throws IOException {
    Settings settings = settings();
    for (String axis : varied) {
      String[] sides = pair(axis, "--vary", "users.count=50,200");
      if (overrides.stream().anyMatch(override -> override.startsWith(sides[0] + "="))) {
        note(sides[0] + " is both set and varied; --vary wins.");
      }
      settings = settings.varying(sides[0], YamlValue.typedList(sides[1], "--vary"));
    }
    Sweep sweep = new Sweep(prepare(settings), backend());
    note(sweep.notes());
    try (ResultFolder folder = openFolder(spec.name() + "-" + settings.name())) {
      StudySummary study;
      try (ProgressDisplay display = showProgress()) {
        study = conclude(sweep.run(spec.name(), sweep.journalFolder(out), display.progress()));
      }
      List<StudyPoint> finished = study.finished();
      if (!finished.isEmpty()) {
        sweep.writeTo(folder.draft(), study);
        String where = publish(folder);
        print(
            () -> JsonFiles.text(study.toJson()),
            () -> describe(study) + warnings(finished) + where);
      }
      if (finished.size() == study.points().size()) {
        sweep.discardJournal();
        return exitCode(study);
      }
      reportFailures(study);
      return sweep.failedOnlyForBadInput() ? Main.BAD_INPUT : Main.FAILURE;
    }
  }

  private void reportFailures(StudySummary study) {
    for (StudyPoint point : study.points()) {
      if (point.error() != null) {
        err()
            .println(("beamhop: the point " + point.label()).strip() + " failed: " + point.error());
      }
    }
    if (!study.finished().isEmpty()) {
      note("the finished points are kept; the same command with --force runs only the rest.");
    }
  }

  private Backend backend() {
    if (spark == null) {
      return Backend.local(threads);
    }
    return ServiceLoader.load(Backend.Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--spark needs the Spark build. Use the ./beamhop launcher, which makes it, or"
                        + " see docs/spark.md."))
        .at(spark);
  }

  private static String warnings(List<StudyPoint> points) {
    List<StudyPoint> warned =
        points.stream().filter(point -> !point.run().warnings().isEmpty()).toList();
    if (warned.isEmpty() || points.size() == 1) {
      return RunText.warnings(points.get(0).run().warnings());
    }
    return RunText.warnings(
        List.of(
            warned.size()
                + " of "
                + points.size()
                + " points have warnings, which sweep.csv lists. At "
                + warned.get(0).label()
                + ": "
                + warned.get(0).run().warnings().get(0)));
  }

  /**
   * A table with a row per finished point: its varied values, then the cells made from its summary.
   */
  static TextTable table(
      List<StudyPoint> points, List<String> headings, Function<PointSummary, List<String>> cells) {
    TextTable table =
        new TextTable()
            .row(
                Stream.concat(points.get(0).values().keySet().stream(), headings.stream())
                    .toList());
    for (StudyPoint point : points) {
      table.row(
          Stream.concat(
                  point.values().values().stream(),
                  cells.apply(Objects.requireNonNull(point.summary())).stream())
              .toList());
    }
    return table;
  }

  static String title(StudySummary study) {
    return study.name() + ": " + NumberText.count(study.finished().size(), "point") + "\n\n";
  }
}
