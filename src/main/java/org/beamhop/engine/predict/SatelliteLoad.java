package org.beamhop.engine.predict;

import org.beamhop.analytic.PaperFormula;
import org.beamhop.analytic.WaitBound;
import org.beamhop.engine.measure.TimeIntegral;
import org.beamhop.engine.spec.Rules;
import org.beamhop.scheduling.Positions;

/** What one satellite's plan adds to the predictions while it stays as it is. */
final class SatelliteLoad {
  /** The packets/s of its users in working positions, and the same weighted by f(M) in ns. */
  final TimeIntegral served = new TimeIntegral();

  final TimeIntegral servedTimesPaper = new TimeIntegral();

  private final boolean bounded;
  private double rate;
  private double rateTimesPaper;
  private double boundIntegral;

  private final WaitBound bound;
  private final long slotNs;
  private double[] arrivals = {};
  private long sinceNs;
  private double rateTimesBound = Double.NaN;

  SatelliteLoad(Rules rules) {
    bound = new WaitBound(rules.payload().beams());
    slotNs = rules.slotNs();
    bounded = !rules.planning().overlapping();
  }

  /** Takes the plan as it now stands. */
  void update(long nowNs, Positions plan) {
    boundIntegral(nowNs);
    double before = rate;
    double timesPaperBefore = rateTimesPaper;
    rate = PaperFormula.rate(plan);
    rateTimesPaper = rate * PaperFormula.waitNs(plan);
    served.add(nowNs, rate - before);
    servedTimesPaper.add(nowNs, rateTimesPaper - timesPaperBefore);
    boolean changed = arrivals.length != plan.count();
    arrivals = changed ? new double[plan.count()] : arrivals;
    for (int m = 0; m < arrivals.length; m++) {
      double perSlot = plan.available(m) ? plan.rate(m) * slotNs * 1e-9 : 0;
      changed |= perSlot != arrivals[m];
      arrivals[m] = perSlot;
    }
    rateTimesBound = changed ? Double.NaN : rateTimesBound;
  }

  /**
   * The rate times the bound, integrated until now. The bound is solved only for rates that lasted.
   */
  double boundIntegral(long nowNs) {
    long spanNs = nowNs - sinceNs;
    sinceNs = nowNs;
    if (spanNs == 0 || rate == 0 || !bounded) {
      return boundIntegral;
    }
    if (Double.isNaN(rateTimesBound)) {
      rateTimesBound = rate * bound.slots(arrivals) * slotNs;
    }
    boundIntegral += rateTimesBound * spanNs;
    return boundIntegral;
  }
}
