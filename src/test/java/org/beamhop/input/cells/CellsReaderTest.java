package org.beamhop.input.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamhop.input.Samples.assertRefused;

import java.nio.charset.Charset;
import java.util.Map;
import org.beamhop.input.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsReaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"0", "5001", "1e999", "-1e999"})
  void refusesARadiusOutOfRange(String radius) {
    assertRefused(
        () -> CellsReader.read(Samples.file("lat,lon,radius\n1,2," + radius), Map.of()),
        "line 2",
        "from 1 m to 5,000 km");
  }

  @Test
  void warnsOfANameInAnAssumedCodePage() {
    byte[] bytes = "id,lat,lon\nŁódź,1,2".getBytes(Charset.forName("windows-1250"));
    assertThat(CellsReader.read(Samples.file(bytes), Map.of()).centres().reading().warnings())
        .singleElement()
        .asString()
        .contains("not UTF-8");
  }
}
