package org.beamhop.link;

import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Equations (1) to (5) of the paper, split into what belongs to a beam and what belongs to a user's
 * path. Immutable.
 *
 * <p>A user's SNR is {@code beam.eirpTowards(user) * path(satellite, user, time)}: the square of
 * equation (1), times the beam's power, over the noise. With the same satellite's other lit beams
 * adding up to an EIRP of I towards the user, the SINR is SNR / (1 + I × path).
 *
 * <p>Equation (4) takes the least of these over a position's users, and {@link #capacity}, equation
 * (5), turns it into the position's rate.
 */
public final class LinkBudget {
  static final double SPEED_OF_LIGHT = 299_792_458;
  private static final double BOLTZMANN = 1.380649e-23;

  /** The paper's β for a phased array. */
  private static final double BETA_DEG = 65;

  private final Payload payload;
  private final AntennaPattern pattern;
  private final RateModel rateModel;
  private final @Nullable RainFade rainFade;
  private final double pathAtOneMetre;
  private final double leastSinr;

  /** NaN unless the payload states its EIRP. */
  private final double wattsPerMhz;

  /**
   * Describes a downlink.
   *
   * @param extraLossDb α of equation (1), as a loss of power
   */
  public LinkBudget(
      Payload payload,
      Terminal terminal,
      AntennaPattern pattern,
      double extraLossDb,
      RateModel rateModel,
      Rain rain) {
    Require.between("link.extra_loss", extraLossDb, 0, 200, "dB");
    this.payload = payload;
    this.pattern = pattern;
    this.rateModel = rateModel;
    rainFade = rain.isDry() ? null : new RainFade(rain, payload.frequencyHz());
    double freeSpace = SPEED_OF_LIGHT / payload.frequencyHz() / (4 * Math.PI);
    double noiseW = BOLTZMANN * terminal.noiseTemperatureK() * payload.bandwidthHz();
    pathAtOneMetre =
        freeSpace * freeSpace * Decibels.toRatio(terminal.gainDbi() - extraLossDb) / noiseW;
    leastSinr = leastSinrOf(rateModel);
    wattsPerMhz = Decibels.toRatio(payload.eirpDensityDbwPerMhz().orElse(Double.NaN));
  }

  public Payload payload() {
    return payload;
  }

  /**
   * The beam that serves a position.
   *
   * @param beamsSharingPower b of equation (5): the payload's beams, or M if that is fewer
   */
  public Beam beam(Vec3 satellite, Vec3 centre, double radiusM, int beamsSharingPower) {
    return beam(satellite, centre, radiusM, beamsSharingPower, Earth.altitude(satellite));
  }

  /** The same, for a caller that already knows the satellite's altitude. */
  public Beam beam(
      Vec3 satellite, Vec3 centre, double radiusM, int beamsSharingPower, double altitudeM) {
    if (beamsSharingPower < 1) {
      throw new IllegalArgumentException("beamsSharingPower is " + beamsSharingPower);
    }
    double widthRad = beamwidthRad(radiusM, altitudeM);
    Vec3 axis = centre.minus(satellite).unit();
    double eirpW = boresightEirpW(Math.toDegrees(widthRad), beamsSharingPower);
    return new Beam(
        satellite, axis, pattern.muPerSine(widthRad), eirpW * scanFactor(satellite, axis), pattern);
  }

  /**
   * Equation (1) squared, without G^t, and over the noise power σ B_tot of equation (5): the SNR
   * that one watt of EIRP gives this user at this time.
   */
  public double path(Vec3 satellite, Vec3 user, long timeNs) {
    return path(satellite, user, 0, timeNs);
  }

  /** The same for an antenna at an altitude, which has less rain above it. */
  public double path(Vec3 satellite, Vec3 user, double altitudeM, long timeNs) {
    Vec3 sight = user.minus(satellite);
    double clearSky = pathAtOneMetre / sight.dot(sight);
    if (rainFade == null) {
      return clearSky;
    }
    double fadeDb = rainFade.db(satellite, user, altitudeM, timeNs);
    return fadeDb == 0 ? clearSky : clearSky * Decibels.toRatio(-fadeDb);
  }

  /** Equation (5), or the rate model in its place: bits per second at an SINR, 0 in an outage. */
  public double capacity(double sinr) {
    return rateModel.bitsPerSecond(sinr);
  }

  /** An SINR that just gives a rate: at most two millionths above the least that does. */
  public double leastSinr() {
    return leastSinr;
  }

  private static double leastSinrOf(RateModel model) {
    double low = 1e-9;
    double high = 1e9;
    while (high > 1.000001 * low) {
      double middle = Math.sqrt(low * high);
      if (model.bitsPerSecond(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return 1.000001 * high;
  }

  /** Equation (3), solved for ϑ, and no narrower than the payload allows. */
  private double beamwidthRad(double radiusM, double altitudeM) {
    double width =
        Math.max(2 * Math.atan(radiusM / altitudeM), Math.toRadians(payload.minBeamwidthDeg()));
    if (width == 0) {
      throw new BadInputException(
          "a beam of no width has no finite gain; set planner.min_radius or"
              + " payload.min_beamwidth above 0");
    }
    return width;
  }

  /** P_tot / b of equation (5) times g_m of equation (2), unless the payload states its EIRP. */
  private double boresightEirpW(double widthDeg, int beamsSharingPower) {
    if (payload.eirpDensityDbwPerMhz().isPresent()) {

      double narrowness = payload.minBeamwidthDeg() / widthDeg;
      return wattsPerMhz * payload.bandwidthHz() / 1e6 * narrowness * narrowness;
    }
    double aperture = BETA_DEG * Math.PI / widthDeg;
    return payload.powerW() / beamsSharingPower * payload.efficiency() * aperture * aperture;
  }

  /** The watts that give the narrowest beam an EIRP density. */
  public static double powerW(
      double dbwPerMhz, double bandwidthHz, double widthDeg, double efficiency) {
    return Decibels.toRatio(dbwPerMhz)
        * bandwidthHz
        / 1e6
        / (efficiency * Math.pow(BETA_DEG * Math.PI / widthDeg, 2));
  }

  /** The share of its gain that an array facing nadir keeps along an axis. */
  private double scanFactor(Vec3 satellite, Vec3 axis) {
    if (payload.scanLossExponent() == 0) {
      return 1;
    }
    double cosOffNadir = -axis.dot(Earth.up(Earth.below(satellite)));
    return Math.pow(Math.max(0, cosOffNadir), payload.scanLossExponent());
  }
}
