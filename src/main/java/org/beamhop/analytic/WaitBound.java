package org.beamhop.analytic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The least mean wait that any scheduler can reach on a plan, for Poisson arrivals and gated
 * service.
 *
 * <p>It relaxes "at most b positions in every slot" to "b on average", and lets a visit clear any
 * queue. At a price for each visit the positions then part company, and each does best with a
 * {@link ThresholdRule}. Every price gives a bound, and the search finds the highest.
 *
 * <p>An instance follows one satellite, and reuses its work while that one's rates change little.
 */
public final class WaitBound {
  private static final double CLOSE_ENOUGH = 1e-6;
  private static final double IDLE = 1e-12;

  private final int beams;
  private final List<ThresholdRule> rules = new ArrayList<>();
  private double price = 1;

  /**
   * The bound on the packets held as a line in the price, under the rules that are best at one
   * price.
   */
  private record PriceLine(double held, double slope) {
    double at(double price) {
      return held + slope * price;
    }
  }

  public WaitBound(int beams) {
    this.beams = beams;
  }

  /** The bound in slots, given each position's packets a slot. */
  public double slots(double[] arrivals) {
    int busy = 0;
    for (double rate : arrivals) {
      busy += rate > IDLE ? 1 : 0;
    }
    if (busy <= beams) {
      return 0.5;
    }
    Map<Double, ThresholdRule> earlier = new HashMap<>();
    rules.forEach(rule -> earlier.put(rule.arrivals, rule));
    rules.clear();
    double total = 0;
    for (double rate : arrivals) {
      if (rate > IDLE) {
        rules.add(earlier.computeIfAbsent(rate, ThresholdRule::new));
        total += rate;
      }
    }
    // Half a slot passes before a packet can first be seen, and Little's law gives the rest.
    return 0.5 + mostHeld(total) / total;
  }

  /**
   * The top of a concave curve of straight pieces, by cutting at the crossing of a rising and a
   * falling one.
   */
  private double mostHeld(double total) {
    PriceLine rising =
        new PriceLine(
            0, rules.stream().mapToDouble(rule -> -Math.expm1(-rule.arrivals)).sum() - beams);
    if (rising.slope <= 0) {
      return 0;
    }
    PriceLine falling = lineAt(price);
    for (double growth = 1.1; falling.slope > 0; growth *= growth) {
      rising = falling;
      price *= Math.min(growth, 16);
      falling = lineAt(price);
    }
    double best = 0;
    for (int cut = 0; cut < 100; cut++) {
      price = (falling.held - rising.held) / (rising.slope - falling.slope);
      PriceLine line = lineAt(price);
      best = Math.max(best, line.at(price));
      if (rising.at(price) - best <= CLOSE_ENOUGH * (total + best)) {
        break;
      }
      rising = line.slope > 0 ? line : rising;
      falling = line.slope > 0 ? falling : line;
    }
    price = Math.max(price, 1e-3);
    return best;
  }

  private PriceLine lineAt(double at) {
    double held = 0;
    double visits = 0;
    for (ThresholdRule rule : rules) {
      rule.price(at);
      held += rule.held;
      visits += rule.visits;
    }
    return new PriceLine(held, visits - beams);
  }
}
