package org.beamhop.orbit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.WalkerConstellation;
import org.orekit.orbits.WalkerConstellationSlot;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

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
    WalkerConstellationSlot<CartesianOrbit> first =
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

  /** Cartesian, because Orekit's circular elements are singular at an inclination of 180 deg. */
  private static CartesianOrbit orbit(double radius, double inclination, double node, double u) {
    Vector3D toNode = new Vector3D(Math.cos(node), Math.sin(node), 0);
    double cosI = Math.cos(inclination);
    Vector3D toApex =
        new Vector3D(-toNode.getY() * cosI, toNode.getX() * cosI, Math.sin(inclination));
    double speed = Math.sqrt(Constants.WGS84_EARTH_MU / radius);
    PVCoordinates state =
        new PVCoordinates(
            new Vector3D(radius * Math.cos(u), toNode, radius * Math.sin(u), toApex),
            new Vector3D(-speed * Math.sin(u), toNode, speed * Math.cos(u), toApex));
    return new CartesianOrbit(
        state, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, Constants.WGS84_EARTH_MU);
  }

  private static Orbit satellite(String name, CartesianOrbit orbit, Instant epoch, EarthData data) {
    return new Orbit(name, name, start -> trajectory(orbit, data.secondsBetween(epoch, start)));
  }

  private static Trajectory trajectory(CartesianOrbit orbit, double sinceEpoch) {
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
