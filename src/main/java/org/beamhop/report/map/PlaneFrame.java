package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Series;

/** A square of a plane, in kilometres east and north of its middle. */
public class PlaneFrame implements MapFrame {
  final double reachKm;

  /** Shows a little more than {@code reachKm} each way. */
  public PlaneFrame(double reachKm) {
    this.reachKm = Math.max(1, 1.08 * reachKm);
  }

  @Override
  public Axis x() {
    return Axis.linear("East (km)", -reachKm, reachKm);
  }

  @Override
  public Axis y() {
    return Axis.linear("North (km)", -reachKm, reachKm);
  }

  @Override
  public int width() {
    return 640;
  }

  @Override
  public double kmPerUnit() {
    return 2 * reachKm / innerWidth();
  }

  @Override
  public double[] place(double first, double second) {
    return Series.point(first, second);
  }

  @Override
  public List<double[]> line(List<double[]> places) {
    List<double[]> line = new ArrayList<>();
    for (double[] row : places) {
      double[] point = place(row[0], row[1]);
      line.add(Math.hypot(point[0], point[1]) < 3 * reachKm ? point : BREAK.get(0));
    }
    line.addAll(BREAK);
    return line;
  }

  @Override
  public List<double[]> outline(double[] circle, int sides) {
    List<double[]> outline =
        ring(circle[2], sides, (x, y) -> Series.point(circle[0] + x, circle[1] + y));
    outline.addAll(BREAK);
    return outline;
  }

  @Override
  public List<double[]> coast() {
    return List.of();
  }

  @Override
  public String where() {
    return "";
  }

  /** A closed ring around (0, 0), with each point placed by a function. */
  static List<double[]> ring(
      double radiusKm, int sides, BiFunction<Double, Double, double[]> placing) {
    List<double[]> ring = new ArrayList<>();
    for (int i = 0; i <= sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      ring.add(placing.apply(radiusKm * Math.cos(angle), radiusKm * Math.sin(angle)));
    }
    return ring;
  }
}
