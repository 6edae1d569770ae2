package org.beamhop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** An XChart plot in the figures' style, with what is needed to draw more marks onto it. */
public final class Plot {

  public final XYChart chart;
  private final Axis x;
  private final Axis y;
  private double left;
  private double right;
  private double top;
  private double bottom;

  public Plot(int width, int height, Axis x, Axis y) {
    this.x = x;
    this.y = y;
    chart = new XYChart(width, height);
    chart.setXAxisTitle(x.label());
    chart.setYAxisTitle(y.label());
    style(chart.getStyler());
    // XChart needs a series, and would put the ticks on its points if they were evenly spaced.
    XYSeries frame = chart.addSeries("frame", uneven(x), uneven(y));
    frame.setLineStyle(SeriesLines.NONE);
    frame.setMarker(SeriesMarkers.NONE);
  }

  private static double[] uneven(Axis axis) {
    return new double[] {axis.min(), 0.99 * axis.min() + 0.01 * axis.max(), axis.max()};
  }

  private void style(XYStyler style) {
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(Color.WHITE);
    style.setPlotBackgroundColor(Color.WHITE);
    style.setChartFontColor(new Color(Palette.INK));
    style.setChartTitleVisible(false);
    style.setLegendVisible(false);
    style.setChartPadding(12);
    style.setPlotMargin(0);
    // At exactly 1, XChart leaves out a tick on the edge.
    style.setPlotContentSize(0.999);
    style.setPlotBorderColor(new Color(Palette.GREY));
    style.setPlotGridLinesColor(new Color(0xe6eaee));
    style.setPlotGridLinesStroke(new BasicStroke(0.8f));
    style.setPlotTicksMarksVisible(false);
    style.setAxisTicksLineVisible(false);
    style.setAxisTickMarksColor(new Color(Palette.GREY));
    style.setAxisTickLabelsColor(new Color(Palette.INK));
    style.setAxisTickLabelsFont(Lettering.FONT);
    style.setAxisTitleFont(Lettering.FONT.deriveFont(14f));
    style.setMarkerSize(7);
    style.setDecimalPattern("#,##0.#########");
    style.setXAxisTickMarkSpacingHint(95);
    style.setXAxisLogarithmic(x.log());
    style.setYAxisLogarithmic(y.log());
    style.setXAxisMin(x.min());
    style.setXAxisMax(x.max());
    style.setYAxisMin(y.min());
    style.setYAxisMax(y.max());
    style.setYAxisTicksVisible(y.rows().isEmpty());
    style.setYAxisTitleVisible(y.rows().isEmpty());
    style.setPlotGridHorizontalLinesVisible(y.rows().isEmpty());
  }

  /** Paints the axes and XChart's own series. Only then are {@link #x} and {@link #y} known. */
  public void paint(Graphics2D g) {
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    left = chart.getScreenXFromChart(x.min());
    right = chart.getScreenXFromChart(x.max());
    bottom = chart.getScreenYFromChart(y.min());
    top = chart.getScreenYFromChart(y.max());
    for (BigDecimal tick : betweenDecades(x)) {
      String label = tickLabel(tick);
      Lettering.write(g, label, x(tick.doubleValue()) - Lettering.width(label) / 2, bottom + 12);
    }
    for (BigDecimal tick : betweenDecades(y)) {
      String label = tickLabel(tick);
      Lettering.write(g, label, left - 8 - Lettering.width(label), y(tick.doubleValue()));
    }
  }

  /** XChart labels only the powers of ten, so a short logarithmic axis gets the twos and fives. */
  private static List<BigDecimal> betweenDecades(Axis axis) {
    if (!axis.log() || axis.max() > 500 * axis.min()) {
      return List.of();
    }
    int first = (int) Math.floor(Math.log10(axis.min()));
    return IntStream.rangeClosed(first, first + 3)
        .boxed()
        .flatMap(power -> Stream.of(BigDecimal.valueOf(2, -power), BigDecimal.valueOf(5, -power)))
        .filter(tick -> tick.doubleValue() > axis.min() && tick.doubleValue() < axis.max())
        .toList();
  }

  private static String tickLabel(BigDecimal tick) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, tick.scale()) + "f", tick);
  }

  public Rectangle2D area() {
    return new Rectangle2D.Double(left, top, right - left, bottom - top);
  }

  /** Where a value is drawn. Hundredths of a unit are exact enough, and keep the SVG short. */
  public double x(double value) {
    return Math.rint(100 * (left + (right - left) * share(x, value))) / 100;
  }

  public double y(double value) {
    double share = y.rows().isEmpty() ? share(y, value) : 1 - share(y, value);
    return Math.rint(100 * (bottom + (top - bottom) * share)) / 100;
  }

  private static double share(Axis axis, double value) {
    return axis.log()
        ? Math.log(Math.max(value, axis.min()) / axis.min()) / Math.log(axis.max() / axis.min())
        : (value - axis.min()) / (axis.max() - axis.min());
  }

  public static Color colour(int rgb, double opacity) {
    return new Color((int) (255 * opacity) << 24 | rgb, true);
  }

  public static Shape dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
