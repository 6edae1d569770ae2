package org.beamhop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.Heading;
import org.beamhop.results.summary.StudySummary;
import org.beamhop.testing.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyChartsTest {
  /** A study of every combination, given as "key=a,b". Point i waits 10 + i ms, and f(M) is i. */
  private static JsonObject study(String command, String... axes) {
    List<JsonObject> combinations = List.of(new JsonObject());
    List<String> keys = new ArrayList<>();
    for (String axis : axes) {
      String[] sides = axis.split("=", -1);
      keys.add(sides[0]);
      combinations =
          combinations.stream()
              .flatMap(
                  values ->
                      Stream.of(sides[1].split(",", -1))
                          .map(value -> new JsonObject().putAll(values).put(sides[0], value)))
              .toList();
    }
    List<JsonObject> points = new ArrayList<>();
    for (JsonObject values : combinations) {
      JsonObject summary =
          new JsonObject()
              .put("stable", true)
              .put("loss", 0.02)
              .put("wait_ms", new JsonObject().put("mean", 10 + points.size()).put("ci95", 0.5))
              .put("analytic_ms", new JsonObject().put("paper", points.size()));
      points.add(new JsonObject().put("values", values).put("summary", summary));
    }
    return RecordJson.write(Heading.of(command))
        .put("name", "study")
        .put("varied", keys)
        .put("points", points);
  }

  private static Series named(Chart chart, String name) {
    return chart.series().stream()
        .filter(series -> series.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theNumericKeyWithMostValuesIsTheAxisInOneUnitAndInOrder() {
    Chart chart =
        charts(study("sweep", "payload.beams=2,4", "payload.slot=2ms,500 us,1 ms"))
            .chart(0, Metric.WAIT);

    assertThat(chart.x().label()).isEqualTo("Slot (ms)");
    assertThat(named(chart, "4 beams").points())
        .containsExactly(
            new double[] {0.5, 14, 0.5}, new double[] {1, 15, 0.5}, new double[] {2, 13, 0.5});
    assertThat(named(chart, "f(M), 4 beams").points())
        .extracting(point -> point[1])
        .containsExactly(4.0, 5.0, 3.0);
  }

  @Test
  void neverIsALevelAcrossTheChart() {
    Chart chart = charts(study("replan", "replanning.period=1s,never,2s")).chart(0, Metric.WAIT);
    assertThat(named(chart, "Never re-planned").points())
        .containsExactly(Series.point(1, 11), Series.point(2, 11));
  }

  @Test
  void unstableAndFailedPointsLeaveGapsThatAreExplained() {
    JsonObject study = unstable(study("sweep", "traffic.scale=1,2,3"), 1);
    List<JsonTree> points = new JsonTree(study).list("points", JsonTree.class);

    points.get(2).json().put("summary", null).put("error", "no luck");
    StudyCharts charts = charts(study);

    Chart wait = charts.chart(0, Metric.WAIT);
    assertThat(named(wait, "Measured").points())
        .extracting(point -> point[1])
        .containsExactly(10.0, Double.NaN, Double.NaN);
    assertThat(wait.remark()).contains("Unstable", "Failed: 1 of 3");
    assertThat(named(charts.chart(0, Metric.ALL.get(1)), "Measured").points())
        .extracting(point -> point[1])
        .containsExactly(2.0, 2.0, Double.NaN);
  }

  private static JsonObject unstable(JsonObject study, int... indices) {
    List<JsonTree> points = new JsonTree(study).list("points", JsonTree.class);
    for (int index : indices) {
      points.get(index).child("summary").json().put("stable", false);
    }
    return study;
  }

  private static List<Series> unstableMarks(Chart chart) {
    return chart.series().stream().filter(one -> one.style() == Series.Style.UNSTABLE).toList();
  }

  @Test
  void unstablePointsAreMarkedInALaneForEachLineAndALineOfThemKeepsItsName() {
    StudyCharts charts =
        charts(unstable(study("sweep", "planner.name=a,b,c", "traffic.scale=1,2"), 1, 4, 5));

    List<Series> marks = unstableMarks(charts.chart(0, Metric.WAIT));
    assertThat(marks).extracting(Series::listed).containsExactly(false, true, true);
    assertThat(marks.get(0).points()).containsExactly(Series.point(2, 0));
    assertThat(marks.get(1).points()).containsExactly(Series.point(1, 1), Series.point(2, 1));
    assertThat(marks.get(1).name()).isEqualTo("c");
    assertThat(marks.get(1).colour()).isEqualTo(Palette.series(2));
    assertThat(unstableMarks(charts.chart(0, Metric.ALL.get(1)))).isEmpty();
  }

  @Test
  void unstableRowsAndLevelsAreMarkedToo() {
    Chart rows = charts(unstable(study("sweep", "planner.name=a,b"), 1)).chart(0, Metric.WAIT);
    assertThat(unstableMarks(rows).get(0).points())
        .containsExactly(Series.point(rows.x().max(), 1));

    Chart level =
        charts(unstable(study("replan", "replanning.period=1s,2s,never"), 2)).chart(0, Metric.WAIT);
    assertThat(unstableMarks(level))
        .extracting(Series::name)
        .containsExactly("Never re-planned: unstable");
  }

  @Test
  void valuesThatWouldReadTheSameKeepTheirOwnLines() {
    assertThat(
            charts(study("sweep", "replanning.repair=true,yes")).chart(0, Metric.WAIT).y().rows())
        .containsExactly("Repair: true", "Repair: yes");
  }

  @Test
  void manyLinesAreDealtIntoPanelsWithNoColourTwice() {
    List<Panel> panels =
        charts(
                study(
                    "sweep",
                    "users.count=1,2,3",
                    "planner.name=a,b,c,d",
                    "scheduler.name=p,q,r,s,t,u"))
            .panels();
    assertThat(panels).extracting(Panel::title).containsExactly("a", "b", "c", "d");
    assertThat(panels.get(3).lines().keySet()).containsExactly("p", "q", "r", "s", "t", "u");

    assertThat(charts(study("sweep", "users.count=1,2", "seed=1,2,3,4,5,6,7,8,9,10")).panels())
        .extracting(panel -> panel.lines().size())
        .containsExactly(8, 2);
  }

  @Test
  void keysThatAreNoQuantitiesMakeRows() {
    Chart chart =
        charts(study("sweep", "planner.name=a,b", "payload.power=20 dBW,50 W"))
            .chart(0, Metric.WAIT);
    assertThat(chart.y().rows()).hasSize(4).startsWith("a, payload power 20 dBW");
    assertThat(named(chart, "Measured").points().get(3)).containsExactly(13, 3, 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "sweep,",
    "validate,",
    "replan,replanning.period=never",
    "validate,traffic.rate=0;5;1e3",
    "sweep,orbit.over.lat=-30;0"
  })
  void oddStudiesAreDrawn(String command, String axis, @TempDir Path folder) throws IOException {
    JsonFiles.write(
        folder.resolve("summary.json"),
        axis == null ? study(command) : study(command, axis.replace(';', ',')));
    Files.writeString(folder.resolve("scenario.yaml"), "format: 1\n");
    Report.write(folder);

    assertThat(Fixture.names(folder.resolve("figures")))
        .containsExactly(
            command + "-loss.png",
            command + "-loss.svg",
            command + "-wait.png",
            command + "-wait.svg");
  }

  private static StudyCharts charts(JsonObject study) {
    return new StudyCharts(RecordJson.read(study, StudySummary.class));
  }
}
