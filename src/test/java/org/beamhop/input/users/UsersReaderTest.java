package org.beamhop.input.users;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamhop.input.Samples.assertRefused;
import static org.beamhop.input.Samples.file;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.beamhop.input.Samples;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.users.UsersFile.UserRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsersReaderTest {
  private static UsersFile read(String text) {
    return UsersReader.read(file(text), Map.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon\n52.5,13.25\n-33.125,-70.75",
        "Longitude;Latitude\n13,25;52,5\n-70,75;-33,125\n",
        "latitude_deg\tnote\tlng\n52.5\t\"big\" one\t13.25\n-33.125\t\t289.25\n",
        "Lat. (°N) | Long. (°E)\n+52.5 | 13.25\n−33.125\u00A0 | −70.75\n",
        "sep=;\nlat;lon;;\n52.5;13.25;;\n;;;\n\n-33.125;-70.75;;\n",
        "Sites by latitude and longitude\n\"May\n\nlat,lon\n52.5,13.25\n-33.125,-70.75\n",
        "Coordinates\nlat,lon\ndeg,deg\n52.5,13.25\nlat,lon\n-33.125,-70.75\n",
        "# lon,lat\nlat,lon\n52.5,13.25\n# the south\n-33.125,-70.75\n",
        "# lat lon\n 5.25e+01   1.325e+01\n-3.3125e+01\t-7.075e+01\n",
        "note,\"Latitude\n"
            + "(deg)\",lon\n"
            + "\"a, \"\"b\"\"\n"
            + "c\", \"52.5\" ,13.25\n"
            + ",-33.125,=\"-70.75\"\n",
        "\"lat,lon\"\n\"52.5,13.25\"\n\"(-33.125, -70.75)\"\n",
        "name;lon/lat\nx;13,25 52,5\ny;-70,75, -33,125\n",
        "name;Coordinates\nx;52°30'N 13°15'E\ny;W 70 45, S 33 7 30\n",
        "WKT,name\nPOINT (13.25 52.5),x\nPOINT(-70.75 -33.125),y\n",
        "lat,lon\n52°30'00\"N,13° 15′ E\n33º07’30”S,W70.75\n",
        "lat,NS,lon,EW\n52.5,N,13.25,E\n33.125,S,70.75,W",
        "Lat N/S,Latitude,Long E/W,Longitude\nn,52.5,e,13.25\ns,-33.125,w,70.75",
        "GPSLatitude,GPSLongitude,GPSLatitudeRef,GPSLongitudeRef\n"
            + "52.5,13.25,North,East\n"
            + "33.125,70.75,South,West",
        "lat,lon,BS\n-,-,-\n52.5,13.25,1\n-33.125,-70.75,2",
        "lat,a,lon,b\n52.5,N,13.25,E\n33.125,S,70.75,W",
        "lat,,lon,\n52.5,N,13.25,E\n33.125,S,70.75,W",
        "lat_deg,lat_min,lat_sec,lon_deg,lon_min\n52,30,0,13,15\n-33,7,30,-70,45",
        "lat_d,lat_m,lat_s,lat_h,lon_d,lon_m,lon_s,lon_h\n52,30,,N,13,15,0,E\n33,7,30,S,70,45,0,W",
        "Latitude;Min;;Longitude;Min;\n52;30;N;13;15;E\n33;7,5;S;70;45;W",
        "Latitude,,,Longitude,,\ndeg,min,sec,deg,min,sec\n52,30,0,13,15,0\n-33,7,30,-70,45,0",
        "lat,lon,lat_min,lat_max,active\n52.5,13.25,50,54,N\n-33.125,-70.75,-35,-30,N",
        "lat,Longitude (°W)\n52.5,346.75\n-33.125,70.75",
        "lat,lon\n°N,degrees_west\n52.5,346.75\n-33.125,70.75",
        "lat,lon,crs\n52.5,13.25,EPSG:4326\n-33.125,-70.75,WGS 84",
        "lat,lon\n52:30,13d15m00s\n-33 07 30,70°45.0'w\n",
      })
  void readsTheSameUsersHoweverTheyAreSaved(String text) {
    assertThat(read(text).rows())
        .containsExactly(
            new UserRow("1", 52.5, 13.25, NaN, false, NaN),
            new UserRow("2", -33.125, -70.75, NaN, false, NaN));
    assertThat(read(text).planar()).isFalse();
    assertThat(read(text).reading().warnings()).isEmpty();
  }

  @Test
  void keepsTheSignOfLessThanADegreeAndWrapsLongitudesExactly() {
    assertThat(read("lat,lon\n-0°30',350.1").rows())
        .containsExactly(new UserRow("1", -0.5, -9.9, NaN, false, NaN));
  }

  @Test
  void readsPlanarUsersWithIdsAndRates() {
    UsersFile users = read("ID,Rate (packets/s),y_km,x [km]\n007,120.322,2,-1.5\nb,,4,3\n");
    assertThat(users.planar()).isTrue();
    assertThat(users.rows())
        .containsExactly(
            new UserRow("007", -1.5, 2, 120.322, false, NaN),
            new UserRow("b", 3, 4, NaN, false, NaN));
    assertThat(users.reading().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1;1,234|2,5|1.234|0",
        "1;1,234|2.5|1234|0",
        "1;1.234|2,5|1234|0",
        "1;1.234|2|1.234|0",
        "1,5;1,234|2|1.234|0",
        "1.5;1,234|2|1234|1",
        "1,5;1.234|2|1234|1",
        "1;1.234,5|2|1234.5|0",
        "1;1 234,5|2|1234.5|0",
        "1;1'234.5|2|1234.5|0",
        "1;1,23,456|2|123456|0"
      })
  void settlesThousandsByTheRestOfTheFile(String first, String second, double rate, int warnings) {
    UsersFile users = read("lon;lat;rate\n0;" + first + "\n0;1;" + second);
    assertThat(users.rows().get(0).rate()).isEqualTo(rate);
    assertThat(users.reading().warnings()).hasSize(warnings);
  }

  @Test
  void keepsUsersThatOnlyLookLikeCommentsOrTotals() {
    assertThat(read("id,lat,lon\n#1,1,2\n#2,1,2").rows())
        .extracting(UserRow::id)
        .containsExactly("#1", "#2");
    assertThat(read("id,lat,lon\na,1,2\nTotal,1,2\nb,1,2").rows())
        .extracting(UserRow::id)
        .containsExactly("a", "Total", "b");
  }

  @Test
  void followsAMappingAndSuffixesRepeatedNames() {
    InputFile file = file("Name,N,E,lat,pop\nA,1,2,9,10\nA,3,4,9,-99\nA (2),5,6,9,\n");
    UsersFile users =
        UsersReader.read(file, Map.of("id", "name", "lat", "N", "lon", "E", "weight", "pop"));
    assertThat(users.rows())
        .containsExactly(
            new UserRow("A", 1, 2, NaN, false, 10),
            new UserRow("A (3)", 3, 4, NaN, false, 0),
            new UserRow("A (2)", 5, 6, NaN, false, 0));
    assertThat(users.reading().warnings())
        .containsExactly(
            "f: 1 repeated name got a suffix, as in \"A (3)\"",
            "f: \"pop\" is blank or negative for 2 users, at lines 3, 4; that counts as 0");
  }

  @Test
  void refusesMappingsThatDoNotFit() {
    InputFile file = file("lat,lon,population\n1,2,0\n");
    assertRefused(() -> UsersReader.read(file, Map.of("lta", "x")), "did you mean \"lat\"");
    assertRefused(
        () -> UsersReader.read(file, Map.of("weight", "populaton")), "did you mean \"population\"");
    assertRefused(() -> UsersReader.read(file, Map.of("weight", "population")), "above 0");
  }

  @Test
  void warnsOfAnAssumedCodePageOnlyWhereIdsShowIt() {
    Charset polish = Charset.forName("windows-1250");
    InputFile file = file("id,lat,lon\nŁódź,1,2".getBytes(polish));
    assertThat(UsersReader.read(file, Map.of()).reading().warnings())
        .singleElement()
        .asString()
        .contains("users.encoding");
    UsersFile told = UsersReader.read(file.withEncoding("windows-1250"), Map.of());
    assertThat(told.rows()).extracting(UserRow::id).containsExactly("Łódź");
    assertThat(told.reading().warnings()).isEmpty();
    assertThat(
            UsersReader.read(file("town,lat,lon\nŁódź,1,2".getBytes(polish)), Map.of())
                .reading()
                .warnings())
        .isEmpty();
  }

  @Test
  void readsGeoJsonLongitudeFirst() {
    assertThat(read(Samples.GEOJSON).rows())
        .containsExactly(
            new UserRow("a", 52.5, 13.25, 120.322, false, NaN),
            new UserRow("b", -33.125, -70.75, NaN, false, NaN));
  }

  @Test
  void readsGeoNamesAsDownloadedAndAsSavedAgain() {
    String saved = Samples.GEONAMES.replace("\"", "").replace('\t', ';');
    for (String text : List.of(Samples.GEONAMES, saved)) {
      assertThat(UsersReader.read(file(text), Map.of("weight", "population")).rows())
          .containsExactly(new UserRow("17", 52.5, 13.25, NaN, false, 15853));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demand_mbps¦2.5",
        "Demand (kbit/s)¦2500",
        "DemandMbps¦2.5",
        "Rate [Gb/s]¦0.0025",
        "throughput_MBps¦0.3125",
        "Traffic in Mbit per second¦2.5",
        "bitrate_bps¦2500000",
        "Mbps¦2.5",
        "rate¦Mbit/s¦2.5",
        "demand¦[kbps]¦2500",
        "rate¦2.5 Mbit/s",
        "demand¦2500kbps",
        "rate (kbit/s)¦2.5 megabits/sec",
        "rate;unit¦2.5;Mbit/s",
        "demand;demand_unit¦312.5;kB/s",
        "rate;¦2.5;Mbps"
      })
  void readsDemandAsABitRateWhereverItsUnitIs(String lines) {
    String[] cells = lines.split("¦");
    UsersFile users =
        read(
            "lat;lon;"
                + cells[0]
                + (cells.length == 3 ? "\n;;" + cells[1] : "")
                + "\n1;2;"
                + cells[cells.length - 1]);
    assertThat(users.rows()).containsExactly(new UserRow("1", 1, 2, 2.5e6, true, NaN));
    assertThat(users.reading().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,Thornby,52.1,4.3,9\n1,New Quillon,48.2,2.9,7",
        "0\tThornby\t52.1\t4.3\t9\n1\tNew Quillon\t48.2\t2.9\t7",
        "0, Thornby, 52.1, 4.3, 9\n1, New Quillon, 48.2, 2.9, 7",
        "Stations\n0;Thornby;52,1;4,3;9\n1;New Quillon;48,2;2,9;7",
        "# list\n0 Thornby 52.1N 4.3E 9\n1 \"New Quillon\" 48.2N 2.9E 7",
        "n,town,north,east,need\n0,Thornby,52.1,4.3,9\n1,New Quillon,48.2,2.9,7"
      })
  void takesColumnsByNumberWithOrWithoutAHeader(String text) {
    UsersFile users =
        UsersReader.read(file(text), Map.of("id", "2", "lat", "3", "lon", "4", "rate", "5 kbit/s"));
    assertThat(users.rows())
        .containsExactly(
            new UserRow("Thornby", 52.1, 4.3, 9e3, true, NaN),
            new UserRow("New Quillon", 48.2, 2.9, 7e3, true, NaN));
    assertThat(users.reading().warnings()).isEmpty();
  }

  @Test
  void aSlipInTheFirstRowDoesNotMakeItAHeader() {
    assertRefused(
        () -> UsersReader.read(file("a,x,4.3\nb,48.2,2.9"), Map.of("lat", "2", "lon", "3")),
        "line 1: latitude \"x\"");
  }

  @Test
  void warnsWhenAChosenRateColumnHasNoUnit() {
    assertThat(
            UsersReader.read(file("lat,lon,need\n1,2,3"), Map.of("rate", "need"))
                .reading()
                .warnings())
        .singleElement()
        .asString()
        .contains("\"need\" gives no unit", "packets/s");
  }

  @Test
  void numbersUsersWhenTheIdIsSwitchedOff() {
    InputFile file = file("ID,when,longitude,latitude\n7,08:00,10.1,54.3\n7,09:00,10.4,54.5");
    assertRefused(() -> UsersReader.read(file, Map.of()), "id=none");
    assertThat(UsersReader.read(file, Map.of("id", "none")).rows())
        .extracting(UserRow::id)
        .containsExactly("1", "2");
  }

  /** The centre is that given by H3's Python binding. */
  @Test
  void placesUsersAtTheCentresOfH3Cells() {
    assertThat(read("h3_index,population\n854c8867fffffff,5\n" + 0x854c8867fffffffL + ",6").rows())
        .hasSize(2)
        .allSatisfy(
            user -> {
              assertThat(user.first()).isCloseTo(19.6936002, within(1e-6));
              assertThat(user.second()).isCloseTo(-71.9428952, within(1e-6));
            });
  }

  @Test
  void convertsRadiansAndMetres() {
    assertThat(read("lat_rad,lon (rad)\n0.5,-1").rows().get(0).first())
        .isCloseTo(Math.toDegrees(0.5), within(1e-12));
    assertThat(
            UsersReader.read(file("x_m,y_m\n1500,20"), Map.of("x_km", "x_m", "y_km", "y_m"))
                .rows()
                .get(0)
                .first())
        .isEqualTo(1.5);
  }

  @Test
  void saysWhatItUsedAndWhatItIgnored() {
    FileReading reading = read("Sites\nid;Latitude;lon;note;demand_kbps\na;1,5;2;x;2500").reading();
    assertThat(reading.line())
        .isEqualTo(
            "f: 1 user (semicolon-separated); id from \"id\", lat from \"Latitude\" in deg, lon"
                + " from \"lon\" in deg, rate from \"demand_kbps\" in kbit/s; ignored \"note\", 1"
                + " line above the table.");
    assertThat(reading.firstRows()).containsExactly("a: lat 1.5, lon 2, 2.5 Mbit/s");
  }

  @Test
  void refusesOneUserTooMany() {
    assertRefused(
        () -> read("x_km,y_km\n" + "1,2\n".repeat(2_000_001)), "limit of 2,000,000 users");
  }
}
