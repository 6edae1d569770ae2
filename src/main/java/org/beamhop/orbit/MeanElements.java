package org.beamhop.orbit;

import java.time.Instant;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEConstants;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;

/** Orekit's SGP4 and SDP4, with the checks for decay that it leaves out. For one thread only. */
final class MeanElements {
  private static final double SURFACE = TLEConstants.EARTH_RADIUS * 1000;
  private static final double DAY = 86_400;

  /** Just above SGP4's own limit of a 225-minute period; Orekit decides the cases below it. */
  private static final double DEEP_SPACE_REV_PER_DAY = 6.5;

  private static final String DECAYED = "it has decayed by this date";
  private static final String WILD = "its elements give no sensible orbit at this date";

  private final ElementSet set;
  private final Almanac almanac;
  private final AbsoluteDate epoch;
  private final TLEPropagator propagator;
  private final double maxRadius;

  MeanElements(ElementSet set, Almanac almanac) {
    requireSensible(set);
    this.set = set;
    this.almanac = almanac;
    epoch = almanac.date(set.epoch());
    double meanMotion = set.meanMotionRevPerDay() * 2 * Math.PI / DAY;
    double axis = Math.cbrt(TLEConstants.MU / (meanMotion * meanMotion));
    if (axis < SURFACE) {
      throw new UnusableOrbitException("its mean motion puts it below the Earth's surface");
    }
    // Far out, the Sun and Moon change the eccentricity; close in, only drag moves the apogee.
    maxRadius = 1.1 * axis * (deepSpace() ? 2 : 1 + set.eccentricity());
    // The identifiers play no part in the motion, and Orekit's cannot hold nine digits.
    TLE tle =
        new TLE(
            0,
            'U',
            2000,
            1,
            "A",
            TLE.DEFAULT,
            0,
            epoch,
            meanMotion,
            0,
            0,
            set.eccentricity(),
            Math.min(Math.toRadians(set.inclinationDeg()), Math.PI - 1e-6),
            Math.toRadians(set.argPerigeeDeg()),
            Math.toRadians(set.raanDeg()),
            Math.toRadians(set.meanAnomalyDeg()),
            0,
            set.bStar(),
            almanac.utc());
    try {
      // The frame only labels the results, which are in TEME whatever it is.
      Frame frame = Frame.getRoot();
      propagator =
          deepSpace() ? TLEPropagator.selectExtrapolator(tle, frame) : new NearEarth(tle, frame);
    } catch (OrekitException | OrekitIllegalArgumentException | MathRuntimeException e) {
      throw new UnusableOrbitException("its elements describe no orbit", e);
    }
  }

  private static void requireSensible(ElementSet set) {
    double rest = set.raanDeg() + set.argPerigeeDeg() + set.meanAnomalyDeg() + set.bStar();
    require(Double.isFinite(rest), "one of its elements is not a finite number");
    require(
        set.meanMotionRevPerDay() >= 0.01 && set.meanMotionRevPerDay() < 100,
        "its mean motion is not that of an Earth satellite");
    require(set.eccentricity() >= 0 && set.eccentricity() < 1, "its eccentricity is not in [0, 1)");
    require(
        set.inclinationDeg() >= 0 && set.inclinationDeg() <= 180,
        "its inclination is not between 0 and 180 deg");
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new UnusableOrbitException(reason);
    }
  }

  private boolean deepSpace() {
    return set.meanMotionRevPerDay() < DEEP_SPACE_REV_PER_DAY;
  }

  /** The position in TEME, in metres. */
  Vector3D position(double secondsFromEpoch) {
    Vector3D position;
    try {
      position = propagator.getPVCoordinates(epoch.shiftedBy(secondsFromEpoch)).getPosition();
    } catch (OrekitException | MathRuntimeException e) {
      throw new UnusableOrbitException(WILD, e);
    }
    double radius = position.getNorm();
    require(Double.isFinite(radius) && radius <= maxRadius, WILD);
    require(radius >= SURFACE, DECAYED);
    return position;
  }

  Trajectory from(Instant start) {
    double sinceEpoch = almanac.date(start).durationFrom(epoch);
    requireSurvival(sinceEpoch);
    Spin spin = almanac.spinFrom(start);
    double inclination = Math.min(set.inclinationDeg(), 180 - set.inclinationDeg());
    return new Trajectory(
        timeNs -> spin.toEarthFixed(position(sinceEpoch + timeNs * 1e-9), timeNs * 1e-9),
        maxRadius,
        Math.toRadians(deepSpace() ? 90 : inclination + 0.1),
        set.eccentricity() < 0.02
            ? Trajectory.ROUND_ORBIT_STEP_NS
            : Trajectory.ECCENTRIC_ORBIT_STEP_NS);
  }

  /**
   * SGP4's drag polynomial takes a decayed satellite through the Earth and out again. It stays
   * under ground for more than a doubling of its age, so a look at each doubling finds it there.
   */
  private void requireSurvival(double sinceEpoch) {
    int doublings = Math.max(0, Math.getExponent(sinceEpoch / 3600));
    for (int back = doublings; back >= 0; back--) {
      position(Math.scalb(sinceEpoch, -back));
    }
  }

  /** Fails where the reference SGP4 does: when drag has taken the eccentricity well below zero. */
  private static final class NearEarth extends SGP4 {
    private static final double MIN_ECCENTRICITY = -0.001;

    NearEarth(TLE elements, Frame frame) {
      super(elements, FrameAlignedProvider.of(frame), DEFAULT_MASS, frame);
    }

    @Override
    protected void sxpPropagate(double minutes) {
      double eccentricity = tle.getE() - tle.getBStar() * c4 * minutes;
      require(eccentricity >= MIN_ECCENTRICITY, "its drag is too strong for SGP4 at this date");
      super.sxpPropagate(minutes);
    }
  }
}
