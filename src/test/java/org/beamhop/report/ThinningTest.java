package org.beamhop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Series;
import org.beamhop.report.map.SatelliteHistories;
import org.beamhop.report.map.StoredTrack;
import org.beamhop.report.map.UserHistories;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.summary.RunSummary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinningTest {
  @TempDir Path folder;

  @BeforeEach
  void copyFixture() throws IOException {
    Fixture.copyTo(folder);
  }

  private void fill(String name, int rows, IntFunction<String> row) throws IOException {
    StringBuilder text = new StringBuilder(Files.readAllLines(folder.resolve(name)).get(0) + "\n");
    IntStream.range(0, rows).forEach(i -> text.append(row.apply(i)).append('\n'));
    Files.writeString(folder.resolve(name), text);
  }

  private void fillUsers(int count) throws IOException {
    fill(
        "users.csv",
        count,
        i -> "u" + i + ",32.123456,119.123456,0.123456,15,14,1,12.345678,15.678901,150,0.5,0,17,");
  }

  @Test
  void aLargeRunFitsInTenMegabytesAndSaysWhatWasLeftOut() throws IOException {
    List<String> story = List.of("enter", "stranded", "recovered", "leave");
    fillUsers(50_000);
    fill(
        "events.csv",
        200_000,
        i -> i / 64.0 + ",u" + i / 4 + "," + story.get(i % 4) + ",satellite");
    fill(
        "plans.csv",
        140_000,
        i ->
            i / 40 + ",satellite," + (i % 40 + 1) + ",32.123456,119.123456,99.123,250,25,1265.415");
    Report.write(folder);

    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(10_000_000);
    assertThat(Fixture.pageData(folder).list("thinning", String.class))
        .satisfiesExactly(
            users -> assertThat(users).contains("1 user in 2 (25,000 of 50,000)"),
            plans -> assertThat(plans).contains("1 plan in 2"));
  }

  @Test
  void tooManyEventsThinTheUsersAndLeaveEachStoryWhole() throws IOException {
    fillUsers(100);
    fill(
        "events.csv",
        250_000,
        i -> i / 100 + ",u" + i % 100 + (i / 100 % 2 == 0 ? ",enter" : ",leave") + ",satellite");
    StoredResults stored = StoredResults.open(folder);
    UserHistories users = new UserHistories(stored, new SatelliteHistories(stored));

    assertThat(users.shown())
        .allSatisfy(user -> assertThat(user.events()).hasSize(2_500))
        .extracting(UserHistories.UserHistory::id)
        .isEqualTo(IntStream.range(0, 25).mapToObj(i -> "u" + 4 * i).toList());
    assertThat(users.thinning()).singleElement().asString().contains("1 user in 4");
  }

  @Test
  void aWorldOfUsersMakesSmallMaps() throws IOException {
    Random random = new Random(1);
    fill(
        "users.csv",
        20_000,
        i ->
            "u"
                + i
                + ","
                + random.nextInt(5)
                + ","
                + (360 * random.nextDouble() - 180)
                + ",1,9,9,0,"
                + random.nextInt(50)
                + ",1,1,0,0,17,");
    fill("events.csv", 20_000, i -> "0,u" + i + ",enter,satellite");
    Report.write(folder);

    assertThat(Files.size(folder.resolve("figures/map-wait.svg"))).isLessThan(500_000);
    assertThat(ImageIO.read(folder.resolve("figures/map-wait.png").toFile()).getWidth())
        .isEqualTo(1800);
  }

  @Test
  void aFleetsHoppingFollowsTheSatelliteThatIsBusiestAtFirstThroughEverySlot() throws IOException {
    // Each slot has 1,000 rows: one for each of 998 satellites, and two more for s7.
    fill(
        "hopping.csv",
        30_000,
        i ->
            i / 1000
                + ",s"
                + (i % 1000 < 998 ? i % 1000 + ",1" : "7," + (i % 1000 - 996))
                + ",1,8");
    Chart chart = HoppingChart.of(StoredResults.open(folder), 1000);

    assertThat(chart.remark()).isEqualTo("s7, the busiest of 998 satellites in the first 20 slots");
    assertThat(chart.series().get(0).points()).hasSize(90).endsWith(new double[] {30, 3, 0.5});
  }

  @Test
  void hoppingShowsNoMorePositionsThanStayApart() throws IOException {
    fill("hopping.csv", 200, i -> "1,satellite," + (500 + 3 * i) + ",1,8");
    Chart chart = HoppingChart.of(StoredResults.open(folder), 2);

    assertThat(chart.remark()).isEqualTo("The first 80 of the 200 positions lit");
    assertThat(chart.series().get(0).points()).hasSize(80).endsWith(new double[] {1, 80, 0.5});
  }

  @ParameterizedTest
  @CsvSource({"1, false", "4, true"})
  void replansAreMarkedOnlyWhileTheMarksStayApart(int every, boolean marked) throws IOException {
    StoredResults stored = StoredResults.open(folder);
    RunSummary summary = stored.summary(RunSummary.class);
    double stepS = summary.description().durationS() / 240;
    fill(
        "timeline.csv",
        240,
        i -> i * stepS + "," + (i + 1) * stepS + ",1,0,1,0,1,1,0,5,5," + (i % every == 0 ? 1 : 0));
    Chart timeline = RunCharts.of(stored, summary).get(0);

    assertThat(timeline.series().stream().anyMatch(one -> one.style() == Series.Style.TICKS))
        .isEqualTo(marked);
    assertThat(timeline.remark().contains("too frequent to mark: 240 of the 240"))
        .isEqualTo(!marked);
  }

  @Test
  void aThinnedUserTrackKeepsItsEnds() throws IOException {
    fillUsers(1);
    fill("events.csv", 0, i -> "");
    Files.writeString(folder.resolve("user_tracks.csv"), "time_s,user,lat,lon\n");
    fill("user_tracks.csv", 150_002, i -> i + ",u0,1,2");
    StoredResults stored = StoredResults.open(folder);
    UserHistories users = new UserHistories(stored, new SatelliteHistories(stored));

    assertThat(users.shown().iterator().next().track().rows())
        .hasSize(75_002)
        .startsWith(new double[] {0, 1, 2}, new double[] {2, 1, 2})
        .endsWith(new double[] {150_001, 1, 2});
    assertThat(users.thinning()).singleElement().asString().contains("1 point in 2");
  }

  @Test
  void aThinnedTrackKeepsItsEndsAndItsGaps() throws IOException {
    fill("track.csv", 50_000, i -> (i < 30_000 ? i : i + 500) + ",satellite,0,0,1000,500");
    List<List<double[]>> arcs =
        new SatelliteHistories(StoredResults.open(folder))
            .named("satellite").arcs.stream().map(StoredTrack::rows).toList();

    assertThat(arcs.stream().map(arc -> List.of(arc.get(0)[0], arc.get(arc.size() - 1)[0])))
        .containsExactly(List.of(0.0, 29_999.0), List.of(30_500.0, 50_499.0));
    assertThat(arcs.get(0).subList(0, 3))
        .extracting(point -> point[0])
        .containsExactly(0.0, 3.0, 6.0);
  }

  @Test
  void aSatelliteIsBusyOnlyWhileItHasUsers() throws IOException {
    fillUsers(2);
    List<String> events =
        List.of(
            "0,u0,enter,A", "1,u1,enter,A", "2,u0,handover,B", "3,u1,leave,A", "5,u0,handover,A");
    fill("events.csv", events.size(), events::get);
    StoredResults stored = StoredResults.open(folder);
    SatelliteHistories satellites = new SatelliteHistories(stored);
    UserHistories users = new UserHistories(stored, satellites);

    assertThat(satellites.named("A").busy)
        .containsExactly(new double[] {0, 3}, new double[] {5, Double.POSITIVE_INFINITY});
    assertThat(satellites.named("B").busy).containsExactly(new double[] {2, 5});
    assertThat(users.shown())
        .extracting(user -> user.stateAt(4))
        .containsExactly("handover", "leave");
  }
}
