package org.beamhop.report.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.report.chart.Series;

/** Natural Earth's 1:50m coastlines: in full near the places of a report, and coarse elsewhere. */
public final class Land {
  private static final int CELL_DEG = 5;
  private static final int COLUMNS = 360 / CELL_DEG;
  private static final int ROWS = 180 / CELL_DEG;

  /** The least step between distant vertices, in hundredths of a degree. */
  private static final int COARSE = 120;

  private static final double ANTIPODE_KM = Math.PI * Earth.MEAN_RADIUS / 1e3;

  /** Each ring is latitude, longitude, latitude and so on, in hundredths of a degree. */
  private final List<int[]> rings = new ArrayList<>();

  /** Keeps the detail within {@code reachKm} of any of the places. */
  public Land(Stream<LatLon> places, double reachKm) throws IOException {
    IntPredicate near = near(places, reachKm);
    ShortBuffer file = coastlines();
    while (file.hasRemaining()) {
      short[] ring = new short[2 * file.get()];
      file.get(ring);
      int[] kept = new int[ring.length];
      int size = 0;
      for (int i = 0; i < ring.length; i += 2) {
        if (size == 0
            || near.test(cell(ring[i] / 100.0, ring[i + 1] / 100.0))
            || Math.abs(ring[i] - kept[size - 2]) + Math.abs(ring[i + 1] - kept[size - 1])
                > COARSE) {
          kept[size++] = ring[i];
          kept[size++] = ring[i + 1];
        }
      }
      if (size >= 6) {
        rings.add(Arrays.copyOf(kept, size));
      }
    }
  }

  /** Tells whether a cell is near a place. It works that out only for the cells asked about. */
  private static IntPredicate near(Stream<LatLon> places, double reachKm) {
    BitSet occupied = new BitSet();
    places.forEach(place -> occupied.set(cell(place.lat(), place.lon())));
    Vec3[] centres = occupied.stream().mapToObj(Land::centre).toArray(Vec3[]::new);
    double angle = 1e3 * reachKm / Earth.MEAN_RADIUS + Math.toRadians(1.5 * CELL_DEG);
    double cos = Math.cos(Math.min(Math.PI, angle));
    BitSet near = new BitSet();
    BitSet known = new BitSet();
    near.or(occupied);
    known.or(occupied);
    return cell -> {
      if (!known.get(cell)) {
        known.set(cell);
        near.set(cell, anyWithin(centres, centre(cell), cos));
      }
      return near.get(cell);
    };
  }

  private static boolean anyWithin(Vec3[] centres, Vec3 here, double cos) {
    for (Vec3 centre : centres) {
      if (centre.dot(here) >= cos) {
        return true;
      }
    }
    return false;
  }

  private static int cell(double lat, double lon) {
    int row = Math.max(0, Math.min(ROWS - 1, (int) ((lat + 90) / CELL_DEG)));
    return row * COLUMNS + Math.floorMod((int) ((lon + 180) / CELL_DEG), COLUMNS);
  }

  private static Vec3 centre(int cell) {
    int row = cell / COLUMNS;
    return Earth.surface(
            new LatLon((row + 0.5) * CELL_DEG - 90, (cell % COLUMNS + 0.5) * CELL_DEG - 180))
        .unit();
  }

  /** The rings for the page, each number but the first two as a step from two places before. */
  public List<double[]> data() {
    List<double[]> data = new ArrayList<>();
    for (int[] ring : rings) {
      double[] steps = new double[ring.length];
      for (int i = 0; i < ring.length; i++) {
        steps[i] = i < 2 ? ring[i] : ring[i] - ring[i - 2];
      }
      data.add(steps);
    }
    return data;
  }

  /** The closed rings as rows of latitude and longitude, without detail finer than a step. */
  List<List<double[]>> rings(double stepKm) {
    double least = 100 * Math.toDegrees(1e3 * stepKm / Earth.MEAN_RADIUS);
    List<List<double[]>> kept = new ArrayList<>();
    for (int[] ring : rings) {
      List<double[]> places = new ArrayList<>();
      for (int i = 0, last = 0; i < ring.length; i += 2) {
        if (i == 0
            || Math.abs(ring[i] - ring[last]) + Math.abs(ring[i + 1] - ring[last + 1]) >= least) {
          places.add(new double[] {ring[i] / 100.0, ring[i + 1] / 100.0});
          last = i;
        }
      }
      if (places.size() >= 3) {
        places.add(places.get(0));
        kept.add(places);
      }
    }
    return kept;
  }

  /**
   * The outlines for a map that extends {@code reachKm} each way, to be filled by the non-zero
   * rule. What lies beyond the map is pulled in to a circle around it.
   */
  List<double[]> outlines(Projection plane, double reachKm) {
    double rim = Math.min(ANTIPODE_KM, 1.8 * reachKm + 10);
    List<double[]> outlines = new ArrayList<>(MapFrame.BREAK);
    double area = 0;
    for (List<double[]> ring : rings(reachKm / 400)) {
      List<double[]> whole = new ArrayList<>();
      for (double[] place : ring) {
        whole.add(LocalFrame.place(plane, place[0], place[1]));
      }
      area += area(withinRim(whole, ANTIPODE_KM));
      List<double[]> outline = withinRim(whole, rim);
      if (!outline.isEmpty()) {
        outlines.addAll(outline);
        outlines.addAll(MapFrame.BREAK);
      }
    }
    // Land is on the right of a ring, so the total is negative unless one holds the antipode. That
    // land mass is the outside of its ring, and a clockwise rim has to enclose it.
    if (area > 0) {
      outlines.addAll(PlaneFrame.ring(rim, 120, (x, y) -> Series.point(x, -y)));
    }
    return outlines;
  }

  private static double area(List<double[]> outline) {
    double twice = 0;
    for (int i = 1; i < outline.size(); i++) {
      twice +=
          outline.get(i - 1)[0] * outline.get(i)[1] - outline.get(i)[0] * outline.get(i - 1)[1];
    }
    return twice / 2;
  }

  /** A closed ring, held within the rim; empty if it neither enters the rim nor goes around it. */
  private static List<double[]> withinRim(List<double[]> ring, double rim) {
    List<double[]> outline = new ArrayList<>();
    boolean enters = false;
    boolean outside = false;
    double bearing = 0;
    for (int i = 0; i < ring.size(); i++) {
      double[] point = ring.get(i);
      boolean wasOutside = outside;
      outside = point[0] * point[0] + point[1] * point[1] > 0.9 * rim * rim;
      enters |= !outside;
      if (!outside) {
        outline.add(point);
        continue;
      }
      double next = Math.atan2(point[1], point[0]);
      double turn = wasOutside ? Math.IEEEremainder(next - bearing, 2 * Math.PI) : 0;
      if (!wasOutside || Math.abs(turn) > 0.02 || i == ring.size() - 1) {
        // Follow the rim: a chord could cut across the map.
        for (int steps = 1 + (int) Math.abs(turn / 0.2), left = steps - 1; left >= 0; left--) {
          double angle = next - turn * left / steps;
          outline.add(Series.point(rim * Math.cos(angle), rim * Math.sin(angle)));
        }
        bearing = next;
      }
    }
    return enters || Math.abs(area(outline)) > rim * rim ? outline : List.of();
  }

  private static ShortBuffer coastlines() throws IOException {
    try (InputStream in = Objects.requireNonNull(Land.class.getResourceAsStream("land.bin"))) {
      return ByteBuffer.wrap(in.readAllBytes()).asShortBuffer();
    }
  }
}
