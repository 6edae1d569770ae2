package org.beamhop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.beamhop.error.BadInputException;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.scenario.setup.Setup;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that every command with a scenario shares, and what they do. */
abstract class BaseCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @CommandLine.Spec
  CommandLine.Model.CommandSpec spec;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a scenario key, as in payload.beams=8. Repeatable.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with your own planners, schedulers or handover policies. Repeatable.")
  List<String> plugins = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors, and JSON if asked for.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Log each step, and stack traces.")
  boolean verbose;

  /** Does the command's work, and returns the exit code. */
  abstract int execute() throws IOException;

  /** Refuses flags that make no sense. */
  void checkFlags() {
    requireWithin("--threads", threads, 4096);
  }

  @Override
  public final Integer call() throws IOException {
    Logging.configure(err(), quiet, verbose);
    checkFlags();
    return execute();
  }

  static void requireWithin(String flag, int number, int most) {
    if (number < 1 || number > most) {
      throw new BadInputException(
          flag + " is " + number + ": give a number from 1 to " + most + ".");
    }
  }

  /** A scenario file, with the flags' overrides laid over it. */
  Settings load(Path scenario) {
    Settings settings = Settings.load(scenario);
    note(settings.notes());
    return overridden(settings);
  }

  /** The settings with the flags' overrides laid over them. */
  Settings overridden(Settings settings) {
    Settings result = settings;
    for (String override : overrides) {
      String[] sides = pair(override, "--set", "payload.beams=8");
      result = result.with(sides[0], YamlValue.typed(sides[1], "--set"));
    }
    return plugins.isEmpty()
        ? result
        : result.adding(
            "plugins", plugins.stream().map(jar -> YamlValue.of(jar, "--plugin")).toList());
  }

  /** Splits {@code key=value}. */
  static String[] pair(String text, String flag, String example) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new BadInputException(
          flag + " is " + text + ": write a key and a value, as in " + flag + " " + example + ".");
    }
    return new String[] {sides[0].strip(), sides[1]};
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Passes on a remark about the input. */
  void note(String note) {
    LoggerFactory.getLogger(BaseCommand.class).info("Note: {}", note);
  }

  void note(List<String> notes) {
    notes.forEach(this::note);
  }

  /** Passes on what was noticed in reading the inputs of a single run. */
  void note(Setup setup) {
    note(setup.notes());
    note(setup.ignoredKeys().stream().map(Setup::noEffect).toList());
  }

  /** For a command that takes a scenario as one point. */
  void noteIfVaried(Settings settings) {
    if (!settings.vary().isEmpty()) {
      note(spec.name() + " leaves the vary block aside; `beamhop sweep` runs its points.");
    }
  }
}
