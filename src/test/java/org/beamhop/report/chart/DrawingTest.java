package org.beamhop.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

class DrawingTest {
  @Test
  void imageIoReadsBackEveryPixel() throws IOException {
    int[] pixels = new Random(1).ints(37 * 11).map(pixel -> pixel | 0xff000000).toArray();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.encode(pixels, 37, 11)));
    assertThat(image.getRGB(0, 0, 37, 11, null, 0, 37)).isEqualTo(pixels);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void addedMarksLandWhereXChartPutsItsOwn(boolean log) {
    Axis axis = new Axis("", log, 0.5, 300, List.of());
    Plot plot = new Plot(400, 300, axis, axis);
    XYSeries dot = plot.chart.addSeries("dot", new double[] {40}, new double[] {90});
    dot.setMarker(SeriesMarkers.CIRCLE);
    dot.setMarkerColor(Color.RED);
    BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    plot.paint(image.createGraphics());

    assertThat(image.getRGB((int) plot.x(40), (int) plot.y(90))).isEqualTo(Color.RED.getRGB());
  }

  @Test
  void svgPathsAreStepsBetweenRoundedPointsInsideTheirClip() {
    byte[] svg =
        Svg.encode(
            g -> {
              g.translate(10, 0);
              g.setClip(0, 0, 5, 5);
              g.setColor(Plot.colour(0x010203, 0.5));
              g.fill(Marks.diamond(1.004, 2, 0.05));
              g.setClip(null);
              g.draw(new Line2D.Double(-11, 0, 0.5, 20.25));
            },
            30,
            30);

    assertThat(new String(svg, StandardCharsets.UTF_8))
        .containsSubsequence(
            "<clipPath id=\"clip1\"><path d=\"m10 0l5 0 0 5-5 0",
            "<path fill=\"rgb(1,2,3)\" fill-opacity=\".5\" d=\"m10.95 2l.05-.05 .05 .05-.05"
                + " .05z\"/>",
            "</g>",
            "d=\"m-1 0l11.5 20.25\"");
  }

  @Test
  void figuresDrawnSideBySideHaveTheSameSvgBytes() {
    List<double[]> points =
        IntStream.range(0, 500).mapToObj(i -> Series.point(i / 500.0, Math.sin(i))).toList();
    Chart chart =
        new Chart(
            "",
            "",
            Axis.linear("x", 0, 1),
            Axis.linear("y", -1, 1),
            List.of(new Series("s", Series.Style.MEASURED, Palette.BLUE, points)));
    byte[] alone = new ChartDrawing(chart).svg();

    assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> new ChartDrawing(chart).svg()))
        .allMatch(svg -> Arrays.equals(svg, alone));
  }
}
