package org.beamhop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.beamhop.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beamhop report}. */
@Command(
    name = "report",
    description = "Rebuild report.html and the figures from stored results.",
    footer = "")
final class ReportCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @CommandLine.Spec
  CommandLine.Model.CommandSpec spec;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "A folder of results.")
  Path folder;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Log each step, and stack traces.")
  boolean verbose;

  @Override
  public Integer call() throws IOException {
    Logging.configure(spec.commandLine().getErr(), quiet, verbose);
    Report.write(folder);
    if (!quiet) {
      spec.commandLine().getOut().println("Report: " + folder.resolve("report.html"));
    }
    return 0;
  }
}
