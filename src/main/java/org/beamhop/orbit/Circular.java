package org.beamhop.orbit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.orekit.frames.Frame;
import org.orekit.orbits.CircularOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.orbits.WalkerConstellation;
import org.orekit.orbits.WalkerConstellationSlot;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * Circular two-body orbits, by Orekit. Their inertial frame is the Earth-fixed one frozen at the
 * start, so they need no calendar or frame data; Orekit's frame and date are only labels here.
 * Angles are in radians.
 */
final class Circular {
  private Circular() {}

  /** The orbit that climbs north through a point at the start. */
  static Orbit through(String name, Vec3 point, double inclination, Instant start, EarthData data) {
    double sinI = Math.sin(inclination);
    double sinU = sinI < 1e-12 ? 0 : Math.max(-1, Math.min(1, point.unit().z() / sinI));
    double u = Math.asin(sinU);
    double pastNode = Math.atan2(Math.cos(inclination) * sinU, Math.cos(u));
    double node = Math.atan2(point.y(), point.x()) - pastNode;
    return satellite(name, orbit(point.norm(), inclination, node, u), start, data);
  }

  /** A shell whose first satellite crosses the equator northward at longitude 0 at the start. */
  static List<Orbit> walker(
      int satellites,
      int planes,
      int phasing,
      boolean star,
      double radius,
      double inclination,
      Instant start,
      EarthData data) {
    WalkerConstellation.Pattern pattern =
        star ? WalkerConstellation.Pattern.STAR : WalkerConstellation.Pattern.DELTA;
    WalkerConstellation shell = new WalkerConstellation(satellites, planes, phasing, pattern);
    WalkerConstellationSlot<CircularOrbit> first =
        shell.buildReferenceSlot(orbit(radius, inclination, 0, 0));
    List<Orbit> orbits = new ArrayList<>();
    for (int plane = 0; plane < planes; plane++) {
      for (int slot = 0; slot < satellites / planes; slot++) {
        String name = "P" + (plane + 1) + "-S" + (slot + 1);
        orbits.add(satellite(name, shell.buildSlot(first, plane, slot).getOrbit(), start, data));
      }
    }
    return List.copyOf(orbits);
  }

  private static CircularOrbit orbit(double radius, double inclination, double node, double u) {
    // Orekit's conversions are singular for a retrograde equatorial orbit; this is 0.7 m from it.
    double regular = Math.min(inclination, Math.PI - 1e-7);
    return new CircularOrbit(
        radius,
        0,
        0,
        regular,
        node,
        u,
        PositionAngleType.MEAN,
        Frame.getRoot(),
        AbsoluteDate.ARBITRARY_EPOCH,
        Constants.WGS84_EARTH_MU);
  }

  private static Orbit satellite(String name, CircularOrbit orbit, Instant epoch, EarthData data) {
    return new Satellite(name, name, start -> trajectory(orbit, data.secondsBetween(epoch, start)));
  }

  private static Trajectory trajectory(CircularOrbit orbit, double sinceEpoch) {
    if (orbit.getA() <= Earth.EQUATORIAL_RADIUS) {
      throw new UnusableOrbitException("its orbit runs below the Earth's surface");
    }
    Spin spin = new Spin(0, 0, 0);
    return new Trajectory(
        timeNs -> {
          double seconds = sinceEpoch + timeNs * 1e-9;
          return spin.toEarthFixed(orbit.shiftedBy(seconds).getPosition(), seconds);
        },
        orbit.getA() + 1,
        Math.min(orbit.getI(), Math.PI - orbit.getI()),
        Trajectory.ROUND_ORBIT_STEP_NS);
  }
}
