package org.beamhop.orbit;

import java.util.Arrays;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;

/**
 * A satellite's Earth-fixed positions over a run: evenly spaced samples joined by cubic Hermite
 * curves, good to a metre. Immutable, and safe to share.
 */
public final class Ephemeris {
  /** How far past a run's end the samples go, unless the satellite decays by then. */
  public static final long TAIL_NS = 1_800_000_000_000L;

  /** The most samples that one run may hold, over all its satellites: about 400 MB. */
  public static final long MAX_SAMPLES = 8_000_000;

  private static final int STRIDE = 6;
  private static final int MARGIN = 2;
  private static final double BETWEEN_SAMPLES = 1.02;

  private final String name;
  private final long firstNs;
  private final long stepNs;

  /** For each sample x, y and z, then their rates of change in metres per step. */
  private final double[] samples;

  private final double maxRadius;
  private final double maxSpeed;
  private final double maxTurnRate;
  private final double minAltitude;

  private Ephemeris(String name, long firstNs, long stepNs, double[] samples) {
    this.name = name;
    this.firstNs = firstNs;
    this.stepNs = stepNs;
    this.samples = samples;
    double highest = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double fastest = 0;
    double turn = 0;
    for (int at = 0; at < samples.length; at += STRIDE) {
      double radius = vector(at).norm();
      double speed = stepNs == 0 ? 0 : vector(at + 3).norm() / (stepNs * 1e-9);
      highest = Math.max(highest, radius);
      lowest = Math.min(lowest, radius);
      fastest = Math.max(fastest, speed);
      turn = Math.max(turn, speed / radius);
    }
    maxRadius = highest + 1000;
    minAltitude = Math.max(1000, lowest - 1000 - Earth.EQUATORIAL_RADIUS);
    maxSpeed = fastest * BETWEEN_SAMPLES;
    maxTurnRate = turn * BETWEEN_SAMPLES;
  }

  /** Samples a whole run, and the tail after it. */
  public static Ephemeris ofRun(String name, Trajectory trajectory, long durationNs) {
    return of(name, trajectory, 0, durationNs, TAIL_NS);
  }

  /** Samples a span and a step to either side, then as much of a tail as can be propagated. */
  public static Ephemeris of(
      String name, Trajectory trajectory, long fromNs, long untilNs, long tailNs) {
    if (!trajectory.moves()) {
      Vec3 at = trajectory.position(fromNs);
      return new Ephemeris(name, 0, 0, new double[] {at.x(), at.y(), at.z(), 0, 0, 0});
    }
    long stepNs = trajectory.stepNs();
    long firstNs = fromNs - stepNs;
    long needed = (untilNs - fromNs) / stepNs + 4 + 2 * MARGIN;
    requireRoom(needed);
    Vec3[] points = new Vec3[(int) (needed + tailNs / stepNs)];
    for (int i = 0; i < points.length; i++) {
      try {
        points[i] = trajectory.position(firstNs + (i - MARGIN) * stepNs);
      } catch (UnusableOrbitException e) {
        if (i < needed) {
          throw e;
        }
        points = Arrays.copyOf(points, i);
      }
    }
    Ephemeris ephemeris = new Ephemeris(name, firstNs, stepNs, withRates(points));
    if (ephemeris.maxTurnRate > Trajectory.MAX_TURN_RATE * BETWEEN_SAMPLES) {
      throw new UnusableOrbitException("its elements give an impossible speed at this date");
    }
    return ephemeris;
  }

  /** Refuses more than {@link #MAX_SAMPLES}. */
  public static void requireRoom(long sampleCount) {
    if (sampleCount > MAX_SAMPLES) {
      throw tooManySamples();
    }
  }

  /** The refusal of a run that needs more than {@link #MAX_SAMPLES}. */
  public static BadInputException tooManySamples() {
    return new BadInputException(
        "duration: the satellites' tracks need more than 8,000,000 samples (about one a minute"
            + " each); shorten duration or use fewer satellites");
  }

  /** Five-point differences, since SGP4's own velocity is not quite its position's derivative. */
  private static double[] withRates(Vec3[] points) {
    double[] samples = new double[(points.length - 2 * MARGIN) * STRIDE];
    int at = 0;
    for (int i = MARGIN; i < points.length - MARGIN; i++) {
      Vec3 near = points[i + 1].minus(points[i - 1]);
      Vec3 far = points[i + 2].minus(points[i - 2]);
      Vec3 rate = near.times(8).minus(far).times(1.0 / 12);
      samples[at++] = points[i].x();
      samples[at++] = points[i].y();
      samples[at++] = points[i].z();
      samples[at++] = rate.x();
      samples[at++] = rate.y();
      samples[at++] = rate.z();
    }
    return samples;
  }

  public String name() {
    return name;
  }

  /** False for a satellite that hangs over one place. */
  public boolean moves() {
    return stepNs > 0;
  }

  /** The last time with a position: 30 minutes past the run's end, or less before a decay. */
  public long lastNs() {
    return moves() ? firstNs + (sampleCount() - 1) * stepNs : Long.MAX_VALUE;
  }

  /** The position in metres, at a time from the run's start to {@link #lastNs}. */
  public Vec3 position(long timeNs) {
    if (!moves()) {
      return vector(0);
    }
    if (timeNs < firstNs || timeNs > lastNs()) {
      throw new IllegalArgumentException(name + " was not sampled at " + timeNs + " ns");
    }
    double steps = (double) (timeNs - firstNs) / stepNs;
    int index = Math.min((int) steps, sampleCount() - 2);
    double s = steps - index;
    int at = index * STRIDE;
    return new Vec3(hermite(at, s), hermite(at + 1, s), hermite(at + 2, s));
  }

  private double hermite(int at, double s) {
    double rise = samples[at + STRIDE] - samples[at];
    double rate = samples[at + 3];
    double cubic = rate + samples[at + STRIDE + 3] - 2 * rise;
    return samples[at] + s * (rate + s * (rise - rate - cubic + s * cubic));
  }

  private Vec3 vector(int at) {
    return new Vec3(samples[at], samples[at + 1], samples[at + 2]);
  }

  public int sampleCount() {
    return samples.length / STRIDE;
  }

  /** A bound on the distance from the Earth's centre, in metres. */
  public double maxRadius() {
    return maxRadius;
  }

  /** A bound on the Earth-fixed speed, in metres a second. */
  public double maxSpeed() {
    return maxSpeed;
  }

  /** A bound on how fast the direction from the Earth's centre turns, in radians a second. */
  public double maxTurnRate() {
    return maxTurnRate;
  }

  /** A bound on how fast a standing user sees its elevation change, in radians a second. */
  public double maxElevationRate() {
    return maxElevationRate(0);
  }

  /** The same for a user who moves at up to a speed. */
  public double maxElevationRate(double userSpeed) {
    return (maxSpeed + userSpeed) / minAltitude;
  }
}
