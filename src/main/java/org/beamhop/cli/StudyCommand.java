package org.beamhop.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.results.Document;
import org.beamhop.results.ResultFolder;
import org.beamhop.scenario.Settings;
import org.beamhop.scenario.Value;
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

  /** Returns the fields to add to the summary; it may add to the points' summaries too. */
  Document conclude(List<Document> points) {
    return new Document();
  }

  /** What to print of the points that finished. */
  abstract String describe(Document summary, List<Document> finished);

  /** The exit code of a sweep in which no point failed. */
  int exitCode(List<Document> points) {
    return 0;
  }

  @Override
  final int execute() throws IOException {
    Settings settings = settings();
    for (String axis : varied) {
      String[] sides = pair(axis, "--vary", "users.count=50,200");
      if (overrides.stream().anyMatch(override -> override.startsWith(sides[0] + "="))) {
        note(List.of(sides[0] + " is both set and varied; --vary wins."));
      }
      settings = settings.varying(sides[0], Value.typedList(sides[1], "--vary"));
    }
    Sweep sweep = new Sweep(prepare(settings), backend());
    note(sweep.notes());
    try (ResultFolder folder = openFolder(spec.name() + "-" + settings.name())) {
      List<Document> points;
      try (Bar bar = bar()) {
        points = sweep.run(sweep.journalFolder(out), bar.progress());
      }
      List<Document> finished =
          points.stream().filter(point -> point.get("error") == null).toList();
      if (!finished.isEmpty()) {
        Document summary = sweep.writeTo(folder.draft(), spec.name(), conclude(finished));
        String where = publish(folder);
        print(summary, () -> describe(summary, finished) + warnings(finished) + where);
      }
      if (finished.size() == points.size()) {
        sweep.discardJournal();
        return exitCode(points);
      }
      points.stream()
          .filter(point -> point.get("error") != null)
          .forEach(
              point ->
                  err()
                      .println(
                          ("beamhop: the point " + Sweep.label(point.child("values"))).strip()
                              + " failed: "
                              + point.text("error")));
      if (!finished.isEmpty()) {
        note(
            List.of(
                "the finished points are kept; the same command with --force runs only the rest."));
      }
      return sweep.failedOnlyForBadInput() ? Main.BAD_INPUT : Main.FAILURE;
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

  private static String warnings(List<Document> points) {
    List<Document> warned = points.stream().filter(point -> !warningsOf(point).isEmpty()).toList();
    if (warned.isEmpty() || points.size() == 1) {
      return RunText.warnings(warningsOf(points.get(0)));
    }
    return RunText.warnings(
        List.of(
            warned.size()
                + " of "
                + points.size()
                + " points have warnings, which sweep.csv lists. At "
                + Sweep.label(warned.get(0).child("values"))
                + ": "
                + warningsOf(warned.get(0)).get(0)));
  }

  private static List<String> warningsOf(Document point) {
    return point.list("summary.warnings", String.class);
  }

  /** A table with a row per point: its varied values, then the cells made from its summary. */
  static TextTable table(
      List<Document> points, List<String> headings, Function<Document, List<String>> cells) {
    TextTable table =
        new TextTable()
            .row(
                Stream.concat(
                        points.get(0).child("values").fields().keySet().stream(), headings.stream())
                    .toList());
    for (Document point : points) {
      table.row(
          Stream.concat(
                  point.child("values").fields().values().stream().map(String::valueOf),
                  cells.apply(point.child("summary")).stream())
              .toList());
    }
    return table;
  }
}
