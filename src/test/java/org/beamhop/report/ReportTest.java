package org.beamhop.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamhop.Scenario;
import org.beamhop.error.BadInputException;
import org.beamhop.report.chart.Palette;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.testing.JsonTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final List<String> FIGURES =
      List.of("delays", "hopping", "latency", "map", "map-wait", "timeline");

  @TempDir Path scratch;
  private Path folder;

  @BeforeEach
  void copyFixture() throws IOException {
    folder = Fixture.copyTo(scratch.resolve("results"));
  }

  @Test
  void rebuildsFromFormatOneResults() throws Exception {
    Report.write(folder);

    assertThat(Fixture.pageData(folder).child("summary").toString())
        .isEqualTo(JsonTree.read(folder.resolve("summary.json")).toString());
    assertThat(Fixture.names(folder.resolve("figures"))).hasSize(2 * FIGURES.size());
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();

    for (String name : FIGURES) {
      Path figures = folder.resolve("figures");
      boolean waits = name.equals("map-wait");
      BufferedImage png = ImageIO.read(figures.resolve(name + ".png").toFile());
      assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
          .as(name)
          .contains(0xff000000 | (waits ? Palette.SEQUENTIAL.get(6) : Palette.BLUE));
      assertThat(
              xml.newDocumentBuilder()
                  .parse(figures.resolve(name + ".svg").toFile())
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("svg");
      assertThat(figures.resolve(name + ".svg"))
          .content()
          .contains(waits ? "rgb(68,1,84)" : "rgb(0,114,178)")
          .doesNotContain("NaN");
    }
  }

  @Test
  void theStoredScenarioStillLoadsAndOffersTheSamePackets() throws IOException {
    assertThat(Scenario.load(folder.resolve("scenario.yaml")).run().number("packets.offered"))
        .isEqualTo(JsonTree.read(folder.resolve("summary.json")).number("packets.offered"));
  }

  @Test
  void theBytesDependOnNeitherFolderNorTimingNorLocale() throws IOException {
    Path other = Fixture.copyTo(scratch.resolve("elsewhere"));
    Files.delete(other.resolve("timing.json"));
    Report.write(folder);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Report.write(other);
    } finally {
      Locale.setDefault(usual);
    }

    assertThat(other.resolve("report.html")).hasSameBinaryContentAs(folder.resolve("report.html"));
    for (String name : Fixture.names(folder.resolve("figures"))) {
      assertThat(other.resolve("figures/" + name))
          .hasSameBinaryContentAs(folder.resolve("figures/" + name));
    }
  }

  @Test
  void markupInANameCannotEndTheScriptAndArgumentsAreQuoted() throws IOException {
    Path file = folder.resolve("summary.json");
    String name = "</script><b>x [[data]] $1";
    JsonFiles.write(
        file,
        JsonFiles.read(file)
            .put("name", name)
            .put("arguments", List.of("--target", "p99=5ms", "it's $x")));
    Report.write(folder);

    JsonTree data = Fixture.pageData(folder);
    assertThat(data.text("summary.name")).isEqualTo(name);
    assertThat(data.text("repeat"))
        .isEqualTo("beamhop run scenario.yaml --target p99=5ms 'it'\\''s $x'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "summary.json",
        "scenario.yaml",
        "users.csv",
        "events.csv",
        "plans.csv",
        "track.csv",
        "timeline.csv",
        "hopping.csv",
        "delays.csv"
      })
  void aMissingFileIsNamed(String name) throws IOException {
    Files.delete(folder.resolve(name));
    assertRefused(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "summary.json | \"format\": 1 | \"format\": 2 | has format 2, and this release reads up to"
            + " format 1",
        "summary.json | \"format\": 1 | \"formal\": 1 | states no format",
        "summary.json | \"run\" | \"walk\" | names no command",
        "summary.json | \"wait_ms\" | \"weight\" | has no wait_ms",
        "summary.json | (?s)\"packets.* | x | summary.json is damaged",
        "users.csv | ,lat, | ,north, | has no column lat",
        "plans.csv | \\n0, | '\nsoon,' | row 2 has no number under time_s",
        "track.csv | (?s),satellite,32,.* | ,sat | row 2 has 2 cells, not 6",
        "events.csv | ,enter, | ,arrive, | row 2 has an unknown event",
        "events.csv | ,\\d+,enter | ,nobody,enter | row 2 names a user who is not in users.csv",
        "delays.csv | \\n0, | '\n\"0,' | delays.csv is damaged"
      })
  void damageIsNamed(String name, String pattern, String replacement, String message)
      throws IOException {
    Fixture.edit(folder.resolve(name), text -> text.replaceFirst(pattern, replacement));
    assertRefused(name, message);
  }

  private void assertRefused(String... parts) throws IOException {
    Files.writeString(folder.resolve("report.html"), "the old report");
    List<String> before = Fixture.names(folder);
    assertThatThrownBy(() -> Report.write(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
    assertThat(folder.resolve("report.html")).hasContent("the old report");
    assertThat(Fixture.names(folder)).isEqualTo(before);
  }

  @Test
  void whatIsNoFolderIsRefused() {
    assertThatThrownBy(() -> Report.write(scratch.resolve("absent")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("absent does not exist");
    assertThatThrownBy(() -> Report.write(folder.resolve("summary.json")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is a file");
  }

  @Test
  void aJavaWithoutGraphicsLosesOnlyTheFigures() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.base,java.xml,java.logging,java.naming",
                "-cp",
                System.getProperty("java.class.path"),
                "org.beamhop.cli.Main",
                "report",
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output).containsOnlyOnce("could not be drawn").doesNotContain("\tat ");
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(folder.resolve("figures")).doesNotExist();
  }
}
