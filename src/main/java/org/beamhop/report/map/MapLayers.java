package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Occupancy;
import org.beamhop.report.chart.Series;

/**
 * Gathers a map's layers from the top one down. It keeps only what can be seen at the frame's
 * scale, and notes what it leaves out.
 */
public final class MapLayers {
  /** With more points than this, they are drawn small and share their spots. */
  private static final int MOST_LARGE_POINTS = 800;

  private static final int MOST_OUTLINES = 3_000;

  /** A circle of a smaller radius, in units of the drawing, would be hidden by a user's dot. */
  private static final double LEAST_RADIUS = 2;

  private final MapFrame frame;
  private final boolean crowded;
  private final Occupancy dots;
  private final List<Series> layers = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean shared;

  /** Starts a map that is to show about so many points. */
  public MapLayers(MapFrame frame, int points) {
    this.frame = frame;
    crowded = points > MOST_LARGE_POINTS;
    dots = grid(1.5);
  }

  private Occupancy grid(double cellUnits) {
    Axis x = frame.x();
    Axis y = frame.y();
    double columns = frame.innerWidth() / cellUnits;
    return new Occupancy(
        x, y, (int) columns, (int) (columns * (y.max() - y.min()) / (x.max() - x.min())));
  }

  /** Adds a mark at each place, except where a crowded map has one already. */
  public void points(String name, Series.Style style, int colour, List<double[]> places) {
    Occupancy spots = style == Series.Style.DOTS ? dots : grid(6);
    List<double[]> points = new ArrayList<>();
    boolean any = false;
    for (double[] place : places) {
      double[] point = frame.place(place[0], place[1]);
      if (spots.covers(point)) {
        any = true;
        if (!crowded || spots.claim(point)) {
          points.add(point);
        } else {
          shared = true;
        }
      }
    }
    if (any) {
      layers.add(0, new Series(name, style, colour, points));
    }
  }

  /** Adds the outlines of the circles that are large enough to see, or an even sample of them. */
  public void circles(String name, Series.Style style, int colour, List<double[]> circles) {
    double kmPerUnit = frame.kmPerUnit();
    List<double[]> large =
        circles.stream().filter(circle -> circle[2] >= LEAST_RADIUS * kmPerUnit).toList();
    int stride = stride(large.size());
    List<double[]> outlines = new ArrayList<>();
    for (int i = 0; i < large.size(); i += stride) {
      // This many sides stay within a twentieth of a unit of the circle.
      int sides = (int) Math.min(180, 10 * Math.sqrt(large.get(i)[2] / kmPerUnit));
      outlines.addAll(frame.outline(large.get(i), sides));
    }
    if (large.size() < circles.size()) {
      note(
          String.format(
              Locale.ROOT,
              "Too small to draw: %,d of %,d %s",
              circles.size() - large.size(),
              circles.size(),
              plural(name)));
    }
    add(new Series(name, style, colour, outlines), stride);
  }

  /** Adds lines through places, or an even sample of the lines. */
  void lines(String name, Series.Style style, int colour, List<List<double[]>> lines) {
    int stride = stride(lines.size());
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += stride) {
      points.addAll(frame.line(lines.get(i)));
    }
    add(new Series(name, style, colour, points), stride);
  }

  private static String plural(String name) {
    return name.toLowerCase(Locale.ROOT) + "s";
  }

  private static int stride(int outlines) {
    return 1 + Math.max(0, outlines - 1) / MOST_OUTLINES;
  }

  private void add(Series layer, int stride) {
    if (stride > 1) {
      note("Of the " + plural(layer.name()) + ", 1 in " + stride + " is drawn");
    }
    if (layer.shows()) {
      layers.add(0, layer);
    }
  }

  /** Adds a sentence to the remark. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** The map, under a title. */
  public MapScene scene(String title) {
    return scene(title, "Marks that fall on the same spot are drawn once", 2.4);
  }

  /** The same, with a sentence for the case that marks share a spot, and dots of a size. */
  MapScene scene(String title, String sharing, double dotRadius) {
    List<String> sentences = new ArrayList<>(List.of(title));
    sentences.addAll(notes);
    if (shared) {
      sentences.add(sharing);
    }
    return new MapScene(
        String.join(". ", sentences) + (sentences.size() > 1 ? "." : ""),
        frame,
        frame.coast(),
        List.copyOf(layers),
        crowded ? 1.3 : dotRadius,
        crowded);
  }
}
