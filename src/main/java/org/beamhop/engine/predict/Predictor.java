package org.beamhop.engine.predict;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.analytic.Assumptions;
import org.beamhop.analytic.IntervalForecast;
import org.beamhop.analytic.Ladder;
import org.beamhop.analytic.LoadHistory;
import org.beamhop.analytic.PaperFormula;
import org.beamhop.analytic.Prediction;
import org.beamhop.analytic.Staleness;
import org.beamhop.engine.measure.SatelliteSums;
import org.beamhop.engine.measure.ServiceListener;
import org.beamhop.engine.measure.StaleCause;
import org.beamhop.engine.measure.TimeIntegral;
import org.beamhop.engine.spec.Replanning;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.SchedulingRules;
import org.beamhop.engine.spec.World;
import org.beamhop.scheduling.Positions;

/**
 * Makes a replication's predictions by listening to it. Nothing in the simulation depends on it.
 */
public final class Predictor implements ServiceListener {
  /** How many moments' plans the upper rungs of the ladder are solved on, when plans change. */
  private static final int PLAN_SAMPLES = 8;

  private final boolean plansChange;
  private final Ladder ladder;
  private final Staleness staleness = new Staleness();

  /** The wait of the packets that arrived while their user had no position, by cause. */
  private final Map<StaleCause, Double> strandedWaitNs = new EnumMap<>(StaleCause.class);

  /** The parts of the staleness's sums that interruptions added. */
  private double darkWaitNs;

  private double darkHeldUpPackets;

  /** The packets/s of all covered users. */
  private final TimeIntegral offeredRate = new TimeIntegral();

  private final List<SatelliteLoad> satellites;
  private final boolean overlapping;

  private final List<RateSums> marks = new ArrayList<>();

  /**
   * At each mark, the integrals of the packets/s in working positions: plain, times f(M), and times
   * the bound.
   */
  private final SatelliteSums served;

  private record RateSums(
      long timeNs, double offered, double gatheredWaitNs, double heldUpPackets) {}

  public Predictor(Rules rules, World world) {
    plansChange =
        rules.link().changes() || !world.sites().stream().allMatch(site -> site.on().isAlways());
    ladder = new Ladder(assumptions(rules, plansChange));
    overlapping = rules.planning().overlapping();
    served = new SatelliteSums(world.satellites().size(), 3);
    satellites =
        Stream.generate(() -> new SatelliteLoad(rules)).limit(world.satellites().size()).toList();
  }

  private static Assumptions assumptions(Rules rules, boolean plansChange) {
    SchedulingRules scheduling = rules.scheduling();
    Replanning replanning = rules.replanning();
    return new Assumptions(
        scheduling.scheduler(),
        scheduling.cycleSlots(),
        scheduling.separated(),
        rules.traffic(),
        scheduling.exhaustive(),
        rules.link().interference(),
        Math.max(1e-9, 1 - (double) replanning.interruptionNs() / replanning.periodNs()),
        plansChange || replanning.interruptionNs() > 0,
        rules.planning().overlapping(),
        scheduling.forcesVisits() || scheduling.avoidsInterference(),
        rules.link().perUser() || rules.link().beams().powerByBacklog(),
        rules.queues().hasDeadline());
  }

  /** At how many moments it wants to be shown the plans. */
  public int plansWanted() {
    return plansChange ? PLAN_SAMPLES : 1;
  }

  /** Takes one satellite's plan at such a moment. */
  public void sample(Positions plan) {
    ladder.sample(plan);
  }

  /**
   * Ends an interval of the timeline and starts the next; the first call starts the measured time.
   */
  public void mark(long nowNs) {

    marks.add(
        new RateSums(
            nowNs,
            offeredRate.integral(nowNs),
            staleness.gatheredWaitNs(),
            staleness.heldUpPackets()));
  }

  /** The prediction, once the last interval has ended. */
  public Prediction finish() {
    RateSums first = marks.get(0);
    RateSums last = marks.get(marks.size() - 1);
    List<IntervalForecast> intervals =
        IntStream.range(1, marks.size()).mapToObj(i -> forecast(i - 1, i)).toList();
    IntervalForecast whole = forecast(0, marks.size() - 1);
    return ladder.finish(
        new LoadHistory(
            whole.paperNs(), whole.boundNs(), (last.offered - first.offered) * 1e-9, intervals),
        staleness);
  }

