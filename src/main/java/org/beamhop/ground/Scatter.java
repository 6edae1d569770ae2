package org.beamhop.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.beamhop.error.BadInputException;

/**
 * Places users at random, uniformly by area on the ellipsoid. Verticals are drawn uniformly on the
 * sphere, and thinned by how much ground each stands for.
 */
public final class Scatter {

  /** The ellipsoid's least radius of curvature, at the equator, and its greatest, at the poles. */
  private static final double MIN_CURVE = Earth.EQUATORIAL_RADIUS * (1 - Earth.E2);

  private static final double MAX_CURVE = Earth.EQUATORIAL_RADIUS / Math.sqrt(1 - Earth.E2);

  /** Metres a second that no sub-satellite point exceeds. */
  private static final double MAX_GROUND_SPEED = 12_000;

  private Scatter() {}

  /** Exactly {@code count} points, all less than {@code radiusM} from the centre. */
  public static List<Vec3> disc(
      LatLon centre, double radiusM, int count, UniformRandomProvider rng) {
    requireRadius(radiusM);
    Vec3 base = Earth.surface(centre);
    Vec3 up = Earth.up(base);
    double lon = Math.toRadians(centre.lon());
    Vec3 east = new Vec3(-Math.sin(lon), Math.cos(lon), 0);
    Vec3 north = up.cross(east);
    double sinHalfReach = sinHalfTurn(Earth.chord(radiusM));
    List<Vec3> points = new ArrayList<>(count);
    while (points.size() < count) {
      double angle = 2 * Math.asin(sinHalfReach * Math.sqrt(rng.nextDouble()));
      double bearing = 2 * Math.PI * rng.nextDouble();
      Vec3 heading = north.times(Math.cos(bearing)).plus(east.times(Math.sin(bearing)));
      Vec3 vertical = up.times(Math.cos(angle)).plus(heading.times(Math.sin(angle)));
      Vec3 point =
          surface(
              Math.atan2(vertical.z(), Math.hypot(vertical.x(), vertical.y())),
              Math.atan2(vertical.y(), vertical.x()));
      if (survivesThinning(vertical.z(), rng) && Earth.distance(base, point) < radiusM) {
        points.add(point);
      }
    }
    return points;
  }

  /**
   * A Poisson field over the ground that a footprint sweeps, and 2.5 % of its radius beyond. Users
   * are listed as the footprint reaches them, so a longer run only adds to the list.
   *
   * @param satellitePosition the satellite's position by time, from 0 to {@code durationNs}
   * @param meanInView the mean number of users in one footprint
   * @param limit the most users to make; more is bad input
   */
  public static List<Vec3> swath(
      LongFunction<Vec3> satellitePosition,
      long durationNs,
      double radiusM,
      double meanInView,
      int limit,
      UniformRandomProvider rng) {
    requireRadius(radiusM);
    if (meanInView > limit + 10 * Math.sqrt(limit) + 10) {
      throw tooMany(limit);
    }
    List<Vec3> users = new ArrayList<>();
    if (meanInView <= 0) {
      return users;
    }
    double stride = Math.max(1, radiusM / 20);
    long stepNs = (long) (stride / MAX_GROUND_SPEED * 1e9);
    double reach = Earth.chord(radiusM + stride / 2);
    Field field = new Field(Earth.chord(radiusM), meanInView, rng);
    for (long timeNs = 0; timeNs - stepNs < durationNs; timeNs += stepNs) {
      field.take(Earth.below(satellitePosition.apply(Math.min(timeNs, durationNs))), reach, users);
      if (users.size() > limit) {
        throw tooMany(limit);
      }
    }
    return users;
  }

