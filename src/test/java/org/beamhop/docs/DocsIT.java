package org.beamhop.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamhop.testing.Cli;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the docs as a reader would: saves each file they say to save, and runs their commands.
 */
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:as\\s+`([^`\\s]+)`:\n\n)?```(\\w+)\n(.*?)```");

  @TempDir Path folder;

  /** Runs a page in a stand-in for the checkout, and returns all that its commands printed. */
  private String follow(String page) throws Exception {
    for (String name : List.of("beamhop", "scenarios", "target")) {
      Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
    }
    StringBuilder printed = new StringBuilder();
    for (Matcher block = BLOCK.matcher(Files.readString(Path.of(page))); block.find(); ) {
      if (block.group(1) != null) {
        Setups.write(folder, block.group(1), block.group(3));
      } else if (block.group(2).equals("sh")) {
        // These tests are themselves a part of `mvn verify`.
        Process shell = shell(block.group(3).replaceAll("(?m)^mvn .*", ""));
        printed.append(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertThat(shell.waitFor()).as("%s%n%s", block.group(3), printed).isZero();
      }
    }
    return printed.toString();
  }

  private Process shell(String script) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder
        .environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (path, jdk) -> jdk + ":" + path);
    return builder.start();
  }

  @Test
  void theReadmeShowsWhatItsCommandPrints() throws Exception {
    String shown =
        Files.readString(Path.of("README.md")).split("```text\n")[1].split("Results:")[0];
    assertThat(follow("README.md")).contains(shown);
  }

  @Test
  void theTutorialWorks() throws Exception {
    assertThat(follow("docs/tutorial.md"))
        .contains("f(M) holds", "nobody is stranded", "Best period", "4 points");
    assertThat(Cli.rows(folder.resolve("mine/first/users.csv"))).hasSize(10);
  }

  @Test
  void thePlugInAndTheProgramWork() throws Exception {
    assertThat(follow("docs/extending.md"))
        .contains(
            "one-each with max-weight",
            "200 positions",
            "cells with min-wait",
            "8 beams: 3.",
            "reward -")
        .doesNotContain("DEBUG");
  }
}
