package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Series;

/**
 * What a map figure covers, and where things fall on it. A place is a row that starts with latitude
 * and longitude, or in a plane with x and y in km. A circle has its radius in km next.
 */
public interface MapFrame {
  /** Separates two outlines. */
  List<double[]> BREAK = List.of(Series.point(Double.NaN, Double.NaN));

  Axis x();

  Axis y();

  /** The width of the figure, in units of the drawing. */
  int width();

  /** About how much ground a unit of the drawing stands for. */
  double kmPerUnit();

  double[] place(double first, double second);

  /** The line through some places, and a break. */
  List<double[]> line(List<double[]> places);

  /** The outline of a circle, and a break. */
  List<double[]> outline(double[] circle, int sides);

  /** The land's outlines, to be filled by the non-zero rule. */
  List<double[]> coast();

  /** Words to follow a remark, as in ", around 32.0° N, 119.0° E"; may be empty. */
  String where();

  /** About the width of the map inside its axes, in units of the drawing. */
  default int innerWidth() {
    return width() - 90;
  }

  /** The middle of some places, judged from at most 2,000 of them. */
  static LatLon centre(List<double[]> places) {
    List<Vec3> sample = new ArrayList<>();
    for (int i = 0; i < places.size(); i += 1 + places.size() / 2_000) {
      sample.add(Earth.surface(new LatLon(places.get(i)[0], places.get(i)[1])));
    }
    return Earth.centre(sample);
  }

  /**
   * A frame that holds some circles with room to spare: around a centre, or the whole world if they
   * lie too far apart for that.
   */
  static MapFrame around(LatLon centre, List<double[]> circles, double room, Land land) {
    Projection plane = new Projection(centre);
    double reachKm = 0;
    for (double[] circle : circles) {
      double[] at = LocalFrame.place(plane, circle[0], circle[1]);
      reachKm = Math.max(reachKm, Math.max(Math.abs(at[0]), Math.abs(at[1])) + circle[2]);
      if (reachKm > Projection.MAX_RANGE / 1e3) {
        return new WorldFrame(land);
      }
    }
    return new LocalFrame(plane, room * reachKm, land);
  }
}