  private static BadInputException tooMany(int limit) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "users.count: the satellite's swath would hold more than %,d users; lower users.count"
                + " or shorten duration",
            limit));
  }

  private static void requireRadius(double radiusM) {
    if (Double.isNaN(radiusM) || radiusM < 1) {
      throw new BadInputException(
          "users: generated users need an area at least 1 m in radius; widen coverage or"
              + " users.radius");
    }
  }

  /** A bound on the sine of half the angle between the verticals at the ends of a chord. */
  private static double sinHalfTurn(double chord) {
    return Math.min(1, chord / (2 * MIN_CURVE));
  }

  private static boolean survivesThinning(double sinLat, UniformRandomProvider rng) {
    double curve = (1 - Earth.E2) / (1 - Earth.E2 * sinLat * sinLat);
    return rng.nextDouble() < curve * curve;
  }

  private static Vec3 surface(double latRad, double lonRad) {
    return Earth.surface(new LatLon(Math.toDegrees(latRad), Math.toDegrees(lonRad)));
  }

  /** A Poisson field over the globe, drawn one cell at a time, when first looked at. */
  private static final class Field {
    private static final int MAX_CELLS = 2_000_000;

    private final UniformRandomProvider rng;
    private final double perSteradian;
    private final int bands;
    private final double bandHeight;

    /** The users of each cell drawn so far that have not been taken yet. */
    private final Map<Long, List<Vec3>> cells = new HashMap<>();

    Field(double footprintChord, double meanInView, UniformRandomProvider rng) {
      this.rng = rng;
      // On a sphere of any size, the cap within a chord c has the area pi c^2.
      perSteradian = meanInView / Math.PI * Math.pow(MAX_CURVE / footprintChord, 2);
      bands = (int) Math.ceil(Math.PI * Earth.MEAN_RADIUS / (footprintChord / 2));
      bandHeight = Math.PI / bands;
    }

    /** Moves the users within a chord of a point of the surface out of the field, into a list. */
    void take(Vec3 centre, double chord, List<Vec3> into) {
      LatLon place = Earth.latLon(centre);
      double lat = Math.toRadians(place.lat());
      double turns = place.lon() / 360;
      double angle = 2 * Math.asin(sinHalfTurn(chord));
      double halfWidth =
          Math.abs(lat) + angle >= Math.PI / 2
              ? 0.5
              : Math.asin(Math.min(1, Math.sin(angle) / Math.cos(lat))) / (2 * Math.PI);
      for (int band = band(lat - angle); band <= band(lat + angle); band++) {
        int count = (int) Math.ceil(2.0 * bands * Math.sin((band + 0.5) * bandHeight));
        int west = (int) Math.floor((turns - halfWidth) * count);
        int east = Math.min(west + count - 1, (int) Math.floor((turns + halfWidth) * count));
        for (int column = west; column <= east; column++) {
          List<Vec3> waiting = cell(band, Math.floorMod(column, count), count);
          waiting.removeIf(user -> user.distanceTo(centre) <= chord && into.add(user));
        }
      }
    }

    private int band(double lat) {
      return Math.max(0, Math.min(bands - 1, (int) ((lat + Math.PI / 2) / bandHeight)));
    }

    private List<Vec3> cell(int band, int column, int count) {
      if (cells.size() > MAX_CELLS) {
        throw new BadInputException(
            "duration: the swath is too long for so small a footprint; shorten duration, widen"
                + " coverage, or give users.file instead of users.count");
      }
      return cells.computeIfAbsent(
          (2L * bands + 1) * band + column, key -> draw(band, column, 2 * Math.PI / count));
    }

    private List<Vec3> draw(int band, int column, double width) {
      double sinSouth = -Math.cos(band * bandHeight);
      double rise = 2 * Math.sin((band + 0.5) * bandHeight) * Math.sin(bandHeight / 2);
      List<Vec3> users = new ArrayList<>();
      for (int n = PoissonSampler.of(rng, perSteradian * rise * width).sample(); n > 0; n--) {
        double sinLat = Math.min(1, sinSouth + rise * rng.nextDouble());
        if (survivesThinning(sinLat, rng)) {
          users.add(surface(Math.asin(sinLat), (column + rng.nextDouble()) * width));
        }
      }
      return users;
    }
  }
}
