package org.beamhop.cli;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.analysis.NumberText;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.summary.CheckSummary;
import org.beamhop.results.summary.Heading;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.setup.ResolvedScenario;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.study.Backend;
import org.beamhop.study.OpeningLoad;
import org.beamhop.study.Sweep;
import picocli.CommandLine.Command;

/** {@code beamhop check}. */
@Command(
    name = "check",
    description = "Show how each input is read, the resolved scenario and the load.",
    footer = "%nIt simulates nothing and writes no files.")
final class CheckCommand extends ScenarioCommand {
  @Override
  int execute() {
    Settings settings = settings();
    if (out != null) {
      note("check writes no files, so --out has no effect.");
    }
    if (settings.vary().isEmpty()) {
      Setup setup = setup(settings);
      describe(setup, ResolvedScenario.of(setup), 1);
    } else {
      Sweep sweep = new Sweep(settings, Backend.local(threads));
      note(sweep.notes());
      describe(sweep.firstSetup(), sweep.resolved(), sweep.size());
    }
    return 0;
  }

  private void describe(Setup setup, ResolvedScenario resolved, int points) {
    OpeningLoad load = OpeningLoad.of(setup);
    load.requireFits(Math.min(threads, setup.replications()));
    List<String> warnings = new ArrayList<>(setup.warnings());
    if (load.rate() > load.carried()) {
      warnings.add(0, "Overload: more is offered than the beams can carry.");
    }
    CheckSummary summary =
        new CheckSummary(
            Heading.of("check"),
            setup.settings().name(),
            points,
            setup.start().toString(),
            setup.world(0).sites().size(),
            setup.world(0).satellites().size(),
            new CheckSummary.LoadAtStart(
                load.users(),
                load.satellites(),
                load.positions(),
                load.rate(),
                load.carried(),
                load.rate() / load.carried(),
                load.paperNs() / 1e6),
            warnings,
            setup.unusableSets(),
            setup.readings().stream().map(ReadingText::summarize).toList(),
            resolved.text());

    String text =
        ReadingText.of(summary.inputs())
            + (points > 1
                ? "All " + points + " points are sound. The first has "
                : "The scenario is sound. It has ")
            + NumberText.count(summary.users(), "user")
            + " and "
            + NumberText.count(summary.satellites(), "satellite")
            + ".\n"
            + atStart(load)
            + RunText.warnings(warnings);
    // The remarks are comments, so that the whole output is itself a scenario.
    print(
        () -> JsonFiles.text(summary),
        () -> resolved.text() + "\n" + text.replaceAll("(?m)^(?=.)", "# "));
  }

  private static String atStart(OpeningLoad load) {
    if (load.users() == 0) {
      return "Nobody is in view at the start.\n";
    }
    return "At the start: "
        + NumberText.count(load.users(), "user")
        + " in view, in "
        + NumberText.count(load.positions(), "position")
        + (Double.isNaN(load.paperNs()) ? "" : "; f(M) is " + NumberText.ms(load.paperNs() / 1e6))
        + ".\nLoad: "
        + NumberText.count(load.rate())
        + " packets/s, "
        + NumberText.percent(load.rate() / load.carried())
        + " of the "
        + NumberText.count(load.carried())
        + " that the beams can carry.\n";
  }
}
