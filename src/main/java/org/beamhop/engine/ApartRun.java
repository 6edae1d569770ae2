package org.beamhop.engine;

import java.util.function.DoubleConsumer;
import org.beamhop.engine.attachment.Pace;
import org.beamhop.engine.attachment.ReplicationContext;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.World;
import org.beamhop.threads.Crew;

/**
 * Runs a replication whose satellites do not affect each other, with each at its own {@link Pace}.
 * Time goes by in stretches, for each of which the packets are sorted by satellite beforehand.
 */
final class ApartRun {
  /** A stretch has about so many packets at most, which keeps it within a processor's cache. */
  private static final double STRETCH_PACKETS = 4e5;

  private static final long LONGEST_STRETCH_NS = 1_000_000_000;

  private final ReplicationContext context;
  private final Rules rules;
  private final SortedArrivals arrivals;
  private final long stretchNs;

  /** Takes over a replication that has started, and is offered up to so many packets/s. */
  ApartRun(ReplicationContext context, SortedArrivals arrivals, double rate, Crew crew) {
    this.context = context;
    this.arrivals = arrivals;
    rules = context.rules();
    // All satellites stop at each step of the orbits anyway, so a stretch ends there if it can.
    long stepNs = Math.min(rules.link().stepNs(), LONGEST_STRETCH_NS);
    stretchNs =
        rules.nextSlotNs(1 + (stepNs - 1) / (1 + (long) (rate * stepNs * 1e-9 / STRETCH_PACKETS)));
    context.pace().goApart(rules, arrivals, crew);
  }

  /** Whether a replication can run so. Packets can be traced only in order. */
  static boolean suits(Rules rules, World world, SimulationListener listener) {
    return world.satellites().size() > 1
        && rules.link().acrossSatellites() == null
        && rules.scheduling().scheduler().get().isSelfContained()
        && !listener.wantsPackets();
  }

  /** Plays every slot, and leaves the clock and all the satellites at the end. */
  void run(DoubleConsumer progress) {
    Pace pace = context.pace();
    arrivals.prepare(stretchNs);
    for (long fromNs = 0; fromNs < rules.endNs(); fromNs += stretchNs) {
      long untilNs = Math.min(rules.endNs(), fromNs + stretchNs);
      arrivals.turn();
      pace.alongside(untilNs, () -> arrivals.prepare(untilNs + stretchNs));
      for (long slotNs = fromNs; slotNs < untilNs; slotNs += rules.slotNs()) {
        if (context.instruments().listener.wantsSlot(slotNs)) {
          context.loop().runThrough(slotNs);
          pace.playAloud();
        }
      }
      if (untilNs < rules.endNs()) {
        context.loop().runThrough(untilNs);
      } else {
        context.loop().runUpTo(untilNs);
      }
      if (pace.hasErrand()) {
        pace.catchUpAll();
      }
      context
          .instruments()
          .cells()
          .forEach(cell -> cell.sortOut(untilNs / rules.slotNs(), rules.slotNs()));
      progress.accept((double) untilNs / rules.endNs());
    }
  }
}
