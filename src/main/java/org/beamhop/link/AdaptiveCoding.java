package org.beamhop.link;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The rate of the best MODCOD that closes, by binary search.
 *
 * <p>A carrier that fills bandwidth B sends B / (1 + roll-off) symbols a second. Its matched filter
 * lets in only that much noise, so Es/N0 is (1 + roll-off) times the SNR in B.
 */
final class AdaptiveCoding implements RateModel {
  /** The SINR that each MODCOD needs, ascending. */
  private final double[] thresholds;

  /** Entry n is the best rate among the first n MODCODs, which is not always the nth's. */
  private final double[] bestRates;

  AdaptiveCoding(List<Modcod> modcods, double bandwidthHz, double rollOff, double marginDb) {
    Require.positive("payload.bandwidth", bandwidthHz, "Hz");
    Require.between("link.roll_off", rollOff, 0, 1, "");
    Require.between("link.margin", marginDb, 0, 100, "dB");
    double symbolsPerSecond = bandwidthHz / (1 + rollOff);
    // Of MODCODs with one threshold the best goes first, so a search may land on any of them.
    List<Modcod> sorted =
        modcods.stream()
            .sorted(
                Comparator.comparingDouble(Modcod::esN0Db)
                    .thenComparingDouble(modcod -> -modcod.bitsPerSymbol()))
            .toList();
    thresholds = new double[sorted.size()];
    bestRates = new double[sorted.size() + 1];
    for (int i = 0; i < thresholds.length; i++) {
      Modcod modcod = sorted.get(i);
      thresholds[i] = Decibels.toRatio(modcod.esN0Db() + marginDb) / (1 + rollOff);
      bestRates[i + 1] = Math.max(bestRates[i], modcod.bitsPerSymbol() * symbolsPerSecond);
    }
  }

  @Override
  public double bitsPerSecond(double sinr) {
    int found = Arrays.binarySearch(thresholds, sinr);
    return bestRates[found >= 0 ? found + 1 : -found - 1];
  }
}
