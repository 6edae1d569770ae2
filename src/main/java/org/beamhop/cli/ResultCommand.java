package org.beamhop.cli;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.report.Report;
import org.beamhop.results.folder.ResultFolder;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.YamlValue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A command that gives results, and the flags that say which, where and how. */
abstract class ResultCommand extends BaseCommand {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "Where results go. Default: a new folder under results/runs/.")
  @Nullable Path out;

  @Option(names = "--force", description = "Replace the results that DIR already holds.")
  boolean force;

  @Option(names = "--seed", paramLabel = "N", description = "The same as --set seed=N.")
  @Nullable String seed;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "The same as --set replications=N.")
  @Nullable String replications;

  @Option(
      names = "--trace",
      paramLabel = "packets,slots",
      split = ",",
      hideParamSyntax = true,
      description = "With run: also write packets.csv, slots.csv or both.")
  List<String> traces = new ArrayList<>();

  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  /** The traces that the command can write. */
  List<String> knownTraces() {
    return List.of();
  }

  @Override
  void checkFlags() {
    super.checkFlags();
    traces = traces.stream().map(trace -> trace.strip().toLowerCase(Locale.ROOT)).toList();
    if (!knownTraces().containsAll(traces)) {
      throw new BadInputException(
          "--trace is "
              + String.join(",", traces)
              + ": "
              + (knownTraces().isEmpty()
                  ? "only `beamhop run` writes traces."
                  : "choose from packets, slots."));
    }
  }

  @Override
  Settings overridden(Settings settings) {
    return flagged(
        flagged(super.overridden(settings), "seed", "--seed", seed),
        "replications",
        "--replications",
        replications);
  }

  /** The settings with a key set by a flag, if the flag was given. */
  static Settings flagged(Settings settings, String key, String flag, @Nullable String value) {
    return value == null ? settings : settings.with(key, YamlValue.of(value, flag));
  }

  ProgressDisplay showProgress() {
    return new ProgressDisplay(err(), !quiet && !verbose);
  }

  /** Checks where the results will go and opens their draft. The report warms up meanwhile. */
  ResultFolder openFolder(String label) {
    ResultFolder folder = new ResultFolder(out, label, force);
    Report.prepare();
    return folder;
  }

  /** Adds the report, puts the folder in place, and returns the closing line that says where. */
  String publish(ResultFolder folder) throws IOException {
    Report.write(folder.draft());
    Path published = folder.publish();
    return "\nResults: " + published + "\n";
  }

  /** Prints the outcome in the form that was asked for. */
  void print(Supplier<String> asJson, Supplier<String> asText) {
    spec.commandLine().getOut().print(json ? asJson.get() : quiet ? "" : asText.get());
  }

  /** The command's own options, and then the shared ones that change the scenario. */
  List<OptionSpec> optionsThatDecideTheResult() {
    Stream<OptionSpec> own =
        spec.options().stream()
            .filter(
                option ->
                    option.userObject() instanceof Field field
                        && field.getDeclaringClass().equals(getClass()));
    return Stream.concat(own, Stream.of("--set", "--seed", "--plugin").map(spec::findOption))
        .toList();
  }
}
