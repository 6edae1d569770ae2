package org.beamhop.report.map;

import java.util.List;
import java.util.Locale;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.PlanePoint;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;
import org.beamhop.report.chart.Series;

/** A part of the Earth, in the azimuthal equidistant plane around its middle. */
final class LocalFrame extends PlaneFrame {
  private final Projection plane;
  private final Land land;

  LocalFrame(Projection plane, double reachKm, Land land) {
    super(reachKm);
    this.plane = plane;
    this.land = land;
  }

  static double[] place(Projection plane, double lat, double lon) {
    return place(plane, Earth.surface(new LatLon(lat, lon)));
  }

  private static double[] place(Projection plane, Vec3 surface) {
    PlanePoint point = plane.toPlane(surface);
    return Series.point(point.x() / 1e3, point.y() / 1e3);
  }

  @Override
  public double[] place(double lat, double lon) {
    return place(plane, lat, lon);
  }

  @Override
  public List<double[]> outline(double[] circle, int sides) {
    Projection local = new Projection(new LatLon(circle[0], circle[1]));
    List<double[]> outline =
        ring(circle[2], sides, (x, y) -> place(plane, local.toSurface(1e3 * x, 1e3 * y)));
    outline.addAll(BREAK);
    return outline;
  }

  @Override
  public List<double[]> coast() {
    return land.outlines(plane, reachKm);
  }

  @Override
  public String where() {
    LatLon middle = plane.origin();
    return String.format(
        Locale.ROOT,
        ", around %.1f° %s, %.1f° %s",
        Math.abs(middle.lat()),
        middle.lat() < 0 ? "S" : "N",
        Math.abs(middle.lon()),
        middle.lon() < 0 ? "W" : "E");
  }
}
