package org.beamhop.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.beamhop.error.BadInputException;
import org.beamhop.results.folder.ResultFolder;
import org.beamhop.results.summary.Version;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.study.Backend;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: it dispatches to a command, and turns failures into messages and exit codes. */
@Command(
    name = "beamhop",
    description =
        "Simulates beam hopping from LEO satellites: orbits, beam plans and packet queues.",
    version = "beamhop " + Version.NUMBER,
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    subcommands = {
      RunCommand.class,
      PlanCommand.class,
      ValidateCommand.class,
      ReplanCommand.class,
      SweepCommand.class,
      PassesCommand.class,
      CheckCommand.class,
      InitCommand.class,
      ReportCommand.class,
      ServeCommand.class,
      CompletionCommand.class,
      CommandLine.HelpCommand.class
    },
    footer = "%nStart with: beamhop run scenarios/paper.yaml")
public final class Main {
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    ParentWatch.start();
    if (Utf8Restart.neededFor(args)) {
      System.exit(Utf8Restart.run(err));
    }
    Logging.ownTheProcess();
    int code =
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            err,
            args,
            e -> Utf8Restart.neededAfter(e) ? Utf8Restart.run(err) : failed(e, err, args));
    if (code == 0 && System.out.checkError()) {
      err.println("beamhop: could not write all of the standard output.");
      code = FAILURE;
    }
    System.exit(code);
  }

  /** Runs a command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(out, err, args, e -> failed(e, err, args));
  }

  private static int run(
      PrintWriter out, PrintWriter err, String[] args, ToIntFunction<Exception> onFailure) {
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Path.class, name -> YamlValue.of(name, "").path())
            .setOverwrittenOptionsAllowed(true)
            .setParameterExceptionHandler(Main::misused)
            .setExecutionExceptionHandler((e, command, parsed) -> onFailure.applyAsInt(e));
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "beamhop: out of memory. Raise the heap, as in BEAMHOP_JAVA_OPTS=-Xmx8g, or use fewer"
              + " --threads.");
      return FAILURE;
    } catch (StackOverflowError | LinkageError | AssertionError e) {
      return failed(e, err, args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misused(CommandLine.ParameterException e, String[] args) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println("beamhop: " + e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      hint(unmatched).ifPresentOrElse(err::println, () -> unmatched.printSuggestions(err));
    }
    err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static Optional<String> hint(CommandLine.UnmatchedArgumentException e) {
    String word = e.getUnmatched().get(0);
    if (e.getCommandLine().getParent() == null) {
      return Optional.of(
          "Start with a command, as in: beamhop run "
              + (word.endsWith(".yaml") ? word : "scenarios/paper.yaml"));
    }
    if (!word.startsWith("-")) {
      return Optional.of("Quote a value that has a space in it, or leave the space out: 2s.");
    }
    String key = word.replaceFirst("^-+", "").replaceFirst("=.*", "");
    return Keys.all().containsKey(key)
        ? Optional.of("That is a scenario key: write --set " + key + "=VALUE.")
        : Optional.empty();
  }

  private static int failed(Throwable e, PrintWriter err, String[] args) {
    if (ResultFolder.shuttingDown()) {
      return INTERRUPTED;
    }
    if (FullDisk.caused(e)) {
      err.println(
          "beamhop: the disk is full, or your quota on it is used up. Free some space, or write"
              + " somewhere else.");
      return FAILURE;
    }
    if (e instanceof BadInputException) {
      err.println("beamhop: " + e.getMessage());
      return BAD_INPUT;
    }
    if (List.of(args).contains("--verbose") || List.of(args).contains("-v")) {
      e.printStackTrace(err);
    } else if (e instanceof Backend.Failure) {
      err.println("beamhop: " + e.getMessage());
    } else {
      err.println(
          "beamhop: failed: "
              + (e instanceof UncheckedIOException ? e.getCause() : e)
              + ". Add --verbose for the stack trace.");
    }
    return FAILURE;
  }
}
