package org.beamhop.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.beamhop.error.BadInputException;
import org.beamhop.results.ResultFolder;
import org.beamhop.results.Version;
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
      CompletionCommand.class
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
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs a command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setParameterExceptionHandler(Main::misused)
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err, args));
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
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int failed(Throwable e, PrintWriter err, String[] args) {
    if (ResultFolder.shuttingDown()) {
      return INTERRUPTED;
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
