package org.beamhop.engine.attachment;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.queue.FastFlow;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.World;
import org.beamhop.threads.Crew;
import org.beamhop.visibility.Stay;

/**
 * Runs a replication whose satellites do not affect each other, with each of them {@link Apart}.
 * Time goes by in stretches, for each of which the packets are sorted by satellite beforehand.
 */
public final class ApartRun {
  /** A stretch has about so many packets at most. */
  private static final double STRETCH_PACKETS = 1e6;

  private static final double LONGEST_STRETCH_S = 2;

  /** Sorting a packet takes up to 100 bytes, which is the memory of this many queued ones. */
  private static final int SORTING_COST = 7;

  private final ReplicationContext context;
  private final Rules rules;
  private final SortedArrivals arrivals;
  private final HeardSlots heard;
  private final Apart pace;
  private final long stretchNs;

  /** Sets the pace of a replication that has yet to start. */
  public ApartRun(
      ReplicationContext context, World world, Itinerary itinerary, FastFlow flow, Crew crew) {
    this.context = context;
    rules = context.rules();
    arrivals = flow.bySatellite(itinerary.routes(world.sites().size()));
    heard =
        new HeardSlots(context.instruments().listener, rules.slotNs(), world.satellites().size());
    pace = new Apart(context, itinerary, arrivals, heard, crew);
    context.roster().pace = pace;
    stretchNs = stretchNs(rules, rate(world));
  }

  /** The packets/s of all the users who are ever covered. */
  private static double rate(World world) {
    return world.stays().stream()
        .mapToInt(Stay::user)
        .distinct()
        .mapToDouble(user -> world.sites().get(user).rate())
        .sum();
  }

  private static long stretchNs(Rules rules, double rate) {
    return rules.nextSlotNs(1 + (long) (1e9 * Math.min(LONGEST_STRETCH_S, STRETCH_PACKETS / rate)));
  }

  /**
   * Whether a replication can run so, given the packets that its queues have memory for. Sorting
   * may take half as much again. Packets can be traced only in order.
   */
  public static boolean suits(
      Rules rules, World world, SimulationListener listener, long maxQueued) {
    return world.satellites().size() > 1
        && rules.link().acrossSatellites() == null
        && rules.scheduling().scheduler().get().isSelfContained()
        && !listener.wantsPackets()
        && sortingFits(rules, rate(world), maxQueued);
  }

  private static boolean sortingFits(Rules rules, double rate, long maxQueued) {
    return SORTING_COST * rate * stretchNs(rules, rate) * 1e-9 <= maxQueued / 2.0;
  }

  /** Plays every slot of the started replication, and leaves all its clocks at the end. */
  public void run(DoubleConsumer progress) {
    arrivals.prepare(stretchNs);
    Runnable telling = () -> {};
    for (long fromNs = 0; fromNs < rules.endNs(); fromNs += stretchNs) {
      long endNs = Math.min(rules.endNs(), fromNs + stretchNs);
      arrivals.turn();
      for (long reachedNs = fromNs; reachedNs < endNs; ) {
        reachedNs = heard.listen(reachedNs, endNs);
        Runnable sorting = () -> arrivals.prepare(endNs + stretchNs);
        runUntil(reachedNs, reachedNs < endNs ? List.of(telling) : List.of(telling, sorting));
        telling = heard.telling();
      }
      context
          .instruments()
          .cells()
          .forEach(cell -> cell.sortOut(endNs / rules.slotNs(), rules.slotNs()));
      progress.accept((double) endNs / rules.endNs());
    }
    telling.run();
  }

  private void runUntil(long timeNs, List<Runnable> errands) {
    pace.horizonNs = timeNs;
    context.loop().runUpTo(timeNs);
    pace.playAll(errands);
  }
}
