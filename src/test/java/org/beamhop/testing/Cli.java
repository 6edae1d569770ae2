package org.beamhop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.beamhop.cli.Main;

/** What a command did, run inside the test's own process. */
public record Cli(int code, String out, String err) {
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Cli ok(Object... args) {
    Cli done = run(args);
    assertThat(done.code()).as(done.err()).isZero();
    return done;
  }

  /** Runs a command that must be refused with a one-line message, and returns the message. */
  public static String refused(Object... args) {
    Cli done = run(args);
    assertThat(done.code()).as(done.err()).isEqualTo(2);
    assertThat(done.out()).isEmpty();
    assertThat(done.err()).doesNotContain("Exception").doesNotContain("\tat ");
    return done.err();
  }

  /** The rows of a result table. */
  public static List<Map<String, String>> rows(Path csv) throws IOException {
    try (Reader reader = Files.newBufferedReader(csv)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).stream()
          .map(CSVRecord::toMap)
          .toList();
    }
  }
}
