package org.beamhop.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;

/** Something that paints itself, and so can become an SVG or a PNG file. */
public interface Drawing {
  /** Pixels of the PNG to one unit of the drawing. */
  int SCALE = 2;

  int width();

  int height();

  void paint(Graphics2D g);

  /** The labels and remarks that it writes. */
  List<String> texts();

  /** Those of the texts that have a character which no installed font has. */
  default List<String> illegibleTexts() {
    return texts().stream().filter(text -> !Lettering.canWrite(text)).toList();
  }

  /** Loads what drawing needs: the fonts, the rasteriser and the chart classes. */
  static void rehearse() {
    List<double[]> points = List.of(new double[] {1, 0, 0.1}, new double[] {9, 0, 0.1});
    Drawing drawing =
        new ChartDrawing(
            new Chart(
                "",
                "",
                Axis.linear("Time (s)", 0, 10),
                Axis.ofRows(List.of("wait")),
                List.of(new Series("measured", Series.Style.MEASURED, Palette.BLUE, points))));
    drawing.png();
    drawing.svg();
  }

  default byte[] png() {
    BufferedImage image =
        new BufferedImage(SCALE * width(), SCALE * height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(SCALE, SCALE);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    paintOnWhite(g);
    g.dispose();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    return Png.encode(pixels, image.getWidth(), image.getHeight());
  }

  default byte[] svg() {
    return Svg.encode(this::paintOnWhite, width(), height());
  }

  private void paintOnWhite(Graphics2D g) {
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width(), height());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    paint(g);
  }
}
