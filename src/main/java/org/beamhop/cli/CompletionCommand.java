package org.beamhop.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code beamhop completion}. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "%nUse it with: source <(./beamhop completion)")
final class CompletionCommand implements Runnable {
  @SuppressWarnings("NullAway.Init")
  @CommandLine.Spec
  CommandLine.Model.CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("beamhop", spec.root().commandLine()));
  }
}
