package org.beamhop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An SVG file of paths, each written as steps in hundredths of a unit to keep it short.
 *
 * <p>Batik's SVGGraphics2D builds a DOM first, which a short run would notice. The six figures of
 * scenarios/paper.yaml take it 0.36 s of CPU in a fresh JVM, for 650 kB. Here they take 0.09 s, for
 * 410 kB.
 */
final class Svg {
  /** The command for each of {@link PathIterator}'s kinds of segment, and its number of points. */
  private static final String COMMANDS = "mlqcz";

  private static final int[] POINTS = {1, 1, 2, 3, 0};
  private static final List<String> CAPS = List.of("butt", "round", "square");
  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  private final StringBuilder text = new StringBuilder(1 << 16);
  private @Nullable Rectangle2D clip;
  private int clips;

  private Svg() {}

  static byte[] encode(Consumer<Graphics2D> painter, int width, int height) {
    Svg svg = new Svg();
    svg.text
        .append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    svg.attribute("width", width).attribute("height", height);
    svg.attribute("viewBox", "0 0 " + width + " " + height).text.append(">\n");
    painter.accept(new SvgGraphics(svg));
    svg.clipTo(null);
    return svg.text.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  void fill(PathIterator path, Color colour, @Nullable Rectangle2D within) {
    if (!path.isDone()) {
      open("fill", colour, within);
      if (path.getWindingRule() == PathIterator.WIND_EVEN_ODD) {
        attribute("fill-rule", "evenodd");
      }
      close(path);
    }
  }

  void stroke(PathIterator path, Color colour, BasicStroke stroke, @Nullable Rectangle2D within) {
    if (path.isDone()) {
      return;
    }
    open("stroke", colour, within);
    attribute("fill", "none").attribute("stroke-width", stroke.getLineWidth());
    attribute("stroke-linecap", CAPS.get(stroke.getEndCap()));
    attribute("stroke-linejoin", JOINS.get(stroke.getLineJoin()));
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      text.append(" stroke-dasharray=\"");
      for (float dash : dashes) {
        number(hundredths(dash));
      }
      text.append('"');
    }
    close(path);
  }

  private void open(String paint, Color colour, @Nullable Rectangle2D within) {
    clipTo(within);
    text.append("<path");
    attribute(
        paint, "rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")");
    if (colour.getAlpha() < 255) {
      attribute(paint + "-opacity", colour.getAlpha() / 255.0);
    }
  }

  private void clipTo(@Nullable Rectangle2D area) {
    if (Objects.equals(area, clip)) {
      return;
    }
    text.append(clip == null ? "" : "</g>\n");
    clip = area;
    if (area != null) {
      text.append("<clipPath id=\"clip").append(++clips).append("\"><path");
      close(area.getPathIterator(null));
      text.append("</clipPath>\n<g clip-path=\"url(#clip").append(clips).append(")\">\n");
    }
  }

  /** Ends an element with its path. Steps join rounded points, so errors do not add up. */
  private void close(PathIterator path) {
    text.append(" d=\"");
    double[] points = new double[6];
    long x = 0;
    long y = 0;
    long startX = 0;
    long startY = 0;
    for (int before = -1; !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      if (kind != before || kind == PathIterator.SEG_MOVETO) {
        text.append(COMMANDS.charAt(kind));
      }
      before = kind;
      int count = 2 * POINTS[kind];
      for (int i = 0; i < count; i += 2) {
        number(hundredths(points[i]) - x);
        number(hundredths(points[i + 1]) - y);
      }
      x = count == 0 ? startX : hundredths(points[count - 2]);
      y = count == 0 ? startY : hundredths(points[count - 1]);
      if (kind == PathIterator.SEG_MOVETO) {
        startX = x;
        startY = y;
      }
    }
    text.append("\"/>\n");
  }

  private Svg attribute(String name, String value) {
    text.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private Svg attribute(String name, double value) {
    text.append(' ').append(name).append("=\"");
    number(hundredths(value));
    text.append('"');
    return this;
  }

  private static long hundredths(double value) {
    return Math.round(100 * value);
  }

  private void number(long hundredths) {
    if (hundredths < 0) {
      text.append('-');
    } else if (text.charAt(text.length() - 1) >= '0' && text.charAt(text.length() - 1) <= '9') {
      text.append(' ');
    }
    long size = Math.abs(hundredths);
    if (size >= 100 || size == 0) {
      text.append(size / 100);
    }
    if (size % 100 != 0) {
      text.append('.').append((char) ('0' + size / 10 % 10));
      if (size % 10 != 0) {
        text.append((char) ('0' + size % 10));
      }
    }
  }
}
