package org.beamhop.link;

/**
 * The bracket of equation (2), J1(μ) / 2μ + 36 J3(μ) / μ³, made fast: a cubic through the four
 * nearest entries of a table. The error is under 10⁻⁵ of the height of the lobe that μ lies in.
 */
final class BesselBracket {
  private static final int STEPS_PER_UNIT = 8;

  /** Past this, about 80 dB down, the asymptotic form is evaluated directly. */
  private static final int TABLE_END = 256;

  /** Below this the power series keeps its digits; above it the asymptotic form has enough. */
  private static final double SERIES_END = 20;

  /** Entry i is the bracket at (i − 1) / STEPS_PER_UNIT, so that 0 has a left neighbour. */
  private static final double[] TABLE = tabulate();

  private BesselBracket() {}

  /** The bracket at μ ≥ 0. */
  static double at(double mu) {
    if (mu >= TABLE_END) {
      return asymptotic(mu);
    }
    double steps = mu * STEPS_PER_UNIT;
    int i = (int) steps;
    double t = steps - i;
    double left = TABLE[i + 1];
    double right = TABLE[i + 2];
    double leftBend = TABLE[i] - 2 * left + right;
    double rightBend = left - 2 * right + TABLE[i + 3];
    double bend = ((2 - t) * leftBend + (1 + t) * rightBend) * (1.0 / 6);
    return left + t * (right - left - (1 - t) * bend);
  }

  private static double[] tabulate() {
    double[] table = new double[TABLE_END * STEPS_PER_UNIT + 3];
    for (int i = 0; i < table.length; i++) {
      double mu = (i - 1.0) / STEPS_PER_UNIT;
      table[i] = mu < SERIES_END ? series(mu) : asymptotic(mu);
    }
    return table;
  }

  /** Both Bessel power series, summed together. */
  private static double series(double mu) {
    double term = 1; // (−μ²/4)^k / (k! (k + 1)!)
    double sum = 0;
    for (int k = 0; Math.abs(term) > 1e-17; k++) {
      sum += term * (0.25 + 4.5 / ((k + 2) * (k + 3)));
      term *= -mu * mu / (4 * (k + 1) * (k + 2));
    }
    return sum;
  }

  /** Hankel's expansions of J1 and J3 for large μ, to the fourth power of 1 / μ. */
  private static double asymptotic(double mu) {
    double u = 1 / (8 * mu);
    double v = u * u;
    double p1 = 1 + v * (7.5 - 590.625 * v);
    double q1 = u * (3 - 52.5 * v);
    double p3 = 1 + v * (-472.5 - 5630.625 * v);
    double q3 = u * (35 - 1732.5 * v);
    // J3's phase is half a turn behind J1's, hence the minus signs.
    double weight1 = 1 / (2 * mu);
    double weight3 = 36 / (mu * mu * mu);
    double phase = mu - 0.75 * Math.PI;
    return Math.sqrt(2 / (Math.PI * mu))
        * ((weight1 * p1 - weight3 * p3) * Math.cos(phase)
            - (weight1 * q1 - weight3 * q3) * Math.sin(phase));
  }
}
