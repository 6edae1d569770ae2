package org.beamhop.cli;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.results.Document;
import org.beamhop.results.Version;
import org.beamhop.scenario.Resolved;
import org.beamhop.scenario.Settings;
import org.beamhop.scenario.Setup;
import org.beamhop.study.Backend;
import org.beamhop.study.Load;
import org.beamhop.study.Sweep;
import org.beamhop.study.Words;
import picocli.CommandLine.Command;

/** {@code beamhop check}. */
@Command(
    name = "check",
    description = "Read all inputs; print the resolved scenario and the load.",
    footer = "%nIt simulates nothing and writes no files.")
final class CheckCommand extends ScenarioCommand {
  @Override
  int execute() {
    Settings settings = settings();
    if (out != null) {
      note(List.of("check writes no files, so --out has no effect."));
    }
    if (settings.vary().isEmpty()) {
      Setup setup = setup(settings);
      describe(setup, Resolved.of(setup), 1);
    } else {
      Sweep sweep = new Sweep(settings, Backend.local(threads));
      note(sweep.notes());
      describe(sweep.firstSetup(), sweep.resolved(), sweep.size());
    }
    return 0;
  }

  private void describe(Setup setup, Resolved resolved, int points) {
    Load load = Load.of(setup);
    load.requireFits(Math.min(threads, setup.replications()));
    List<String> warnings = new ArrayList<>(setup.warnings());
    if (load.rate() > load.carried()) {
      warnings.add(0, "Overload: more is offered than the beams can carry.");
    }
    Document summary =
        Version.heading("check")
            .put("name", setup.settings().name())
            .put("points", points)
            .put("start", setup.start().toString())
            .put("users", setup.world(0).sites().size())
            .put("satellites", setup.world(0).satellites().size())
            .put(
                "at_start",
                new Document()
                    .put("users_in_view", load.users())
                    .put("satellites", load.satellites())
                    .put("beam_positions", load.positions())
                    .put("offered_packets_per_s", load.rate())
                    .put("capacity_packets_per_s", load.carried())
                    .put("load", load.rate() / load.carried())
                    .put("paper_ms", load.paperNs() / 1e6))
            .put("warnings", warnings)
            .put("unusable_sets", setup.unusableSets())
            .put("scenario", resolved.text());
    String atStart =
        load.users() == 0
            ? "Nobody is in view at the start.\n"
            : "At the start: "
                + Words.count(load.users(), "user")
                + " in view, in "
                + Words.count(load.positions(), "position")
                + "; f(M) is "
                + Words.ms(load.paperNs() / 1e6)
                + ".\nLoad: "
                + Words.count(load.rate())
                + " packets/s, "
                + Words.percent(load.rate() / load.carried())
                + " of the "
                + Words.count(load.carried())
                + " that the beams can carry.\n";
    String text =
        (points > 1
                ? "All " + points + " points are sound. The first has "
                : "The scenario is sound. It has ")
            + Words.count(summary.number("users"), "user")
            + " and "
            + Words.count(summary.number("satellites"), "satellite")
            + ".\n"
            + atStart
            + RunText.warnings(warnings);
    // The remarks are comments, so that the whole output is itself a scenario.
    print(summary, () -> resolved.text() + "\n" + text.replaceAll("(?m)^(?=.)", "# "));
  }
}
