package org.beamhop.link;

import java.math.BigDecimal;
import java.math.MathContext;
import org.beamhop.error.BadInputException;

/** Range checks whose messages name the scenario key. NaN and the infinities fail them all. */
final class Require {
  private Require() {}

  static void positive(String key, double value, String unit) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw refusal(key, value, unit, "above 0");
    }
  }

  static void between(String key, double value, double min, double max, String unit) {
    if (!(value >= min && value <= max)) {
      throw refusal(key, value, unit, "from " + quantity(min, "") + " to " + quantity(max, unit));
    }
  }

  static BadInputException refusal(String key, double value, String unit, String wanted) {
    return new BadInputException(key + " is " + quantity(value, unit) + "; give a value " + wanted);
  }

  private static String quantity(double value, String unit) {
    String number =
        Double.isFinite(value)
            ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
            : Double.toString(value);
    return unit.isEmpty() ? number : number + " " + unit;
  }
}
