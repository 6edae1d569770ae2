package org.beamhop.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** The small shapes that stand for points, on charts, on maps and in legends. */
public final class Marks {
  /** Dots this small come in thousands. */
  private static final double MOST_STAMPED_RADIUS = 1.5;

  private Marks() {}

  /** Paints dots in the current colour, at rows of x and y. */
  public static void dots(Graphics2D g, List<double[]> centres, double radius) {
    if (g instanceof SvgGraphics) {
      stroked(g, centres, radius);
    } else if (radius <= MOST_STAMPED_RADIUS) {
      stamped(g, centres, radius);
    } else {
      centres.forEach(centre -> g.fill(Plot.dot(centre[0], centre[1], radius)));
    }
  }

  /** Rasterises one dot, and copies it to the pixel nearest to each centre. */
  private static void stamped(Graphics2D g, List<double[]> centres, double radius) {
    AffineTransform toPixels = g.getTransform();
    double size = radius * toPixels.getScaleX();
    int half = (int) Math.ceil(size);
    BufferedImage stamp = new BufferedImage(2 * half, 2 * half, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = stamp.createGraphics();
    pen.setRenderingHints(g.getRenderingHints());
    pen.setColor(g.getColor());
    pen.fill(Plot.dot(half, half, size));
    pen.dispose();
    g.setTransform(new AffineTransform());
    double[] at = new double[2];
    for (double[] centre : centres) {
      toPixels.transform(centre, 0, at, 0, 1);
      g.drawImage(stamp, (int) Math.rint(at[0]) - half, (int) Math.rint(at[1]) - half, null);
    }
    g.setTransform(toPixels);
  }

  private static void stroked(Graphics2D g, List<double[]> centres, double radius) {
    // A stroke with round ends and next to no length takes a sixth of a circle's bytes.
    Path2D strokes = new Path2D.Double();
    for (double[] centre : centres) {
      strokes.moveTo(centre[0], centre[1]);
      strokes.lineTo(centre[0] + 0.01, centre[1]);
    }
    g.setStroke(
        new BasicStroke((float) (2 * radius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(strokes);
  }

  public static Shape diamond(double x, double y, double radius) {
    return polygon(x - radius, y, x, y - radius, x + radius, y, x, y + radius);
  }

  public static Shape cross(double x, double y, double radius) {
    Path2D cross = new Path2D.Double();
    cross.moveTo(x - radius, y - radius);
    cross.lineTo(x + radius, y + radius);
    cross.moveTo(x - radius, y + radius);
    cross.lineTo(x + radius, y - radius);
    return cross;
  }

  /** An arrowhead that points off the scale: upwards, or else to the right. */
  static Shape arrowhead(double x, double y, boolean upwards) {
    return upwards
        ? polygon(x - 5, y + 4.5, x, y - 4.5, x + 5, y + 4.5)
        : polygon(x - 4.5, y - 5, x + 4.5, y, x - 4.5, y + 5);
  }

  /** An interval along either axis, with a cap at each end. */
  static Shape whisker(double x1, double y1, double x2, double y2) {
    double capX = x1 == x2 ? 3 : 0;
    double capY = 3 - capX;
    Path2D whisker = new Path2D.Double();
    whisker.moveTo(x1, y1);
    whisker.lineTo(x2, y2);
    whisker.moveTo(x1 - capX, y1 - capY);
    whisker.lineTo(x1 + capX, y1 + capY);
    whisker.moveTo(x2 - capX, y2 - capY);
    whisker.lineTo(x2 + capX, y2 + capY);
    return whisker;
  }

  private static Shape polygon(double... corners) {
    Path2D polygon = new Path2D.Double();
    polygon.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      polygon.lineTo(corners[i], corners[i + 1]);
    }
    polygon.closePath();
    return polygon;
  }
}
