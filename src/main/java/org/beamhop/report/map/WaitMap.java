package org.beamhop.report.map;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beamhop.report.chart.Numerals;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.results.format.JsonObject;

/** The map of who waits how long. It takes in every user, since a sample could miss the worst. */
public final class WaitMap {
  /** Stand in for the wait of a user who had no packet delivered. */
  private static final double NONE_OFFERED = -1;

  private static final double NONE_DELIVERED = -2;

  /** The least ground to show on each side of a user. */
  private static final double MARGIN_KM = 5;

  /** Latitude and longitude in turn. */
  private float[] places = new float[512];

  private double[] waitsMs = new double[256];
  private int count;

  /** Adds a user, whose wait is NaN if none of their packets was delivered. */
  void add(double lat, double lon, boolean offered, double waitMs) {
    if (count == waitsMs.length) {
      waitsMs = Arrays.copyOf(waitsMs, 2 * count);
      places = Arrays.copyOf(places, 4 * count);
    }
    places[2 * count] = (float) lat;
    places[2 * count + 1] = (float) lon;
    waitsMs[count++] = waitMs >= 0 ? waitMs : offered ? NONE_DELIVERED : NONE_OFFERED;
  }

  /** The figure, unless nobody offered a packet, and the classes of its scale for the page. */
  public record ColouredUsers(Optional<MapScene> scene, List<JsonObject> classes) {}

  /** Colours the users. The notes are sentences for the figure's remark. */
  public ColouredUsers coloured(Land land, List<String> notes) {
    double[] sorted = Arrays.stream(waitsMs, 0, count).filter(ms -> ms >= 0).sorted().toArray();
    WaitScale scale = new WaitScale(sorted);
    List<double[]> active = users(user -> waitsMs[user] != NONE_OFFERED);
    if (active.isEmpty()) {
      return new ColouredUsers(Optional.empty(), List.of());
    }
    MapFrame frame = MapFrame.around(MapFrame.centre(active), active, 1, land);
    MapLayers layers = new MapLayers(frame, count);
    notes.forEach(layers::note);
    layers.points(
        "No packet delivered",
        Series.Style.CROSSES,
        Palette.VERMILION,
        users(user -> waitsMs[user] == NONE_DELIVERED));
    for (int index = scale.size() - 1; index >= 0; index--) {
      int wanted = index;
      layers.points(
          scale.name(index),
          Series.Style.DOTS,
          scale.colour(index),
          users(user -> waitsMs[user] >= 0 && scale.classOf(waitsMs[user]) == wanted));
    }
    layers.points(
        "No packet offered",
        Series.Style.DOTS,
        Palette.FAINT,
        users(user -> waitsMs[user] == NONE_OFFERED));
    String worst =
        sorted.length == 0
            ? ""
            : "; the longest is "
                + Numerals.plain(WaitScale.rounded(sorted[sorted.length - 1], 3))
                + " ms";
    return new ColouredUsers(
        Optional.of(
            layers.scene(
                "Each user's mean wait" + frame.where() + worst,
                "Where users fall on the same spot, the worst is drawn",
                count > 100 ? 3.2 : 5)),
        sorted.length == 0 ? List.of() : scale.data());
  }

  /** Some of the users, as circles. */
  private List<double[]> users(IntPredicate wanted) {
    int[] chosen = IntStream.range(0, count).filter(wanted).toArray();
    return new AbstractList<>() {
      @Override
      public double[] get(int i) {
        return new double[] {places[2 * chosen[i]], places[2 * chosen[i] + 1], MARGIN_KM};
      }

      @Override
      public int size() {
        return chosen.length;
      }
    };
  }
}
