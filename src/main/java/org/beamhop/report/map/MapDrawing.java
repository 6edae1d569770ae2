package org.beamhop.report.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.ChartDrawing;
import org.beamhop.report.chart.Drawing;
import org.beamhop.report.chart.Legend;
import org.beamhop.report.chart.Marks;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Plot;
import org.beamhop.report.chart.Series;

/** A {@link MapScene} as a figure, with the same scale on both axes. */
public final class MapDrawing implements Drawing {
  private static final int RIGHT_MARGIN = 12;
  private static final int MOST_LARGE_MARKS = 100;
  private static final double LEAST_STEP = 0.75;
  private static final int SEA = 0xdfecf5;
  private static final int LAND = 0xfaf7ee;
  private static final int COAST = 0x93a0ab;

  private final MapScene scene;
  private final Legend legend;
  private final Plot plot;

  public MapDrawing(MapScene scene) {
    this.scene = scene;
    legend = new Legend(scene.remark(), scene.layers(), width());
    // XChart sizes the plot only as it paints, so a trial shows what height gives it its shape.
    Axis x = scene.frame().x();
    Axis y = scene.frame().y();
    double shape = (y.max() - y.min()) / (x.max() - x.min());
    int guess = (int) (shape * width());
    Plot trial = plot(guess);
    trial.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
    plot =
        plot((int) Math.round(guess + shape * trial.area().getWidth() - trial.area().getHeight()));
  }

  private Plot plot(int height) {
    Plot axes = new Plot(width() - RIGHT_MARGIN, height, scene.frame().x(), scene.frame().y());
    axes.chart.getStyler().setXAxisTickMarkSpacingHint(80);
    axes.chart.getStyler().setYAxisTickMarkSpacingHint(80);
    axes.chart.getStyler().setPlotGridLinesVisible(scene.coast().isEmpty());
    return axes;
  }

  @Override
  public int width() {
    return scene.frame().width();
  }

  @Override
  public int height() {
    return legend.height() + plot.chart.getHeight();
  }

  @Override
  public List<String> texts() {
    return legend.texts();
  }

  @Override
  public void paint(Graphics2D g) {
    legend.paint(g);
    g.translate(0, legend.height());
    plot.paint(g);
    g.setClip(plot.area());
    if (!scene.coast().isEmpty()) {
      g.setColor(new Color(SEA));
      g.fill(plot.area());
      Path2D coast = path(scene.coast());
      g.setColor(new Color(LAND));
      g.fill(coast);
      g.setColor(new Color(COAST));
      g.setStroke(new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
      g.draw(coast);
    }
    scene.layers().forEach(layer -> paint(g, layer));
    g.setColor(new Color(Palette.GREY));
    g.setStroke(new BasicStroke(1));
    g.draw(plot.area());
  }

  private void paint(Graphics2D g, Series layer) {
    g.setColor(new Color(layer.colour()));
    g.setStroke(ChartDrawing.stroke(layer.style()));
    switch (layer.style()) {
      case DOTS, DIAMONDS, CROSSES -> points(g, layer);
      case DISCS -> {
        Path2D outlines = path(layer.points());
        g.setStroke(new BasicStroke(1.1f));
        g.draw(outlines);
        g.setColor(Plot.colour(layer.colour(), 0.14));
        g.fill(outlines);
      }
      default -> g.draw(path(layer.points()));
    }
  }

  private void points(Graphics2D g, Series layer) {
    List<double[]> centres =
        layer.points().stream()
            .map(point -> new double[] {plot.x(point[0]), plot.y(point[1])})
            .toList();
    if (layer.style() == Series.Style.DOTS) {
      Marks.dots(g, centres, scene.dotRadius());
      return;
    }
    boolean small = scene.crowded() && centres.size() > MOST_LARGE_MARKS;
    g.setStroke(new BasicStroke(small ? 0.9f : 1.6f));
    Path2D marks = new Path2D.Double();
    for (double[] at : centres) {
      marks.append(
          layer.style() == Series.Style.CROSSES
              ? Marks.cross(at[0], at[1], small ? 2 : 3.5)
              : Marks.diamond(at[0], at[1], small ? 3 : 6),
          false);
    }
    g.draw(marks);
  }

  /** The outlines, without the points that are too near the one before to show. */
  private Path2D path(List<double[]> points) {
    Path2D path = new Path2D.Double();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < points.size(); i++) {
      double x = plot.x(points.get(i)[0]);
      double y = plot.y(points.get(i)[1]);
      boolean ends = i + 1 == points.size() || Double.isNaN(points.get(i + 1)[0]);
      if (!ends && Math.abs(x - lastX) + Math.abs(y - lastY) < LEAST_STEP) {
        continue;
      }
      if (Double.isFinite(x + lastX)) {
        path.lineTo(x, y);
      } else if (Double.isFinite(x)) {
        path.moveTo(x, y);
      }
      lastX = x;
      lastY = y;
    }
    return path;
  }
}
