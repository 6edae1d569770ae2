package org.beamhop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A {@link Chart} as a figure. XChart draws the axes and lines; marks that it lacks go on top. */
public final class ChartDrawing implements Drawing {
  private static final int WIDTH = 720;
  private static final int RIGHT_MARGIN = 12;
  private static final int LANE = 13;
  private static final int LANE_GROUND = 0xf1f3f5;

  /** More dots than this in a series are drawn small. */
  private static final int MOST_LARGE_DOTS = 100;

  private final Chart chart;
  private final Legend legend;
  private final List<String> rows;
  private final int rowsWidth;
  private final int lanesHeight;
  private final Plot plot;

  public ChartDrawing(Chart chart) {
    this.chart = chart;
    legend = new Legend(chart.remark(), chart.series(), WIDTH, chart.hasRows());
    lanesHeight = LANE * chart.lanes();
    rows = chart.y().rows().stream().map(row -> Lettering.fitted(row, 0.45 * WIDTH)).toList();
    rowsWidth = (int) rows.stream().mapToDouble(row -> Lettering.width(row) + 14).max().orElse(0);
    int height = chart.hasRows() ? 70 + (rows.size() > 8 ? 24 : 38) * rows.size() : 390;
    plot = new Plot(WIDTH - rowsWidth - RIGHT_MARGIN, height, chart.x(), chart.y());
    for (Series series : chart.series()) {
      if (series.style() == Series.Style.LINE || series.style() == Series.Style.MEASURED) {
        addLine(series);
      }
    }
  }

  private void addLine(Series series) {
    List<double[]> points =
        series.points().stream().filter(point -> fits(chart.x(), point[0])).toList();
    if (points.stream().noneMatch(point -> fits(chart.y(), point[1]))) {
      return;
    }
    XYSeries line =
        plot.chart.addSeries(
            Integer.toString(plot.chart.getSeriesMap().size()),
            points.stream().mapToDouble(point -> point[0]).toArray(),
            points.stream()
                .mapToDouble(point -> fits(chart.y(), point[1]) ? point[1] : Double.NaN)
                .toArray());
    line.setLineColor(new Color(series.colour()));
    line.setLineStyle(stroke(series.style()));
    line.setMarker(SeriesMarkers.NONE);
  }

  private static boolean fits(Axis axis, double value) {
    return Double.isFinite(value) && (!axis.log() || value > 0);
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return legend.height() + lanesHeight + plot.chart.getHeight();
  }

