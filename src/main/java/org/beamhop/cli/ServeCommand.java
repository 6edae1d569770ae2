package org.beamhop.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beamhop.agent.Arena;
import org.beamhop.agent.StepFigures;
import org.beamhop.agent.wire.EpisodeServer;
import org.beamhop.agent.wire.ServerOptions;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.InputFile;
import org.beamhop.scenario.config.Dimension;
import org.beamhop.scenario.config.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beamhop serve}. */
@Command(
    name = "serve",
    description = "Let another program choose the beams, over standard input and output.",
    footer = "%nIt opens no port. docs/wire.md has the messages; the Python package speaks them.")
final class ServeCommand extends BaseCommand {
  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file; `beamhop init` writes one.")
  Path scenario;

  @Option(
      names = "--protocol",
      paramLabel = "N",
      description = "The version of the wire format that the program speaks. Default: 1.")
  int protocol = EpisodeServer.PROTOCOL;

  @Option(
      names = "--environments",
      paramLabel = "N",
      description = "How many episodes are stepped together. Default: 1.")
  int environments = 1;

  @Option(
      names = "--action",
      paramLabel = "KIND",
      description = "positions (default): one for each beam. scores: one for each position.")
  String action = "positions";

  @Option(names = "--power", description = "Actions also have power shares.")
  boolean power;

  @Option(names = "--gains", description = "Observations also have the gains between positions.")
  boolean gains;

  @Option(
      names = "--max-positions",
      paramLabel = "N",
      description = "The rows of an observation. Default: enough for the scenario.")
  @Nullable Integer maxPositions;

  @Option(
      names = "--drop-price",
      paramLabel = "TIME",
      description = "The wait that a dropped packet counts for in the reward. Default: 1s.")
  @Nullable String dropPrice;

  @Override
  int execute() throws IOException {
    ServerOptions options = options();
    // What a plug-in prints must not land among the messages.
    System.setOut(System.err);
    Settings settings = load(scenario);
    noteIfVaried(settings);
    if (settings.given("replications").filter(count -> !count.display().equals("1")).isPresent()) {
      note("an episode is one replication, so replications has no effect.");
    }
    Arena arena = new Arena(settings, Math.max(environments, threads));
    note(arena.setup());
    new EpisodeServer(arena, options)
        .serve(
            new FileInputStream(FileDescriptor.in).getChannel(),
            new FileOutputStream(FileDescriptor.out).getChannel());
    return 0;
  }

  private ServerOptions options() {
    if (protocol != EpisodeServer.PROTOCOL) {
      throw new BadInputException(
          "--protocol is "
              + protocol
              + ", and this beamhop speaks only "
              + EpisodeServer.PROTOCOL
              + ". Use a newer beamhop.");
    }
    if (!List.of("positions", "scores").contains(action)) {
      throw new BadInputException("--action is " + action + ": choose from positions, scores.");
    }
    if (scenario.toString().equals(InputFile.STANDARD_INPUT)) {
      throw new BadInputException(
          "serve reads its messages from standard input. Put the scenario in a file.");
    }
    requireWithin("--environments", environments, 4096);
    if (maxPositions != null) {
      requireWithin("--max-positions", maxPositions, 100_000);
    }
    double priceMs =
        dropPrice == null
            ? StepFigures.DROP_PRICE_MS
            : 1e3 * Dimension.TIME.parse(dropPrice, "--drop-price");
    if (priceMs < 0) {
      throw new BadInputException("--drop-price is " + dropPrice + ": give a time of 0 s or more.");
    }
    return new ServerOptions(
        environments,
        threads,
        action.equals("scores"),
        power,
        gains,
        maxPositions == null ? 0 : maxPositions,
        priceMs);
  }
}
