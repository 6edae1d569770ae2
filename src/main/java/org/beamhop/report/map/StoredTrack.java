package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Vec3;

/** An unbroken track from a table, in rows that start with time, latitude and longitude. */
public final class StoredTrack {
  private final List<double[]> rows = new ArrayList<>();
  private long added;

  /** Adds a row. One row in {@code stride} is kept, and so is the last. */
  void add(double[] row, int stride) {
    if (added > 0 && (added - 1) % stride != 0) {
      rows.remove(rows.size() - 1);
    }
    rows.add(row);
    added++;
  }

  public List<double[]> rows() {
    return rows;
  }

  double endS() {
    return rows.get(rows.size() - 1)[0];
  }

  boolean covers(double timeS) {
    return !rows.isEmpty() && rows.get(0)[0] <= timeS && timeS <= endS();
  }

  /** The row from which the track leads to a time that it covers. */
  double[] rowBefore(double timeS) {
    return rows.get(indexBefore(timeS));
  }

  /** Where it is at a time that it covers, on the chord between two rows. */
  Vec3 at(double timeS) {
    int index = indexBefore(timeS);
    double[] a = rows.get(index);
    double[] b = rows.get(Math.min(index + 1, rows.size() - 1));
    double share = b[0] > a[0] ? (timeS - a[0]) / (b[0] - a[0]) : 0;
    return Earth.surface(place(a)).times(1 - share).plus(Earth.surface(place(b)).times(share));
  }

  /** Its rows between two times, as latitude and longitude. */
  List<double[]> line(double fromS, double untilS) {
    return rows.stream()
        .filter(row -> fromS <= row[0] && row[0] <= untilS)
        .map(row -> new double[] {row[1], row[2]})
        .toList();
  }

  boolean moves() {
    return rows.stream().anyMatch(row -> row[1] != rows.get(0)[1] || row[2] != rows.get(0)[2]);
  }

  static LatLon place(double[] row) {
    return new LatLon(row[1], row[2]);
  }

  private int indexBefore(double timeS) {
    int index = 0;
    while (rows.get(Math.min(index + 1, rows.size() - 1))[0] < timeS) {
      index++;
    }
    return index;
  }
}
