package org.beamhop.input.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamhop.input.Samples.assertRefused;
import static org.beamhop.input.Samples.file;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Map;
import java.util.stream.Stream;
import org.beamhop.input.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the reader of users says when it refuses a file, or has to assume something. */
class UsersMessagesTest {
  private static UsersFile read(String text) {
    return UsersReader.read(file(text), Map.of());
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments(" \n", "f: the file is empty"),
        arguments("lat,lon\n,\n", "no users"),
        arguments("52.5,13.25\n1,2", "no header"),
        arguments("id,latitdue,lon\n1,2,3", "did you mean \"latitdue\"?"),
        arguments("X,Y\n1,2", "degrees or kilometres"),
        arguments("lat,Latitude,lon\n1,2,3", "more than one column could be lat"),
        arguments(
            "lat,lon\n1,2\n\n119,32",
            "line 4: latitude \"119\" is outside -90 to 90; are latitude and longitude swapped?"),
        arguments("lat,lon\n13°E,52°N", "swapped"),
        arguments("lat,NS,lon\n-3,N,1\n3,S,1", "line 2: latitude \"-3\" has \"N\""),
        arguments("lat,NS,lon\n3,S,1\n4,S,1\n3,,1", "line 4: latitude \"3\" has \"\""),
        arguments("lat,lon\n=B2/60,1", "line 2: lat is the formula"),
        arguments("lat,lon,rate\n1,2,5 Mbit/s\n1,2,7", "line 3: rate has no unit here"),
        arguments("lat,lon,rate\n1,2,5 GB/month", "not a number with a unit"),
        arguments("lat,lon,rate (kbps)\n,,Mbit/s\n1,2,5", "line 2: \"rate (kbps)\" is in kbit/s"),
        arguments("h3\n854c8867ffffff0", "line 2: \"854c8867ffffff0\" is not an H3 cell"),
        arguments("Oslo,59.9,10.7,9", "\"59.9\" in column 2"),
        arguments("ncols 2\nnrows 1\n", "users.grid"),
        arguments("\n```json\n{}\n```", "line 2: ```"),
        arguments("lat,lon\n1,361", "line 2: longitude \"361\" is outside"),
        arguments("lat,lon\nNaN,2", "line 2: latitude \"NaN\" is not an angle"),
        arguments("lat,lon\n-33 N,2", "not an angle"),
        arguments("lat,lon\n33°75',2", "not an angle"),
        arguments("lat,lon\n52,5,13,25", "line 2: 4 cells in a table of 2 columns"),
        arguments("n lat lon rate\n1 2 3", "line 2: 3 cells in a table of 4 columns"),
        arguments("n,lat,lon\n\"a\nb\",1,2\nc,,", "line 4: the row with \"c\" has no position"),
        arguments("n,lat,lon\na,1,2\n\"b,1,2\n\"c\",1,2", "line 3: a quoted cell is not closed"),
        arguments("lat,lon\n#N/A,#N/A\n1,2", "line 2: latitude \"#N/A\""),
        arguments("id,lat,lon\na,1,2\nb,1,2\na,1,2", "line 4: the id \"a\" is also that of line 2"),
        arguments("id,lat,lon\n,1,2", "line 2: the id is empty"),
        arguments("lat,lon,rate\n1,2,-3", "line 2: rate is -3"),
        arguments("lat,lon,rate\n1,2,1e999", "too large"),
        arguments("lat,lon,rate\n1,2,5f", "not a number"),
        arguments(
            "lat;lon;rate\n1;2;1,234",
            "line 2: rate is \"1,234\", which is ambiguous; write 1234 or 1.2340"),
        arguments("x_km,y_km\n250000,1", "not metres"),
        arguments("<kml/>", "not read from XML"),
        arguments("lat,lon\n" + "1".repeat(1_000_001), "line 2: longer than the limit"),
        arguments(Samples.GEONAMES + "18\tcut", "line 2: a GeoNames row has 19 cells"),
        arguments(
            Samples.GEOJSON.replace("\"Point\"}", "\"Polygon\"}"),
            "feature 2: the geometry is a \"Polygon\""),
        arguments(
            Samples.GEOJSON.replace("\"b\"", "\"a\""),
            "feature 2: the id \"a\" is also that of feature 1"),
        arguments(
            Samples.GEOJSON.replace("]}\n", "],\"crs\":{\"properties\":{\"name\":\"EPSG:3857\"}}}"),
            "EPSG:3857"),
        arguments(Samples.GEOJSON.replace("]}\n", ""), "line 5: not valid JSON"),
        arguments("{\"features\":[]}", "no users"),
        arguments("[{\"lat\":1,\"lon\":2}]", "must be GeoJSON"),
        arguments("{\"a\":" + "[".repeat(100_000), "limit of 64 levels"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void namesTheRowAndTheCause(String text, String message) {
    assertRefused(() -> read(text), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,lat,lon/a,1,2/Total,1,2|1|line 3: left out the last row",
        "id,lat,lon/a,1,2/#b,1,2|1|left out 1 row starting with #",
        "lat,lon,Demand/1,2,3|1|\"Demand\" is ignored",
        "id,lat,lon/a,1,2/Elm,0,0/Fir,0.0,0|3|2 rows are at exactly 0,0 (lines 3 \"Elm\", 4"
            + " \"Fir\")",
        "id,lat,lon,rate/a,1,2,3/,,,3/Mean rate,,,3|1|line 3: left out the last 2 rows",
        "lat,lon,hemisphere/1,2,SW|1|\"hemisphere\" is ignored",
        "lat,x,y,lon/1,S,a,2|1|\"x\" is ignored; if it gives hemispheres",
        "lat,lat_min,lon/1.5,30,2|1|not in whole degrees",
        "lat,,lon/1,30,2.5|1|column 2 is ignored; if it gives finer parts",
        "lat,lon,need/1,2,5 Mbps|1|\"need\" is ignored",
        "lat,lon,datum/1,2,ED50|1|says \"ED50\"",
        "lat,lon,rate,dl_mbps/1,2,3,4|1|\"dl_mbps\" is ignored",
        "lat,lon,rate,unit/1,2,3,furlongs|1|\"unit\" is ignored",
        "lat,lon,rate/deg,deg,GB a month/1,2,3|1|though it says \"GB a month\"",
        "Rates in Mbps/lat,lon,rate/1,2,3|1|line 1: this mentions Mbps",
        "lat,lon,RATE_MBPS/1,2,3|1|was read as Mbit/s; write MB/s",
        "52.1 4.3 0.0/48.2 2.9 0.0|2|as in SNS3",
        "0,Thornby,52.1,4.3,0/1,Quillon,48.2,2.9,0|2|as in Hypatia",
        "n;position/a;1.5, 2/b;3, 4|2|read as latitude, then longitude"
      })
  void warnsOfWhatItAssumes(String text, int count, String warning) {
    UsersFile users = read(text.replace('/', '\n'));
    assertThat(users.rows()).hasSize(count);
    assertThat(users.reading().warnings()).singleElement().asString().contains(warning);
  }
}
