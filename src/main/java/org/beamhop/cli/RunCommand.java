package org.beamhop.cli;

import java.io.IOException;
import java.util.List;
import org.beamhop.results.folder.ResultFolder;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.study.Run;
import picocli.CommandLine.Command;

/** {@code beamhop run}. */
@Command(
    name = "run",
    description = "Simulate, and print the measured wait beside f(M).",
    footer = "")
final class RunCommand extends ScenarioCommand {
  @Override
  List<String> knownTraces() {
    return List.of("packets", "slots");
  }

  @Override
  int execute() throws IOException {
    Settings settings = settings();
    Setup setup = setup(settings);
    noteIfVaried(settings);
    try (ResultFolder folder = openFolder(settings.name())) {
      RunSummary summary;
      try (ProgressDisplay display = showProgress()) {
        summary =
            new Run(setup, threads, display.progress())
                .writeTo(folder.draft(), traces.contains("packets"), traces.contains("slots"));
      }
      String where = publish(folder);
      print(() -> JsonFiles.text(summary), () -> RunText.of(summary) + where);
    }
    return 0;
  }
}
