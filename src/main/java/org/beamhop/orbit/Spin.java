package org.beamhop.orbit;

import java.time.Instant;
import org.beamhop.ground.Vec3;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The Earth's steady turn under an inertial frame that shares its axis. Orekit's own frames give
 * the same rotation, but load nutation tables that cancel out of it.
 *
 * @param angle from the frame's x axis to Greenwich at time zero, in radians
 * @param poleX polar motion, in radians
 * @param poleY polar motion, in radians
 */
record Spin(double angle, double poleX, double poleY) {
  /** The rate of mean sidereal time, in radians a second. */
  static final double RATE = 7.2921158553e-5;

  private static final long NOON_1_JANUARY_2000 = 946_728_000;
  private static final double DAY = 86_400;

  /** Greenwich mean sidereal time (IAU 1982), in radians. */
  static double siderealAngle(Instant utc, double ut1MinusUtc) {
    double seconds =
        (utc.getEpochSecond() - NOON_1_JANUARY_2000) + utc.getNano() * 1e-9 + ut1MinusUtc;
    double t = seconds / (36_525 * DAY);
    double gain = 67_310.54841 + t * (8_640_184.812866 + t * (0.093104 - t * 6.2e-6));
    return (seconds % DAY + gain) % DAY * (2 * Math.PI / DAY);
  }

  Vec3 toEarthFixed(Vector3D inertial, double seconds) {
    double cos = Math.cos(angle + RATE * seconds);
    double sin = Math.sin(angle + RATE * seconds);
    double x = cos * inertial.getX() + sin * inertial.getY();
    double y = cos * inertial.getY() - sin * inertial.getX();
    double z = inertial.getZ();
    return new Vec3(x + poleX * z, y - poleY * z, z - poleX * x + poleY * y);
  }
}