  @Override
  public List<String> texts() {
    return Stream.of(legend.texts(), rows, List.of(chart.x().label(), chart.y().label()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void paint(Graphics2D g) {
    legend.paint(g);
    g.translate(rowsWidth, legend.height() + lanesHeight);
    plot.paint(g);
    Rectangle2D area = plot.area();
    for (int row = 0; row < rows.size(); row++) {
      Lettering.write(
          g, rows.get(row), area.getX() - 8 - Lettering.width(rows.get(row)), plot.y(row));
    }
    unstable(g);
    g.setClip(area);
    for (Series series : chart.series()) {
      g.setColor(new Color(series.colour()));
      g.setStroke(stroke(series.style()));
      if (series.style() == Series.Style.MEASURED) {
        band(g, series);
      }
      if (series.style() == Series.Style.MEASURED || series.style() == Series.Style.DOTS) {
        dots(g, series);
        continue;
      }
      Path2D filled = new Path2D.Double();
      Path2D stroked = new Path2D.Double();
      boolean joined = false;
      for (double[] point : series.points()) {
        boolean fits = fits(chart.x(), point[0]) && (!series.usesY() || fits(chart.y(), point[1]));
        if (fits) {
          mark(series.style(), point, joined, filled, stroked);
        }
        joined = fits;
      }
      if (filled.getCurrentPoint() != null) {
        g.fill(filled);
      }
      if (stroked.getCurrentPoint() != null) {
        g.draw(stroked);
      }
    }
  }

  private void mark(
      Series.Style style, double[] point, boolean joined, Path2D filled, Path2D stroked) {
    Rectangle2D area = plot.area();
    double x = plot.x(point[0]);
    double y = plot.y(point[1]);
    double halfWidth = point[2] > 0 ? point[2] : 0;
    double from = plot.x(point[0] - halfWidth);
    double to = plot.x(point[0] + halfWidth);
    switch (style) {
      // XChart restarts the dashes at every point, which makes a dense line look solid.
      case DASHED, DOTTED -> {
        if (joined) {
          stroked.lineTo(x, y);
        } else {
          stroked.moveTo(x, y);
        }
      }
      case DIAMONDS -> stroked.append(Marks.diamond(x, y, 6), false);
      case BARS ->
          filled.append(new Rectangle2D.Double(area.getX(), y - 11, x - area.getX(), 22), false);
      case CELLS -> {
        double pitch = y - plot.y(point[1] + 1);
        double height = pitch - Math.max(1, 0.2 * pitch);
        double gap = Math.min(1.5, 0.25 * (to - from));
        filled.append(
            new Rectangle2D.Double(from + gap / 2, y - height / 2, to - from - gap, height), false);
      }
      case TICKS ->
          stroked.append(new Line2D.Double(x, area.getMaxY() - 8, x, area.getMaxY()), false);
      case RULES -> stroked.append(new Line2D.Double(x, area.getY(), x, area.getMaxY()), false);
      default -> {}
    }
  }

  /** Marks the unstable points: in lanes above the plot, or at the ends of their rows. */
  private void unstable(Graphics2D g) {
    Rectangle2D area = plot.area();
    double top = area.getY() - lanesHeight - 5;
    if (lanesHeight > 0) {
      g.setColor(new Color(LANE_GROUND));
      g.fill(new Rectangle2D.Double(area.getX(), top, area.getWidth(), lanesHeight + 2));
    }
    for (Series series : chart.series()) {
      for (double[] point : series.points()) {
        if (series.style() == Series.Style.UNSTABLE && Double.isFinite(point[0])) {
          g.setColor(new Color(series.colour()));
          g.fill(
              chart.hasRows()
                  ? Marks.arrowhead(area.getMaxX() + 9, plot.y(point[1]), false)
                  : Marks.arrowhead(plot.x(point[0]), top + 1 + LANE * (point[1] + 0.5), true));
        }
      }
    }
  }

  /** Draws a series' dots, small enough to stay apart, and the intervals that no band shows. */
  private void dots(Graphics2D g, Series series) {
    boolean onLine = series.style() == Series.Style.MEASURED;
    List<double[]> points = series.points();
    List<double[]> centres = new ArrayList<>();
    Path2D whiskers = new Path2D.Double();
    double radius = points.size() > MOST_LARGE_DOTS ? 1.6 : onLine ? 3.3 : 3.8;
    for (int i = 0; i < points.size(); i++) {
      double[] point = points.get(i);
      if (!fits(chart.x(), point[0]) || !fits(chart.y(), point[1])) {
        continue;
      }
      double x = plot.x(point[0]);
      double y = plot.y(point[1]);
      if (onLine && !centres.isEmpty()) {
        double[] last = centres.get(centres.size() - 1);
        radius = Math.min(radius, Math.max(1.6, 0.35 * Math.hypot(x - last[0], y - last[1])));
      }
      centres.add(new double[] {x, y});
      double half = point[2];
      if (half > 0 && !onLine && plot.x(point[0] + half) - x > radius) {
        whiskers.append(
            Marks.whisker(plot.x(point[0] - half), y, plot.x(point[0] + half), y), false);
      } else if (half > 0 && onLine && !hasInterval(points, i - 1) && !hasInterval(points, i + 1)) {
        whiskers.append(
            Marks.whisker(x, plot.y(point[1] - half), x, plot.y(point[1] + half)), false);
      }
    }
    g.setColor(new Color(series.colour()));
    g.setStroke(new BasicStroke(1.2f));
    g.draw(whiskers);
    Marks.dots(g, centres, radius);
  }

  private static boolean hasInterval(List<double[]> points, int i) {
    return i >= 0 && i < points.size() && Double.isFinite(points.get(i)[1] + points.get(i)[2]);
  }

  /** Fills the confidence band between neighbours that both have an interval. */
  private void band(Graphics2D g, Series series) {
    Path2D band = new Path2D.Double();
    for (int i = 1; i < series.points().size(); i++) {
      double[] a = series.points().get(i - 1);
      double[] b = series.points().get(i);
      if (Double.isFinite(a[1] + a[2] + b[1] + b[2])) {
        band.moveTo(plot.x(a[0]), plot.y(a[1] - a[2]));
        band.lineTo(plot.x(a[0]), plot.y(a[1] + a[2]));
        band.lineTo(plot.x(b[0]), plot.y(b[1] + b[2]));
        band.lineTo(plot.x(b[0]), plot.y(b[1] - b[2]));
        band.closePath();
      }
    }
    g.setColor(Plot.colour(series.colour(), 0.16));
    g.fill(band);
  }

  public static BasicStroke stroke(Series.Style style) {
    return switch (style) {
      case DASHED -> dashed(1.6f, 6, 4);
      case DOTTED -> dashed(1.8f, 2, 3);
      case RULES -> dashed(1.3f, 4, 3);
      case TICKS -> new BasicStroke(1);
      case HAIRLINE -> new BasicStroke(0.6f);
      default -> new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    };
  }

  private static BasicStroke dashed(float width, float on, float off) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {on, off}, 0);
  }
}
