package org.beamhop.input.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamhop.input.Samples.CBERS;
import static org.beamhop.input.Samples.KVN;
import static org.beamhop.input.Samples.OMM_CSV;
import static org.beamhop.input.Samples.OMM_JSON;
import static org.beamhop.input.Samples.OMM_XML;
import static org.beamhop.input.Samples.ONE;
import static org.beamhop.input.Samples.TWO;
import static org.beamhop.input.Samples.assertRefused;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.beamhop.input.Samples;
import org.beamhop.orbit.ElementSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ElementsReaderTest {
  /** Day 176.82412014 of 2006 is 25 June, and 0.82412014 days are 71,203.980096 s. */
  private static final ElementSet DELTA =
      new ElementSet(
          "DELTA 1 DEB",
          6251,
          Instant.parse("2006-06-25T19:46:43.980096Z"),
          15.56387291,
          0.0030035,
          58.0579,
          54.0425,
          139.1568,
          221.1854,
          0.12808e-3);

  private static ElementsFile read(String text) {
    return ElementsReader.read(Samples.file(text));
  }

  static Stream<String> forms() {
    return Stream.of(
        "DELTA 1 DEB             \n" + ONE + TWO,
        ("# saved today\n0 DELTA 1 DEB\n\n  " + ONE + TWO).replace("\n", "\r\n"),
        "DELTA 1 DEB\n" + (ONE + TWO).replace(' ', '\u00A0'),
        KVN,
        OMM_CSV,
        OMM_JSON,
        OMM_XML,
        "\n" + OMM_XML.replaceAll("<(/?)(?=\\w)", "<$1n:"),
        OMM_CSV.replace(',', ';').replace('.', ','),
        OMM_CSV.replace("T19", " 19").replaceAll("[^,\n]+", "\"$0\""),
        OMM_JSON.replaceAll("\":([\\d.]+)", "\":\"$1\""),
        OMM_JSON.replace("[", "").replace("]", ""));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormatGivesTheSameSet(String text) {
    assertThat(read(text))
        .extracting(ElementsFile::sets, ElementsFile::older, ElementsFile::unusable)
        .containsExactly(List.of(DELTA), List.of(), List.of());
  }

  @Test
  void passesOverACountLineAndChecksIt() {
    String sets = "A\n" + Samples.ONE + Samples.TWO + "B\n" + Samples.CBERS;
    ElementsFile file = ElementsReader.read(Samples.file("1 2\n" + sets));
    assertThat(file.sets()).extracting(ElementSet::name).containsExactly("A", "B");
    assertThat(file.reading().line()).contains("ignored the count \"1 2\"");
    assertThat(file.reading().warnings()).isEmpty();
    assertThat(ElementsReader.read(Samples.file("72 22\n" + sets)).reading().warnings())
        .singleElement()
        .asString()
        .contains("promises 1,584 satellites, but 2 follow");
    assertThat(ElementsReader.read(Samples.file("7\n" + Samples.CBERS)).sets().get(0).name())
        .isEqualTo("7");
  }

  @Test
  void warnsOfANameInAnAssumedCodePage() {
    byte[] bytes = ("Гонец\n" + Samples.CBERS).getBytes(Charset.forName("windows-1251"));
    assertThat(ElementsReader.read(Samples.file(bytes)).reading().warnings())
        .singleElement()
        .asString()
        .contains("not UTF-8");
  }

  @Test
  void aNameBelongsToOneSetOnly() {
    assertThat(read("DELTA\n" + ONE + TWO + CBERS).sets())
        .extracting(ElementSet::name)
        .containsExactly("DELTA", "28057");
  }

  @Test
  void selectsByNameNumberOrAlpha5() {
    // A letter adds nothing to the checksum, like the zero that it replaces.
    ElementsFile file = read("Delta 1 Deb\n" + ONE + TWO + (ONE + TWO).replace("06251", "P6251"));
    for (String key : List.of("delta 1  DEB ", "6251", "006251")) {
      assertThat(file.select(key)).isEqualTo(file.sets().get(0));
    }
    for (String key : List.of("236251", "p6251")) {
      assertThat(file.select(key)).isEqualTo(file.sets().get(1));
    }
    assertRefused(() -> file.select("detla 1 deb"), "did you mean \"Delta 1 Deb\"");
    assertRefused(() -> file.select("delta"), "did you mean Delta 1 Deb?");
    assertRefused(
        () -> read("X\n" + ONE + TWO + "X\n" + CBERS).select("x"), "2 satellites", "6251, 28057");
  }

  @Test
  void keepsTheNewestSetApartFromOlderOnesWhereverItStands() {
    String older = KVN.replace("2006-176", "2006-170");
    for (String text : List.of(older + KVN, KVN + older)) {
      assertThat(read(text))
          .extracting(ElementsFile::sets, ElementsFile::older, ElementsFile::unusable)
          .containsExactly(List.of(DELTA), read(older).sets(), List.of());
    }
  }

  @Test
  void ephemerisTypeThreeIsPpt3InAnOmmUnlessItsTheorySaysSdp4() {
    String untyped = KVN.replaceAll("(?m)^(EPHEMERIS_TYPE|MEAN_ELEMENT_THEORY).*\n", "");
    assertRefused(() -> read(untyped + "EPHEMERIS_TYPE = 3\n"), "PPT3");
    assertRefused(() -> read(untyped + "EPHEMERIS_TYPE = 6\n"), "is not SGP4");
    assertThat(read(untyped + "EPHEMERIS_TYPE = 2\n").sets()).containsExactly(DELTA);
    assertThat(read(untyped + "MEAN_ELEMENT_THEORY = SDP4\nEPHEMERIS_TYPE = 3\n").sets())
        .containsExactly(DELTA);
  }

  @Test
  void listsUnusableSetsAndExplainsThemWhenChosen() {
    ElementsFile file = read("XP (TEST)\n" + ONE.replace("0  3985", "4  3989") + TWO + CBERS);
    assertThat(file.sets()).extracting(ElementSet::number).containsExactly(28057);
    assertThat(file.unusable())
        .singleElement()
        .asString()
        .startsWith("XP (TEST) (6251): these are SGP4-XP");
    assertRefused(() -> file.select("xp (test)"), "SGP4-XP");
    assertRefused(() -> file.select("6251"), "SGP4-XP");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments(
            ONE + TWO.replace("58.0579", "58.0578"),
            "line 2: the checksum is 4 but the line adds up to 3"),
        arguments(
            ONE + TWO.replace("58.0579", "58.O579"),
            "line 2: columns 9 to 16 should hold the inclination"),
        arguments(ONE.replaceAll(" +", " ") + TWO, "line 1: a TLE line has 69 characters"),
        arguments(CBERS + ONE, "line 3: line 1 of a TLE is not followed by its line 2"),
        arguments(TWO + ONE, "line 1: expected line 1"),
        arguments(CBERS + "CUT SHORT\n", "line 3: \"CUT SHORT\" is not followed"),
        arguments(
            ONE + CBERS.substring(70),
            "line 2: line 2 is of satellite 28057 but line 1 is of 6251"),
        arguments("No GP data found", "starts with \"No GP data found\""),
        arguments("<!DOCTYPE html><html>", "web page"),
        arguments("[]", "no element sets"),
        arguments(
            KVN.replace("TEME", "EME2000"),
            "no usable element set: DELTA 1 DEB (6251): REF_FRAME is \"EME2000\""),
        arguments(KVN.replace("= SGP4", "= DSST"), "\"DSST\" elements"),
        arguments(KVN.replace("BSTAR", "BTERM"), "has no BSTAR"),
        arguments(KVN.replace(".0030035", "1.2"), "eccentricity 1.2"),
        arguments(KVN.replace("58.0579", "NaN"), "line 9: INCLINATION"),
        arguments(KVN + "BSTAR = 0", "line 15: BSTAR appears twice"),
        arguments(OMM_CSV.replace("2006-06-25T", "06/07/2006 "), "line 2: EPOCH"),
        arguments(OMM_JSON.substring(0, 100), "line 2: not valid JSON"),
        arguments(OMM_XML.replace("</data>", ""), "line 8: not valid XML"),
        arguments("<a>".repeat(100_000), "limit of 64 levels"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void namesTheLineAndTheCause(String text, String message) {
    assertRefused(() -> read(text), message);
  }

  @Test
  void resolvesNoEntities(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "outside");
    String xml =
        OMM_XML
            .replace("DELTA 1 DEB", "&e;")
            .replace(
                "<ndm>", "<!DOCTYPE ndm [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]><ndm>");
    assertRefused(() -> read(xml), "line 2", "DOCTYPE");
  }
}
