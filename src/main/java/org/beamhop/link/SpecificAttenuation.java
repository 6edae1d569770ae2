package org.beamhop.link;

/** Recommendation ITU-R P.838-3: what a kilometre of rain takes, k R^α, at one frequency. */
final class SpecificAttenuation {
  // Tables 1 to 4 of the recommendation: a, b and c of each Gaussian term.
  private static final double[][] K_HORIZONTAL = {
    {-5.33980, -0.10008, 1.13098},
    {-0.35351, 1.26970, 0.45400},
    {-0.23789, 0.86036, 0.15354},
    {-0.94158, 0.64552, 0.16817}
  };
  private static final double[][] K_VERTICAL = {
    {-3.80595, 0.56934, 0.81061},
    {-3.44965, -0.22911, 0.51059},
    {-0.39902, 0.73042, 0.11899},
    {0.50167, 1.07319, 0.27195}
  };
  private static final double[][] ALPHA_HORIZONTAL = {
    {-0.14318, 1.82442, -0.55187},
    {0.29591, 0.77564, 0.19822},
    {0.32177, 0.63773, 0.13164},
    {-5.37610, -0.96230, 1.47828},
    {16.1721, -3.29980, 3.43990}
  };
  private static final double[][] ALPHA_VERTICAL = {
    {-0.07771, 2.33840, -0.76284},
    {0.56727, 0.95545, 0.54039},
    {-0.20238, 1.14520, 0.26809},
    {-48.2991, 0.791669, 0.116226},
    {48.5833, 0.791459, 0.116479}
  };

  private final double kHorizontal;
  private final double kVertical;
  private final double alphaHorizontal;
  private final double alphaVertical;
  private final double cosTwiceTilt;

  SpecificAttenuation(double frequencyGhz, double tiltDeg) {
    double logF = Math.log10(frequencyGhz);
    kHorizontal = Math.pow(10, gaussians(K_HORIZONTAL, logF) - 0.18961 * logF + 0.71147);
    kVertical = Math.pow(10, gaussians(K_VERTICAL, logF) - 0.16398 * logF + 0.63297);
    alphaHorizontal = gaussians(ALPHA_HORIZONTAL, logF) + 0.67849 * logF - 1.95537;
    alphaVertical = gaussians(ALPHA_VERTICAL, logF) - 0.053739 * logF + 0.83433;
    cosTwiceTilt = Math.cos(Math.toRadians(2 * tiltDeg));
  }

  /** γ_R, along a path at the given elevation. */
  double dbPerKm(double rateMmPerH, double cosElevation) {
    double horizontalShare = (1 + cosElevation * cosElevation * cosTwiceTilt) / 2;
    double horizontal = kHorizontal * horizontalShare;
    double vertical = kVertical * (1 - horizontalShare);
    double k = horizontal + vertical;
    double alpha = (horizontal * alphaHorizontal + vertical * alphaVertical) / k;
    return k * Math.pow(rateMmPerH, alpha);
  }

  private static double gaussians(double[][] terms, double logF) {
    double sum = 0;
    for (double[] term : terms) {
      double z = (logF - term[1]) / term[2];
      sum += term[0] * Math.exp(-z * z);
    }
    return sum;
  }
}
