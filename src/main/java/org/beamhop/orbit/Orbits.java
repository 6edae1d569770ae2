package org.beamhop.orbit;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Vec3;

/** The kinds of orbit. */
public final class Orbits {
  /** The height above the equator at which a circular orbit keeps pace with the Earth. */
  public static final double GEOSTATIONARY_ALTITUDE_M = 35_786_033;

  private static final int MAX_WALKER_SATELLITES = 100_000;
  private static final String LONE_NAME = "satellite";

  private Orbits() {}

  /** A satellite that hangs over one place: the paper's snapshot. */
  public static Orbit stationary(LatLon over, double altitudeM) {
    Vec3 point = above(over, altitudeM);
    Trajectory still = new Trajectory(timeNs -> point, point.norm(), Math.PI / 2, 0);
    return new Orbit(LONE_NAME, LONE_NAME, start -> still);
  }

  /** A circular orbit that is over a place at the start, at that altitude and heading north. */
  public static Orbit circular(
      LatLon over, double altitudeM, double inclinationDeg, Instant start, EarthData data) {
    double inclination = inclination(inclinationDeg);
    double latitude = Math.abs(over.lat());
    if (latitude > Math.min(inclinationDeg, 180 - inclinationDeg) + 1e-9) {
      throw new BadInputException(
          "orbit.over: an orbit inclined at "
              + plain(inclinationDeg)
              + " deg never reaches latitude "
              + plain(over.lat())
              + "; set orbit.inclination between "
              + plain(latitude)
              + " deg and "
              + plain(180 - latitude)
              + " deg, or move orbit.over");
    }
    return Circular.through(LONE_NAME, above(over, altitudeM), inclination, start, data);
  }

  /**
   * A Walker shell, plane by plane, named P1-S1 onward. P1-S1 crosses the equator northward at
   * longitude 0 at the start.
   *
   * @param star whether the planes spread over 180 degrees rather than 360
   * @param altitudeM the height above the equator
   */
  public static List<Orbit> walker(
      int satellites,
      int planes,
      int phasing,
      boolean star,
      double altitudeM,
      double inclinationDeg,
      Instant start,
      EarthData data) {
    if (satellites < 1 || satellites > MAX_WALKER_SATELLITES) {
      throw new BadInputException("orbit.satellites: must be from 1 to 100,000, not " + satellites);
    }
    if (planes < 1 || satellites % planes != 0) {
      throw new BadInputException(
          "orbit.planes: "
              + satellites
              + " satellites do not divide evenly into "
              + planes
              + " planes; make orbit.satellites a multiple of orbit.planes");
    }
    if (phasing < 0 || phasing >= planes) {
      throw new BadInputException(
          "orbit.phasing: must be from 0 to " + (planes - 1) + " (planes - 1), not " + phasing);
    }
    double radius = Earth.EQUATORIAL_RADIUS + altitude(altitudeM);
    return Circular.walker(
        satellites, planes, phasing, star, radius, inclination(inclinationDeg), start, data);
  }

  /** An element set under SGP4 or SDP4. Faults in it show when the orbit is first propagated. */
  public static Orbit fromElements(ElementSet set, EarthData data) {
    String label = set.name() + " (" + set.number() + ")";
    return new Orbit(set.name(), label, start -> new MeanElements(set, data.almanac()).from(start));
  }

  private static Vec3 above(LatLon place, double altitudeM) {
    return Earth.above(Earth.surface(place), altitude(altitudeM));
  }

  private static double altitude(double metres) {
    if (!Double.isFinite(metres) || metres <= 0) {
      throw new BadInputException("orbit.altitude: must be above 0 km");
    }
    return metres;
  }

  private static double inclination(double degrees) {
    if (Double.isNaN(degrees) || degrees < 0 || degrees > 180) {
      throw new BadInputException("orbit.inclination: must be from 0 deg to 180 deg");
    }
    return Math.toRadians(degrees);
  }

  private static String plain(double degrees) {
    return BigDecimal.valueOf(Math.round(degrees * 1e6), 6).stripTrailingZeros().toPlainString();
  }
}
