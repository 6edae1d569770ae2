package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Series;

/** The whole Earth, by longitude and latitude. */
final class WorldFrame implements MapFrame {
  private final Land land;

  WorldFrame(Land land) {
    this.land = land;
  }

  @Override
  public Axis x() {
    return Axis.linear("Longitude (degrees east)", -180, 180);
  }

  @Override
  public Axis y() {
    return Axis.linear("Latitude (degrees north)", -90, 90);
  }

  @Override
  public int width() {
    return 900;
  }

  @Override
  public double kmPerUnit() {
    return 2 * Math.PI * Earth.MEAN_RADIUS / 1e3 / innerWidth();
  }

  @Override
  public double[] place(double lat, double lon) {
    return Series.point(lon - 360 * Math.rint(lon / 360), lat);
  }

  @Override
  public List<double[]> line(List<double[]> places) {
    return repeated(unwrapped(places));
  }

  @Override
  public List<double[]> outline(double[] circle, int sides) {
    Projection local = new Projection(new LatLon(circle[0], circle[1]));
    return closed(
        PlaneFrame.ring(
            circle[2],
            sides,
            (x, y) -> {
              LatLon place = Earth.latLon(local.toSurface(1e3 * x, 1e3 * y));
              return new double[] {place.lat(), place.lon()};
            }));
  }

  @Override
  public List<double[]> coast() {
    List<double[]> coast = new ArrayList<>(BREAK);
    land.rings(kmPerUnit()).forEach(ring -> coast.addAll(closed(ring)));
    return coast;
  }

  @Override
  public String where() {
    return "";
  }

  /** A ring's outlines. One that goes around a pole is closed beyond the edges of the map. */
  private List<double[]> closed(List<double[]> places) {
    List<double[]> ring = unwrapped(places);
    double turn = ring.get(ring.size() - 1)[0] - ring.get(0)[0];
    if (Math.abs(turn) < 180) {
      return repeated(ring);
    }
    List<double[]> cap = new ArrayList<>();
    for (int lap = -2; lap < 2; lap++) {
      addShifted(cap, ring, lap * turn);
    }
    double beyondPole = Math.copySign(95, ring.stream().mapToDouble(point -> point[1]).sum());
    cap.add(Series.point(cap.get(cap.size() - 1)[0], beyondPole));
    cap.add(Series.point(cap.get(0)[0], beyondPole));
    cap.addAll(BREAK);
    return cap;
  }

  /** The points, running on past the date line rather than jumping back across the map. */
  private List<double[]> unwrapped(List<double[]> places) {
    List<double[]> points = new ArrayList<>();
    double before = 0;
    for (double[] row : places) {
      before = row[1] - 360 * Math.rint((row[1] - before) / 360);
      points.add(Series.point(before, row[0]));
    }
    return points;
  }

  /** The line, once for each lap of the Earth that it reaches into. */
  private static List<double[]> repeated(List<double[]> line) {
    int first = 0;
    int last = 0;
    for (double[] point : line) {
      int lap = (int) Math.rint(point[0] / 360);
      first = Math.min(first, lap);
      last = Math.max(last, lap);
    }
    List<double[]> copies = new ArrayList<>();
    for (int lap = first; lap <= last; lap++) {
      addShifted(copies, line, -360.0 * lap);
      copies.addAll(BREAK);
    }
    return copies;
  }

  private static void addShifted(List<double[]> to, List<double[]> line, double degrees) {
    for (double[] point : line) {
      to.add(Series.point(point[0] + degrees, point[1]));
    }
  }
}
