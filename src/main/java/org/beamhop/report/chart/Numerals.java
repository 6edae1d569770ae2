package org.beamhop.report.chart;

import java.math.BigDecimal;

/** Numbers as the labels of charts and maps have them. */
public final class Numerals {
  private Numerals() {}

  /** All of a number's digits, with no exponent and no trailing zeros. */
  public static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
