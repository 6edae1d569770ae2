package org.beamhop.cli;

import java.nio.file.Path;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.scenario.setup.Setup;
import picocli.CommandLine.Parameters;

/** A command that starts from a scenario file. */
abstract class ScenarioCommand extends ResultCommand {
  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file; `beamhop init` writes one.")
  Path scenario;

  Settings settings() {
    return load(scenario);
  }

  /** Reads the inputs of a single run, and passes on what was noticed. */
  Setup setup(Settings settings) {
    Setup setup = new Setup(settings, new InputStore());
    note(setup);
    return setup;
  }
}
