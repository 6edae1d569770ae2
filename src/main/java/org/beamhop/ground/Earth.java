package org.beamhop.ground;

import java.util.List;

/** The WGS84 ellipsoid, over which every user is placed. Lengths are in metres. */
public final class Earth {
  public static final double EQUATORIAL_RADIUS = 6_378_137;
  public static final double FLATTENING = 1 / 298.257223563;
  public static final double MEAN_RADIUS = 6_371_008.8;

  public static final double POLAR_RADIUS = EQUATORIAL_RADIUS * (1 - FLATTENING);

  /** The square of the eccentricity. */
  static final double E2 = FLATTENING * (2 - FLATTENING);

  private Earth() {}

  /** The point of the surface at a latitude and longitude. */
  public static Vec3 surface(LatLon place) {
    double lat = Math.toRadians(place.lat());
    double lon = Math.toRadians(place.lon());
    return withVertical(
        new Vec3(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)));
  }

  /** The latitude and longitude of a point on or above the surface. */
  public static LatLon latLon(Vec3 point) {
    Vec3 up = vertical(point);
    return new LatLon(
        Math.toDegrees(Math.atan2(up.z(), Math.sqrt(up.x() * up.x() + up.y() * up.y()))),
        Math.toDegrees(Math.atan2(up.y(), up.x())));
  }

  /** The point of the surface straight below: for a satellite, the sub-satellite point. */
  public static Vec3 below(Vec3 point) {
    return withVertical(vertical(point));
  }

  /** The point at a height above a point of the surface. */
  public static Vec3 above(Vec3 surface, double altitudeM) {
    return altitudeM == 0 ? surface : surface.plus(up(surface).times(altitudeM));
  }

  /**
   * Where the line from a satellite through a terminal meets the surface, or comes nearest to it. A
   * beam that is aimed there is aimed at the terminal.
   */
  public static Vec3 shadow(Vec3 satellite, Vec3 place, double altitudeM) {
    if (altitudeM == 0) {
      return place;
    }
    Vec3 antenna = above(place, altitudeM);
    Vec3 down = antenna.minus(satellite).unit();
    double toNearest = Math.max(0, -down.dot(up(place))) * (MEAN_RADIUS + altitudeM);
    double squared = toNearest * toNearest - altitudeM * (2 * MEAN_RADIUS + altitudeM);
    return below(antenna.plus(down.times(toNearest - Math.sqrt(Math.max(0, squared)))));
  }

  /** Height above the surface. */
  public static double altitude(Vec3 point) {
    Vec3 up = vertical(point);
    return point.minus(withVertical(up)).dot(up);
  }

  /** The unit vertical at a point of the surface. */
  public static Vec3 up(Vec3 surface) {
    return new Vec3(surface.x(), surface.y(), surface.z() / (1 - E2)).unit();
  }

  /** The sine of a satellite's elevation, seen from a point of the surface. */
  public static double sinElevation(Vec3 surface, Vec3 satellite) {
    Vec3 sight = satellite.minus(surface);
    return sight.dot(up(surface)) / sight.norm();
  }

  /**
   * The ground distance between two points of the surface: their chord, bent to the mean radius. It
   * is within 2 m of the geodesic at 500 km, and within 150 m at 2,000 km.
   */
  public static double distance(Vec3 a, Vec3 b) {
    return 2 * MEAN_RADIUS * Math.asin(Math.min(1, a.distanceTo(b) / (2 * MEAN_RADIUS)));
  }

  /** The chord that spans a ground distance: the inverse of {@link #distance}. */
  public static double chord(double distance) {
    return 2 * MEAN_RADIUS * Math.sin(Math.min(Math.PI / 2, distance / (2 * MEAN_RADIUS)));
  }

  /** The centre of points of the surface; the first of them if they balance around the globe. */
  public static LatLon centre(List<Vec3> points) {
    Vec3 sum = new Vec3(0, 0, 0);
    for (Vec3 point : points) {
      sum = sum.plus(up(point));
    }
    return latLon(sum.norm() < 1e-9 ? points.get(0) : withVertical(sum.unit()));
  }

  /** The point of the surface that has a unit vertical. */
  public static Vec3 withVertical(Vec3 up) {
    double primeVertical = EQUATORIAL_RADIUS / Math.sqrt(1 - E2 * up.z() * up.z());
    return new Vec3(up.x(), up.y(), up.z() * (1 - E2)).times(primeVertical);
  }

  /** The surface normal through a point, by Bowring's formula: good to a centimetre in LEO. */
  private static Vec3 vertical(Vec3 point) {
    double p = Math.sqrt(point.x() * point.x() + point.y() * point.y());
    if (p < 1e-6) {
      return new Vec3(0, 0, point.z() < 0 ? -1 : 1);
    }
    double sin = point.z() * EQUATORIAL_RADIUS;
    double cos = p * POLAR_RADIUS;
    double scale = 1 / Math.sqrt(sin * sin + cos * cos);
    sin *= scale;
    cos *= scale;
    double north = point.z() + E2 / (1 - E2) * POLAR_RADIUS * sin * sin * sin;
    double out = (p - E2 * EQUATORIAL_RADIUS * cos * cos * cos) / p;
    return new Vec3(point.x() * out, point.y() * out, north).unit();
  }
}
