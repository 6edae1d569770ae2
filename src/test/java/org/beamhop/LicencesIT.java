package org.beamhop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beamhop.testing.Launched;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The jar carries the licence and the notices of everything in it. */
class LicencesIT {
  private static final String FOLDER = "META-INF/licenses/";
  private static final Pattern LEGAL =
      Pattern.compile("(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");

  private static ZipFile jar;
  private static String notice;

  @BeforeAll
  static void open() throws IOException {
    jar = new ZipFile(Launched.JAR);
    notice = text(jar, "META-INF/NOTICE");
  }

  @AfterAll
  static void close() throws IOException {
    jar.close();
  }

  private static String text(ZipFile zip, String name) throws IOException {
    assertThat(zip.getEntry(name)).as(name).isNotNull();
    return new String(
        zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.ISO_8859_1);
  }

  /** The group, the name and the version of each bundled library. */
  static List<Arguments> libraries() throws IOException {
    return Pattern.compile("(?m)^ +([^: ]+):([^:]+):jar:(\\S+)")
        .matcher(text(jar, FOLDER + "libraries.txt"))
        .results()
        .map(row -> Arguments.of(row.group(1), row.group(2), row.group(3)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aLibraryKeepsItsOwnFilesOrIsInTheNotice(String group, String name, String version)
      throws IOException {
    String original =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(path -> path.endsWith(File.separator + name + "-" + version + ".jar"))
            .findFirst()
            .orElseThrow();
    try (ZipFile library = new ZipFile(original)) {
      List<String> files =
          library.stream().map(ZipEntry::getName).filter(LEGAL.asMatchPredicate()).toList();
      for (String file : files) {
        assertThat(text(jar, FOLDER + name + "/" + file)).isEqualTo(text(library, file));
      }
      if (files.stream().allMatch(file -> file.toLowerCase(Locale.ROOT).contains("notice"))) {
        assertThat(notice)
            .withFailMessage("%s has no licence file: add a line for %s to NOTICE.", name, group)
            .contains("\n  " + group + " ");
      }
    }
  }

  @Test
  void everyLicenceThatTheNoticeNamesHasItsText() throws IOException {
    List<String> licences =
        notice
            .lines()
            .filter(line -> line.matches(" +\\S.*  .*"))
            .map(line -> line.strip().split("  +")[1])
            .toList();
    assertThat(licences).contains("EPL-2.0");
    for (String licence : licences) {
      assertThat(text(jar, FOLDER + "texts/" + licence + ".txt")).isNotBlank();
    }
    assertThat(text(jar, "META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("LICENSE")));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theNoticeNamesEveryNativePartOfOrTools() {
    assertThat(
            jar.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("ortools-[^/]+/.+"))
                .map(name -> name.split("/")[1].split("[._]")[0]))
        .isNotEmpty()
        .allSatisfy(part -> assertThat(notice).contains(" " + part + " "));
  }

  @Test
  void theJarLeavesOutXChartsLgplSvgWriter() {
    assertThat(jar.stream().map(ZipEntry::getName))
        .noneMatch(name -> name.startsWith("de/erichseifert"));
  }
}
