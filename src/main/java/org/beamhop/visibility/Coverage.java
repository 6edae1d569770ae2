package org.beamhop.visibility;

import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;

/** The rule for which users a satellite can serve. Immutable. */
public final class Coverage {
  /** Metres of slack, so that rounding does not drop a user exactly on the edge. */
  private static final double EDGE = 1e-3;

  /** A bound on the angle between the vertical and the line from the Earth's centre. */
  private static final double TILT = Math.toRadians(0.2);

  private final double radius;
  private final double chord;
  private final double mask;
  private final double sinMask;

  private Coverage(double radius, double mask) {
    this.radius = radius;
    this.chord = Double.isFinite(radius) ? Earth.chord(radius) : radius;
    this.mask = mask;
    this.sinMask = Math.sin(mask);
  }

  /** Users within a ground distance of the sub-satellite point, and above the horizon. */
  public static Coverage ofRadius(double metres) {
    if (!Double.isFinite(metres) || metres <= 0) {
      throw new BadInputException("coverage.radius: must be above 0 km");
    }
    return new Coverage(metres, 0);
  }

  /** Users who see the satellite at this elevation or higher. */
  public static Coverage ofMinElevation(double degrees) {
    if (Double.isNaN(degrees) || degrees < 0 || degrees >= 90) {
      throw new BadInputException("coverage.min_elevation: must be from 0 deg to below 90 deg");
    }
    return new Coverage(Double.POSITIVE_INFINITY, Math.toRadians(degrees));
  }

  public boolean covers(Vec3 satellite, Vec3 user) {
    return margin(satellite, user, user, Earth.up(user)) > 0;
  }

  /** The footprint's radius on the ground, in metres, on a sphere of the mean radius. */
  public double groundRadius(double altitudeM) {
    double angle = centralAngle(Earth.MEAN_RADIUS / (Earth.MEAN_RADIUS + altitudeM), mask);
    return Math.min(radius, Earth.MEAN_RADIUS * angle);
  }

  /** A length that is positive just when the user is covered, and peaks once in a pass. */
  double margin(Vec3 satellite, Vec3 user, Vec3 antenna, Vec3 up) {
    Vec3 sight = satellite.minus(antenna);
    if (Double.isFinite(radius)) {
      return EDGE + Math.min(sight.dot(up), chord - Earth.below(satellite).distanceTo(user));
    }
    return EDGE + sight.dot(up) - sinMask * sight.norm();
  }

  /** A bound on how fast {@link #margin} changes, in metres a second. */
  double maxMarginRate(Ephemeris satellite, Track user) {
    // A user who moves also tilts their horizon.
    double tilting = user.maxSpeed() * satellite.maxRadius() / Earth.POLAR_RADIUS;
    return (satellite.maxSpeed() + user.maxSpeed()) * (1 + sinMask) + tilting;
  }

  /**
   * A bound on the distance between the unit vectors from the Earth's centre to a satellite and to
   * a user it covers.
   */
  double reach(double maxRadius) {
    double angle = centralAngle(Earth.POLAR_RADIUS / maxRadius, mask - TILT);
    return Math.min(2 * Math.sin(angle / 2), chord / Earth.POLAR_RADIUS + TILT);
  }

  private static double centralAngle(double radiusRatio, double elevation) {
    return Math.acos(Math.min(1, radiusRatio * Math.cos(elevation))) - elevation;
  }
}