  /**
   * Each cause's share of the staleness. What stranding adds beyond the spells themselves is shared
   * out in proportion to them.
   */
  public Map<StaleCause, Double> stalenessShares() {
    double paperNs = forecast(0, marks.size() - 1).paperNs();
    double baseNs = overlapping || Double.isNaN(paperNs) ? 0 : paperNs;
    double all = staleness.gatheredWaitNs() + staleness.heldUpPackets() * baseNs;
    double dark = all > 0 ? Math.min(1, (darkWaitNs + darkHeldUpPackets * baseNs) / all) : 0;
    double stranded = strandedWaitNs.values().stream().mapToDouble(wait -> wait).sum();
    Map<StaleCause, Double> shares = new EnumMap<>(StaleCause.class);
    for (StaleCause cause : StaleCause.values()) {
      shares.put(
          cause,
          stranded > 0 ? (1 - dark) * strandedWaitNs.getOrDefault(cause, 0.0) / stranded : 0);
    }
    shares.put(StaleCause.INTERRUPTION, dark);
    return shares;
  }

  private IntervalForecast forecast(int fromMark, int toMark) {
    RateSums from = marks.get(fromMark);
    RateSums to = marks.get(toMark);
    double[] before = served.at(fromMark);
    double[] after = served.at(toMark);
    double packetsNs = after[0] - before[0];
    double gatheredNs = to.gatheredWaitNs - from.gatheredWaitNs;
    // Rates that were added and taken away again leave rounding dust, which is not traffic.
    if (packetsNs <= 1e-8 * (to.timeNs - from.timeNs)) {
      return new IntervalForecast(Double.NaN, Double.NaN, gatheredNs);
    }
    double paperNs = (after[1] - before[1]) / packetsNs;
    return new IntervalForecast(
        paperNs,
        (after[2] - before[2]) / packetsNs,
        gatheredNs + (to.heldUpPackets - from.heldUpPackets) * paperNs);
  }

  @Override
  public void demandChanged(long nowNs, double change) {
    offeredRate.add(nowNs, change);
  }

  @Override
  public void loadChanged(long nowNs, int satellite, Positions plan) {
    satellites.get(satellite).update(nowNs, plan);
  }

  @Override
  public void marked(long nowNs, int satellite, int mark) {
    SatelliteLoad load = satellites.get(satellite);
    served.add(
        satellite,
        mark,
        load.served.integral(nowNs),
        load.servedTimesPaper.integral(nowNs),
        load.boundIntegral(nowNs));
  }

  @Override
  public void seated(
      double rate, long spellNs, boolean wasServed, double carriedNs, StaleCause cause) {
    if (spellNs > 0) {
      staleness.delayed(rate, spellNs, wasServed);
      staleness.carried(rate * carriedNs * 1e-9, spellNs);
      strandedWaitNs.merge(cause, rate * spellNs * 1e-9 * (spellNs / 2.0 + carriedNs), Double::sum);
    }
  }

  @Override
  public void leftUnserved(double rate, long spellNs) {
    staleness.lost(rate, spellNs);
  }

  @Override
  public void startedWithBacklog(Positions plan, int position, double packets) {
    if (!overlapping) {
      staleness.drained(plan, position, packets);
    }
  }

  @Override
  public void interrupted(Positions plan, long spellNs) {
    darkWaitNs -= staleness.gatheredWaitNs();
    darkHeldUpPackets -= staleness.heldUpPackets();
    if (overlapping) {
      staleness.delayed(PaperFormula.rate(plan), spellNs, true);
    } else {
      staleness.interrupted(plan, spellNs);
    }
    darkWaitNs += staleness.gatheredWaitNs();
    darkHeldUpPackets += staleness.heldUpPackets();
  }

  @Override
  public void interruptedToTheEnd(Positions plan, long spellNs) {
    staleness.lost(PaperFormula.rate(plan), spellNs);
  }
}
