package org.beamhop.scenario.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.beamhop.engine.spec.Site;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.scenario.setup.ResolvedScenario;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.testing.Cli;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private Settings load(String yaml) {
    return Settings.load(Path.of(Setups.write(folder, "s.yaml", yaml)));
  }

  private static String resolved(Settings settings) {
    return ResolvedScenario.of(new Setup(settings, new InputStore())).text();
  }

  @Test
  void extendsMergesKeyByKeyAndPathsStayWithTheirFile() {
    Setups.write(folder, "base/users.csv", "lat,lon\n10,20\n");
    Setups.write(
        folder,
        "base/parent.yaml",
        "name: parent\n"
            + "users: {file: users.csv}\n"
            + "payload: {beams: 8, slot: 1 ms}\n"
            + "coverage: {radius: 300 km}\n");
    Setup setup =
        new Setup(
            load(
                "extends: base/parent.yaml\n"
                    + "payload: {beams: 2}\n"
                    + "coverage: {min_elevation: 30 deg}\n"),
            new InputStore());
    assertThat(setup.settings().name()).isEqualTo("s");
    assertThat(setup.rules().payload().beams()).isEqualTo(2);
    assertThat(setup.rules().slotNs()).isEqualTo(1_000_000);
    assertThat(setup.settings().given("coverage.radius")).isEmpty();
    assertThat(Earth.latLon(setup.world(0).satellites().get(0).position(0)).lon())
        .isCloseTo(20, within(1e-6));
  }

  @Test
  void theHomeFolderIsSettledBeforeTheSettingsTravel() {
    assertThat(load("users: {file: ~/u.csv}\n").given("users.file").map(YamlValue::display))
        .contains(Path.of(System.getProperty("user.home"), "u.csv").toString());
  }

  @Test
  void aBlockMayNameAModelAndChangeIt() {
    Setups.write(folder, "models/mine.yaml", "terminal: {gain: 33 dBi}\n");
    assertThat(resolved(load("payload: {extends: 3gpp-set1-leo600, beams: 7}\nterminal: mine\n")))
        .contains("bandwidth: 400 MHz", "beams: 7", "gain: 33 dBi")
        .doesNotContain("power:");
  }

  @Test
  void theListOfShippedModelsIsTheFolder() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("models"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".yaml"))
                  .map(name -> name.replace(".yaml", "")))
          .containsExactlyInAnyOrderElementsOf(Presets.shippedNames());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksEncodingsAndLineEndsChangeNothing(String charset) throws IOException {
    String plain = resolved(load("name: Zürich\npayload:\n  guard: 5 µs\n"));
    Path file =
        Files.write(
            folder.resolve("s.yaml"),
            "\uFEFFname: Zürich\r\npayload:\r\n  guard: 5 µs\r\n".getBytes(charset));
    assertThat(resolved(Settings.load(file))).isEqualTo(plain).contains("Zürich");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "</script><b>x",
        "=1+1",
        "null",
        "a: b # c",
        " padded ",
        "tab\there \"and\" \\",
        "- x",
        "😀"
      })
  void anyNameSurvivesBeingWrittenOut(String name) {
    assertThat(load(resolved(Settings.defaults().with("name", YamlValue.of(name, "test")))).name())
        .isEqualTo(name);
  }

  @Test
  void theTemplateHoldsOnlyDefaults() {
    assertThat(resolved(load(Cli.ok("init", "-").out()))).isEqualTo(resolved(load("")));
  }

  @Test
  void aKeyWithoutEffectIsPointedOut() {
    assertThat(new Setup(load("traffic: {on: 5 ms}\n"), new InputStore()).ignoredKeys())
        .containsExactly("traffic.on");
  }

  @Test
  void checksumsAreSha256() {
    InputStore inputs = new InputStore();
    Path file = Path.of(Setups.write(folder, "abc", "abc"));
    inputs.file(file, 3);
    // The first example of FIPS 180.
    assertThat(inputs.checksum(file))
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @Test
  void weightsKeepTheMeanRate() {
    String file = Setups.write(folder, "towns.csv", "lat,lon,people\n10,20,300\n10,21,100\n");
    assertThat(
            Setups.setup("users.file=" + file, "traffic={rate: 50, weight: people}")
                .world(0)
                .sites())
        .extracting(Site::rate)
        .containsExactly(75.0, 25.0);
  }

  @Test
  void aMutatedScenarioIsReadOrRefused() {
    byte[] template =
        Cli.ok("init", "-").out().replaceAll("(?m) *#.*", "").getBytes(StandardCharsets.UTF_8);
    byte[] noise = "{}[]:,-&*!|>'\"%@?.e0 9\n\t\0".getBytes(StandardCharsets.UTF_8);
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = template.clone();
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] = noise[random.nextInt(noise.length)];
      }
      try {
        resolved(load(new String(bytes, StandardCharsets.UTF_8)));
        read++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as("names the file").startsWith(folder.toString());
      }
    }
    assertThat(read).isBetween(10, 1000);
  }
}
