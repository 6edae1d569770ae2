package org.beamhop.report.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class CsvCursorTest {
  private static CsvCursor cursor(String text, int bufferBytes) {
    return new CsvCursor(new ByteArrayInputStream(text.getBytes(UTF_8)), bufferBytes);
  }

  @Test
  void readsWhatCommonsCsvWritesWhereverTheBufferEnds() throws IOException {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "12", ",", "\"", "\n", "\r", " ", "é", "😀");
    for (int trial = 0; trial < 500; trial++) {
      List<List<String>> rows = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (int row = 0; row < 4; row++) {
        List<String> cells = new ArrayList<>();
        for (int left = random.nextInt(20); left >= 0; left--) {
          cells.add(
              random
                  .ints(random.nextInt(4), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining()));
        }
        rows.add(cells);
        text.append(CSVFormat.DEFAULT.format(cells.toArray()));
        text.append(List.of("\n", "\r\n", "\n\n", "").get(random.nextInt(row == 3 ? 4 : 3)));
      }
      CsvCursor cursor = cursor(text.toString(), 1 + random.nextInt(64));
      List<List<String>> read = new ArrayList<>();
      while (cursor.advance()) {
        read.add(IntStream.range(0, cursor.size()).mapToObj(cursor::text).toList());
      }
      assertThat(read).isEqualTo(rows);
    }
  }

  @Test
  void numbersAreThoseOfTheStandardParser() throws IOException {
    Random random = new Random(2);
    List<String> numbers = new ArrayList<>(List.of("-0", "1e3", ".5", "5.", "+2"));
    for (int i = 0; i < 5_000; i++) {
      numbers.add(
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
              .toPlainString());
    }
    CsvCursor cursor = cursor(String.join(",", numbers) + "\n-,.,1.2.3,x,", 64);

    assertThat(cursor.advance()).isTrue();
    assertThat(IntStream.range(0, cursor.size()).mapToObj(cursor::number).toList())
        .isEqualTo(numbers.stream().map(Double::valueOf).toList());
    assertThat(cursor.advance()).isTrue();
    assertThat(IntStream.range(0, 5).mapToObj(cursor::number)).allMatch(number -> number.isNaN());
  }

  @Test
  void anOpenQuoteAndBytesThatAreNotUtf8AreRefused() {
    assertThatThrownBy(cursor("a,\"b\nc", 4)::advance).hasMessageContaining("never closed");
    assertThatThrownBy(new CsvCursor(new ByteArrayInputStream(new byte[] {'a', -23}), 4)::advance)
        .isInstanceOf(CharacterCodingException.class);
  }
}
