package org.beamhop.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.ground.LatLon;
import org.beamhop.report.chart.Series;
import org.junit.jupiter.api.Test;

class MapLayersTest {
  private static Land land() throws IOException {
    return new Land(Stream.of(new LatLon(0, 0)), 100);
  }

  private static List<String> names(double... sorted) {
    WaitScale scale = new WaitScale(sorted);
    return IntStream.range(0, scale.size()).mapToObj(scale::name).toList();
  }

  @Test
  void circlesAreLeftOutIfTinyAndSampledIfMany() {
    List<double[]> circles = new ArrayList<>(Collections.nCopies(6_000, new double[] {0, 0, 10}));
    circles.add(new double[] {0, 0, 1});
    MapLayers layers = new MapLayers(new PlaneFrame(1000), 0);
    layers.circles("Beam position", Series.Style.DISCS, 0, circles);
    MapScene scene = layers.scene("Title");

    assertThat(scene.remark())
        .isEqualTo(
            "Title. Too small to draw: 1 of 6,001 beam positions. Of the beam positions, 1 in 2 is"
                + " drawn.");
    assertThat(
            scene.layers().get(0).points().stream().filter(point -> Double.isNaN(point[0])).count())
        .isEqualTo(3_000);
  }

  @Test
  void aCircleOnTheDateLineShowsAtBothEdgesOfTheWorld() throws IOException {
    List<double[]> outline = new WorldFrame(land()).outline(new double[] {0, 179, 500}, 24);

    assertThat(outline).anyMatch(point -> point[0] > 170).anyMatch(point -> point[0] < -170);
    assertThat(outline).noneMatch(point -> Math.abs(point[0]) < 170);
  }

  @Test
  void theWorstOfUsersOnOneSpotIsDrawnAndThoseWithNoDeliveryAreOnTop() throws IOException {
    WaitMap map = new WaitMap();
    for (int i = 0; i < 1_000; i++) {
      map.add(0, 0, true, i == 500 ? 900 : 1 + i % 5);
    }
    map.add(1, 1, true, 1);
    map.add(0, 0, true, Double.NaN);
    map.add(0, 1, false, Double.NaN);
    MapScene scene = map.coloured(land(), List.of()).scene().orElseThrow();

    assertThat(scene.layers().stream().filter(layer -> !layer.points().isEmpty()).map(Series::name))
        .containsExactly("No packet offered", "Under 2 ms", "5 ms or more", "No packet delivered");
    assertThat(scene.remark()).contains("the longest is 900 ms", "the worst is drawn");
  }

  @Test
  void aRunWithNoTrafficHasNoMapOfWaits() throws IOException {
    WaitMap map = new WaitMap();
    map.add(0, 0, false, Double.NaN);
    assertThat(map.coloured(land(), List.of()).scene()).isEmpty();
  }

  @Test
  void classesOfWaitLieBetweenRoundNumbers() {
    assertThat(names(0.93, 1.04)).startsWith("Under 0.94 ms", "0.94 to 0.96 ms").hasSize(7);
    assertThat(names(1, 1e7)).startsWith("Under 10 ms", "10 to 100 ms").hasSize(7);
    assertThat(names(4, 4)).containsExactly("Packets delivered");
  }
}
