package org.beamhop.ground;

/**
 * The azimuthal equidistant plane around a point of the surface. It keeps distances from the origin
 * and stretches all others, so a circle drawn in the plane holds its members on the ground too. It
 * has no seam at the poles or the date line, and serves out to {@link #MAX_RANGE}.
 */
public final class Projection {
  /** How far from the origin the plane is used, in metres. */
  public static final double MAX_RANGE = 9_000_000;

  private final LatLon origin;
  private final Vec3 base;
  private final Vec3 east;
  private final Vec3 north;
  private final Vec3 up;

  public Projection(LatLon origin) {
    this.origin = origin;
    double lon = Math.toRadians(origin.lon());
    base = Earth.surface(origin);
    up = Earth.up(base);
    east = new Vec3(-Math.sin(lon), Math.cos(lon), 0);
    north = up.cross(east);
  }

  public LatLon origin() {
    return origin;
  }

  /** Where a point of the surface lies in the plane. */
  public PlanePoint toPlane(Vec3 surface) {
    Vec3 offset = surface.minus(base);
    double x = offset.dot(east);
    double y = offset.dot(north);
    double level = Math.sqrt(x * x + y * y);
    double scale = level == 0 ? 0 : Earth.distance(base, surface) / level;
    return new PlanePoint(x * scale, y * scale);
  }

  /** The point of the surface that lies at (x, y) metres in the plane. */
  public Vec3 toSurface(double x, double y) {
    double range = Math.sqrt(x * x + y * y);
    if (range == 0) {
      return base;
    }
    Vec3 heading = east.times(x / range).plus(north.times(y / range));
    double chord = Earth.chord(range);
    // Dip the chord below the horizon until its far end meets the ellipsoid.
    double sinDip = chord / (2 * Earth.MEAN_RADIUS);
    Vec3 end = base;
    for (int pass = 0; pass < 8; pass++) {
      double cosDip = Math.sqrt(Math.max(0, 1 - sinDip * sinDip));
      end = base.plus(heading.times(chord * cosDip)).minus(up.times(chord * sinDip));
      double height = Earth.altitude(end);
      if (Math.abs(height) < 1e-6) {
        break;
      }
      sinDip += height / chord;
    }
    return end;
  }
}
