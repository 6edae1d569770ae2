package org.beamhop.cli;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamhop.error.BadInputException;
import org.beamhop.orbit.Pass;
import org.beamhop.results.Csv;
import org.beamhop.results.Document;
import org.beamhop.results.Json;
import org.beamhop.results.ResultFolder;
import org.beamhop.results.Version;
import org.beamhop.scenario.Dimension;
import org.beamhop.scenario.PassSearch;
import org.beamhop.scenario.Settings;
import org.beamhop.study.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code beamhop passes}. */
@Command(
    name = "passes",
    description = "List when satellites cover the users.",
    footer = "%nIt writes files only if --out is given.")
final class PassesCommand extends ScenarioCommand {
  private static final int MOST_ROWS = 50;

  @Option(
      names = "--span",
      paramLabel = "TIME",
      description =
          "How far to look. Default: 2 days for one satellite, down to 1 hour for a large"
              + " constellation.")
  @Nullable String span;

  @Override
  int execute() throws IOException {
    Settings settings = settings();
    PassSearch search =
        PassSearch.of(settings, span == null ? Optional.empty() : Optional.of(parseSpan(span)));
    List<Document> passes = search.passes().stream().map(PassesCommand::fields).toList();
    Document summary =
        Version.heading("passes")
            .put("name", settings.name())
            .put("arguments", span == null ? List.of() : List.of("--span", span))
            .put("start", search.from().toString())
            .put("span_s", search.span().toSeconds())
            .put("passes", passes)
            .put("warnings", search.warnings())
            .put("unusable_sets", search.unusable());
    String where = out == null ? "" : write(summary, passes, search);
    print(summary, () -> describe(summary, passes) + where);
    return 0;
  }

  private static Duration parseSpan(String text) {
    double seconds = Dimension.TIME.parse(text, "--span");
    if (seconds < 1 || seconds > Duration.ofDays(366).toSeconds()) {
      throw new BadInputException("--span is " + text + ": give a time from 1 s to 366 d.");
    }
    return Duration.ofSeconds((long) seconds);
  }

  private static Document fields(Pass pass) {
    return new Document()
        .put("satellite", pass.satellite())
        .put("start", second(pass.start()))
        .put("end", second(pass.end()))
        .put("duration_s", Duration.between(pass.start(), pass.end()).toMillis() / 1e3)
        .put("peak", second(pass.peak()))
        .put("users_at_peak", pass.usersAtPeak())
        .put("max_elevation_deg", Math.round(pass.maxElevationDeg() * 10) / 10.0);
  }

  private static String second(Instant instant) {
    return instant.plusMillis(500).truncatedTo(ChronoUnit.SECONDS).toString();
  }

  private String write(Document summary, List<Document> passes, PassSearch search)
      throws IOException {
    try (ResultFolder folder = openFolder("passes")) {
      Json.write(folder.draft().resolve("summary.json"), summary);
      search.resolved().writeTo(folder.draft());
      String header = "satellite,start,end,duration_s,peak,users_at_peak,max_elevation_deg";
      try (Csv csv = new Csv(folder.draft().resolve("passes.csv"), header)) {
        for (Document pass : passes) {
          pass.fields().values().forEach(csv::value);
          csv.endRow();
        }
      }
      return publish(folder);
    }
  }

  private static String describe(Document summary, List<Document> passes) {
    TextTable table = new TextTable().row("satellite", "start", "lasts", "most users", "highest");
    for (Document pass : passes.subList(0, Math.min(MOST_ROWS, passes.size()))) {
      table.row(
          pass.text("satellite"),
          pass.text("start"),
          Words.count(pass.number("duration_s")) + " s",
          Words.count(pass.number("users_at_peak")),
          Words.count(pass.number("max_elevation_deg")) + " deg");
    }
    List<String> warnings = new ArrayList<>(summary.list("warnings", String.class));
    summary.list("unusable_sets", String.class).forEach(set -> warnings.add("Left out: " + set));
    return summary.text("name")
        + ": "
        + passes.size()
        + (passes.size() == 1 ? " pass" : " passes")
        + " in the "
        + Words.number(summary.number("span_s") / 3600)
        + " hours from "
        + second(Instant.parse(summary.text("start")))
        + "\n"
        + (passes.isEmpty() ? "Look further with --span 30d.\n" : "\n" + table)
        + (passes.size() > MOST_ROWS ? "  ... --json or --out gives them all.\n" : "")
        + RunText.warnings(warnings);
  }
}
