package org.beamhop.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamhop.results.Json;
import org.beamhop.scenario.Inputs;
import org.beamhop.scenario.Keys;
import org.beamhop.scenario.Settings;
import org.beamhop.scenario.Setup;
import org.beamhop.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference pages against the code that they describe. */
class ReferencePagesTest {
  @TempDir Path folder;

  @Test
  void everyKeyIsListedWithItsDefault() throws IOException {
    String page = Files.readString(Path.of("docs/scenario.md"));
    assertThat(Keys.all().values())
        .allSatisfy(
            key ->
                assertThat(
                        page.contains(
                            "| `"
                                + key.path()
                                + "` |"
                                + (key.fallback() == null ? " |" : " `" + key.fallback() + "` |")))
                    .as(key.path())
                    .isTrue());
  }

  @Test
  void everyFileFieldAndColumnOfARunIsListed() throws IOException {
    String page = Files.readString(Path.of("docs/outputs.md"));
    Cli.ok(
        "run",
        "scenarios/paper.yaml",
        "--set",
        "duration=1s",
        "--trace",
        "packets",
        "--out",
        folder);
    List<String> names = new ArrayList<>();
    Json.read(folder.resolve("summary.json"))
        .flatten()
        .keySet()
        .forEach(path -> names.addAll(List.of(path.split("\\."))));
    for (String file : folder.toFile().list()) {
      names.add(file);
      if (file.endsWith(".csv")) {
        names.add(Files.readAllLines(folder.resolve(file)).get(0).replace(",", ", "));
      }
    }
    assertThat(names).allSatisfy(name -> assertThat(page.contains("`" + name)).as(name).isTrue());
  }

  @Test
  void linksAndNamedClassesExist() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(
                  docs.filter(Files::isRegularFile),
                  Stream.of("README.md", "CONTRIBUTING.md", "results/README.md").map(Path::of))
              .toList()) {
        Pattern.compile("]\\((?!http)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link -> assertThat(page.resolveSibling(link.group(1))).as("in %s", page).exists());
      }
    }
    assertThat(
            Pattern.compile("`([a-z]+)\\.([A-Z]\\w+)`")
                .matcher(Files.readString(Path.of("docs/model.md")))
                .results())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(
                        Path.of(
                            "src/main/java/org/beamhop", name.group(1), name.group(2) + ".java"))
                    .exists());
  }

  @Test
  void everyShippedScenarioIsSound() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("scenarios"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .hasSizeGreaterThan(5)
          .allSatisfy(
              file ->
                  assertThat(new Setup(Settings.load(file), new Inputs()).world(0).stays())
                      .isNotEmpty());
    }
  }
}
