package org.beamhop.analytic;

import java.io.Serializable;

/**
 * One prediction of the mean wait, or why there is none.
 *
 * @param waitNs the prediction; NaN if there is none
 * @param reason empty if there is a prediction
 */
public record Rung(double waitNs, String reason) implements Serializable {
  public static Rung of(double waitNs) {
    return new Rung(waitNs, "");
  }

  public static Rung none(String reason) {
    return new Rung(Double.NaN, reason);
  }

  public boolean applies() {
    return reason.isEmpty();
  }
}
