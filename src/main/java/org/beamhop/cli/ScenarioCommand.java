package org.beamhop.cli;

import java.nio.file.Path;
import org.beamhop.scenario.Inputs;
import org.beamhop.scenario.Settings;
import org.beamhop.scenario.Setup;
import picocli.CommandLine.Parameters;

/** A command that starts from a scenario file. */
abstract class ScenarioCommand extends BaseCommand {
  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file; `beamhop init` writes one.")
  Path scenario;

  Settings settings() {
    Settings settings = Settings.load(scenario);
    note(settings.notes());
    return overridden(settings);
  }

  /** Reads the inputs of a single run, and passes on what was noticed. */
  Setup setup(Settings settings) {
    Setup setup = new Setup(settings, new Inputs());
    note(setup.notes());
    note(setup.ignoredKeys().stream().map(Setup::noEffect).toList());
    return setup;
  }
}
