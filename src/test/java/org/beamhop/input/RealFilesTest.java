package org.beamhop.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamhop.input.Samples.assertRefused;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.beamhop.input.elements.ElementsFile;
import org.beamhop.input.elements.ElementsReader;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.trace.TraceFile;
import org.beamhop.input.trace.TraceReader;
import org.beamhop.input.users.UsersFile;
import org.beamhop.input.users.UsersReader;
import org.beamhop.orbit.EarthData;
import org.beamhop.orbit.ElementSet;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbits;
import org.beamhop.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as their publishers offer them. */
@Tag(SharedData.TAG)
class RealFilesTest {
  private static InputFile shared(String name) {
    return InputFile.read(SharedData.file(name), 10_000_000);
  }

  private static InputFile installed(String path, String debianPackage) {
    assumeTrue(Files.exists(Path.of(path)), "install " + debianPackage);
    return InputFile.read(Path.of(path), 10_000_000);
  }

  @ParameterizedTest
  @CsvSource({
    "starlink.tle,10238,STARLINK-1008,44714",
    "starlink.omm.csv,10926,STARLINK-1008,44714",
    "oneweb.tle,651,ONEWEB-0012,44057",
    "oneweb.omm.json,651,ONEWEB-0012,44057",
    "iridium-first4.omm.xml,4,IRIDIUM 7,24793",
    "starlette.omm.kvn,1,STARLETTE,7646",
    "alpha5-A0000-derived.tle,1,SARAMAGO,100000"
  })
  void orbitFilesLoadWhole(String name, int count, String satellite, int number) {
    ElementsFile file = ElementsReader.read(shared("orbits/" + name));
    assertThat(file.sets()).hasSize(count);
    assertThat(file.unusable()).isEmpty();
    assertThat(file.select(satellite).number()).isEqualTo(number);
  }

  @Test
  void sgp4XpIsRefused() {
    InputFile file = shared("orbits/goes9-sgp4xp.omm.kvn");
    assertRefused(() -> ElementsReader.read(file), "GOES 9 (23581)", "SGP4-XP");
  }

  @Test
  void oneWebsTleAndJsonGiveTheSameTrack() {
    List<ElementSet> tles = ElementsReader.read(shared("orbits/oneweb.tle")).sets();
    ElementsFile omms = ElementsReader.read(shared("orbits/oneweb.omm.json"));
    EarthData earth = EarthData.builtIn();
    long durationNs = Duration.ofMinutes(110).toNanos();
    double farthestM = 0;
    for (ElementSet tle : tles) {
      ElementSet omm = omms.select(Integer.toString(tle.number()));
      Instant start = tle.epoch().plus(Duration.ofDays(1));
      Ephemeris a = Orbits.fromElements(tle, earth).sample(start, durationNs);
      Ephemeris b = Orbits.fromElements(omm, earth).sample(start, durationNs);
      for (long t = 0; t <= durationNs; t += durationNs / 10) {
        farthestM = Math.max(farthestM, a.position(t).distanceTo(b.position(t)));
      }
    }
    assertThat(farthestM).isLessThan(10);
  }

  @Test
  void valladosFileLoadsButForItsAlteredAndRepeatedSets() {
    ElementsFile file =
        ElementsReader.read(
            installed("/usr/lib/python3/dist-packages/sgp4/SGP4-VER.TLE", "python3-sgp4"));
    assertThat(file.sets()).hasSize(29);
    assertThat(file.unusable())
        .extracting(entry -> entry.substring(0, 5))
        .containsExactly("33333", "33334", "33335", "20413");
    assertThat(file.select("88888").epoch()).isEqualTo("1980-10-01T23:41:24.113760Z");
    assertThat(file.select("21897").bStar()).isEqualTo(-0.13525e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "ne_10m_populated_places_simple.csv,7343,2363516631",
    "ne_50m_populated_places_simple.geojson,1249,1475723746"
  })
  void naturalEarthLoads(String name, int count, double population) {
    InputFile file = shared("ground/" + name);
    assertThat(UsersReader.read(file, Map.of()).rows()).hasSize(count);
    List<UsersFile.UserRow> rows =
        UsersReader.read(file, Map.of("id", "name", "weight", "pop_max")).rows();
    assertThat(rows).extracting(UsersFile.UserRow::id).contains("Nanjing").doesNotHaveDuplicates();
    assertThat(rows.stream().mapToDouble(UsersFile.UserRow::weight).sum()).isEqualTo(population);
  }

  @Test
  void geoNamesLoads() {
    InputFile file =
        installed("/usr/share/libtimezonemap/ui/cities15000.txt", "libtimezonemap-data");
    List<UsersFile.UserRow> rows = UsersReader.read(file, Map.of("weight", "population")).rows();
    assertThat(rows).hasSize((int) file.text().whole().lines().count());
    UsersFile.UserRow berlin =
        rows.stream().filter(row -> row.id().equals("2950159")).findFirst().orElseThrow();
    assertThat(berlin.first()).isCloseTo(52.52, within(0.05));
    assertThat(berlin.second()).isCloseTo(13.41, within(0.05));
    assertThat(berlin.weight()).isBetween(3e6, 4e6);
  }

  @Test
  void bellcoreTraceLoads() {
    TraceFile trace = TraceReader.read(shared("traffic/BC-pAug89-small.TL"), Map.of());
    assertThat(trace.timesNs()).hasSize(10_000).startsWith(1_340_000, 1_508_000);
    assertThat(Arrays.stream(trace.bytes()).sum()).isEqualTo(4502480);
  }
}
