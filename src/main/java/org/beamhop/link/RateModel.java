package org.beamhop.link;

/** Turns the quality of a link into a bit rate. Every model is immutable. */
@FunctionalInterface
public interface RateModel {
  /**
   * The rate of a link; 0 is an outage.
   *
   * @param sinr signal over noise and interference in the whole bandwidth, as a ratio, not in dB
   */
  double bitsPerSecond(double sinr);

  /** Equation (5): Shannon's capacity, after a margin is taken off the SINR. */
  static RateModel shannon(double bandwidthHz, double marginDb) {
    Require.positive("payload.bandwidth", bandwidthHz, "Hz");
    Require.between("link.margin", marginDb, 0, 100, "dB");
    double kept = Decibels.toRatio(-marginDb);
    double bitsPerNat = bandwidthHz / Math.log(2);
    return sinr -> bitsPerNat * Math.log(1 + sinr * kept);
  }

  /** The same rate whatever the SINR. */
  static RateModel fixed(double bitsPerSecond) {
    Require.positive("link.rate", bitsPerSecond, "bit/s");
    return sinr -> bitsPerSecond;
  }

  /** The most efficient DVB-S2 MODCOD that closes with the margin to spare. */
  static RateModel dvbS2(double bandwidthHz, double rollOff, double marginDb) {
    return new AdaptiveCoding(Modcod.load("dvb-s2"), bandwidthHz, rollOff, marginDb);
  }

  /** The most efficient DVB-S2X or DVB-S2 MODCOD that closes with the margin to spare. */
  static RateModel dvbS2x(double bandwidthHz, double rollOff, double marginDb) {
    return new AdaptiveCoding(Modcod.load("dvb-s2", "dvb-s2x"), bandwidthHz, rollOff, marginDb);
  }
}
