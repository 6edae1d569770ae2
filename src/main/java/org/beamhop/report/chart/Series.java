package org.beamhop.report.chart;

import java.util.List;
import java.util.Locale;
import org.beamhop.results.format.JsonObject;

/**
 * One set of marks in a chart.
 *
 * @param points rows of x, y and a half-width. The half-width is a confidence interval of the
 *     value, or for {@link Style#CELLS} half of the cell's width. NaN leaves a gap.
 * @param listed whether the legend names it
 */
public record Series(String name, Style style, int colour, List<double[]> points, boolean listed) {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    /** A line with a dot at each point, and a confidence band. */
    MEASURED,
    DASHED,
    DOTTED,
    /** Dots on rows, with confidence whiskers. */
    DOTS,
    DIAMONDS,
    /** Points on a map. */
    CROSSES,
    /**
     * Points with no steady value, as arrowheads off the scale. On rows they are at the end of row
     * y. Otherwise they are above the plot at x, and y numbers the lane that they are in.
     */
    UNSTABLE,
    /** Bars on rows, from zero. */
    BARS,
    /** Rectangles that are one unit high. */
    CELLS,
    /** Thin outlines on a map. */
    HAIRLINE,
    /** Filled outlines on a map. */
    DISCS,
    /** Short strokes along the x axis; y is not used. */
    TICKS,
    /** Lines across the whole height; y is not used. */
    RULES
  }

  private static final double[] KEY = point(Double.NaN, Double.NaN);

  public Series(String name, Style style, int colour, List<double[]> points) {
    this(name, style, colour, points, true);
  }

  /** An entry of the legend alone, for a style that several series share. */
  public static Series key(String name, Style style) {
    return key(name, style, Palette.INK);
  }

  public static Series key(String name, Style style, int colour) {
    return new Series(name, style, colour, List.of(KEY));
  }

  public static double[] point(double x, double y) {
    return new double[] {x, y, Double.NaN};
  }

  boolean usesY() {
    return style != Style.TICKS && style != Style.RULES;
  }

  /** Whether any point can be drawn, or it is a {@link #key}. */
  public boolean shows() {
    return points.contains(KEY)
        || points.stream()
            .anyMatch(
                point -> Double.isFinite(point[0]) && (!usesY() || Double.isFinite(point[1])));
  }

  JsonObject data() {
    return new JsonObject()
        .put("name", name)
        .put("style", style.name().toLowerCase(Locale.ROOT))
        .put("colour", Palette.css(colour))
        .put("listed", listed)
        .put("points", points);
  }
}
