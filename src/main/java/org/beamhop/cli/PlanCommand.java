package org.beamhop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamhop.analysis.NumberText;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.InputFile;
import org.beamhop.results.folder.ResultFolder;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.summary.PlanSummary;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.scenario.setup.PlanRequest;
import org.beamhop.study.StaticPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beamhop plan}. */
@Command(name = "plan", description = "Place beam positions over the users of a file.", footer = "")
final class PlanCommand extends ResultCommand {
  private static final int MOST_ROWS = 30;

  @SuppressWarnings("NullAway.Init")
  @Parameters(
      paramLabel = "USERS_FILE",
      description =
          "CSV, TSV, xlsx, GeoJSON or GeoNames, with lat,lon or x_km,y_km or h3. - is standard"
              + " input.")
  Path users;

  @Option(
      names = "--planner",
      paramLabel = "NAME",
      description =
          "lcud-bpd (default), min-cover, exact, p-center, user-grouping, fixed-grid, or your own.")
  @Nullable String planner;

  @Option(names = "--min-radius", paramLabel = "LENGTH", description = "Default: 24km.")
  @Nullable String minRadius;

  @Option(names = "--max-radius", paramLabel = "LENGTH", description = "Default: 100km.")
  @Nullable String maxRadius;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For the exact planner. Default: 60s.")
  @Nullable String timeLimit;

  @Option(
      names = "--over",
      paramLabel = "LAT,LON",
      description =
          "The sub-satellite point. Default: the users' centre, or 32,119 for planar users.")
  @Nullable String over;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "Choose a column by heading or number, as in lat=Breite, lat=3 or id=none. Repeatable.")
  List<String> columns = new ArrayList<>();

  @Override
  int execute() throws IOException {
    PlanRequest request = PlanRequest.of(settings());
    note(request.notes());
    String name = InputFile.shortName(users);
    try (ResultFolder folder = openFolder("plan-" + name.replaceFirst("\\.\\w+$", ""))) {
      PlanSummary.PlanDetails plan =
          new StaticPlan(request)
              .writeTo(
                  folder.draft(), name, arguments(request.resolved().copyInputsTo(folder.draft())));
      String where = publish(folder);
      print(() -> JsonFiles.text(plan), () -> describe(plan) + where);
    }
    return 0;
  }

  private Settings settings() {
    Settings settings =
        overridden(Settings.defaults().with("users.file", YamlValue.of(users.toString(), "plan")));
    settings = flagged(settings, "planner.name", "--planner", planner);
    settings = flagged(settings, "planner.min_radius", "--min-radius", minRadius);
    settings = flagged(settings, "planner.max_radius", "--max-radius", maxRadius);
    settings = flagged(settings, "planner.time_limit", "--time-limit", timeLimit);
    if (over != null) {
      String[] parts = over.split(",", -1);
      if (parts.length != 2) {
        throw new BadInputException(
            "--over is " + over + ": give degrees north and east, as in --over 32,119.");
      }
      settings =
          flagged(
              flagged(settings, "orbit.over.lat", "--over", parts[0]),
              "orbit.over.lon",
              "--over",
              parts[1]);
    }
    for (String column : columns) {
      String[] sides = pair(column, "--column", "lat=Breite");
      settings =
          flagged(
              settings, "users.columns." + sides[0].toLowerCase(Locale.ROOT), "--column", sides[1]);
    }
    return settings;
  }

  /**
   * The arguments that repeat the plan from within its folder, given the copies there of its
   * inputs.
   */
  private List<String> arguments(Map<Path, String> copies) {
    Map<String, String> renamed = new HashMap<>();
    copies.forEach((path, copy) -> renamed.put(path.toString(), copy));
    plugins.forEach(jar -> renamed.put(jar, copies.getOrDefault(Path.of(jar), jar)));
    List<String> arguments =
        new ArrayList<>(List.of(renamed.getOrDefault(users.toString(), users.toString())));
    for (OptionSpec option : optionsThatDecideTheResult()) {
      option
          .originalStringValues()
          .forEach(
              value ->
                  arguments.addAll(
                      List.of(option.longestName(), renamed.getOrDefault(value, value))));
    }
    return arguments;
  }

  private static String describe(PlanSummary.PlanDetails details) {
    PlanSummary plan = details.summary();
    boolean planar = plan.planar();
    List<String> axes = planar ? List.of("x_km", "y_km") : List.of("lat", "lon");
    TextTable table =
        new TextTable().row("position", axes.get(0), axes.get(1), "radius_km", "users");
    List<PlanSummary.ListedPosition> positions = details.positions();
    for (int m = 0; m < Math.min(MOST_ROWS, positions.size()); m++) {
      PlanSummary.ListedPosition position = positions.get(m);
      String pattern = planar ? "%.1f" : "%.3f";
      table.row(
          Integer.toString(m + 1),
          String.format(Locale.ROOT, pattern, position.firstCoordinate()),
          String.format(Locale.ROOT, pattern, position.secondCoordinate()),
          NumberText.number(position.radiusKm()),
          Integer.toString(position.users().size()));
    }
    return plan.planner()
        + ": "
        + NumberText.count(plan.count(), "position")
        + " for "
        + NumberText.count(plan.userCount(), "user")
        + " in "
        + NumberText.ms(1e3 * details.seconds())
        + "; "
        + (plan.proven()
            ? "proven minimal"
            : "no plan has fewer than " + NumberText.count(plan.lowerBound()))
        + "\n\n"
        + table
        + (positions.size() > MOST_ROWS ? "  ... plan.json has them all.\n" : "")
        + RunText.warnings(
            plan.regions() <= 1
                ? List.of()
                : List.of(
                    "The users spread wider than one satellite sees, so they were planned in "
                        + NumberText.count(plan.regions(), "region")
                        + "."));
  }
}
