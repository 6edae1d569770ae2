package org.beamhop.engine.attachment;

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
  private final Crew crew;
  private final long stretchNs;

  /** Tells the listener of the slots that were played last. */
  private Runnable telling = () -> {};

  private volatile boolean inEvents;

  /** Sets the pace of a replication that has yet to start. */
  public ApartRun(
      ReplicationContext context, World world, Itinerary itinerary, FastFlow flow, Crew crew) {
    this.context = context;
    this.crew = crew;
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

  /** Starts the replication, plays its every slot, and leaves all its clocks at the end. */
  public void run(Runnable start, DoubleConsumer progress) {
    crew.both(start, () -> arrivals.prepare(stretchNs, () -> {}));
    for (long timeNs = 0; timeNs < rules.endNs(); timeNs += stretchNs) {
      long fromNs = timeNs;
      long endNs = Math.min(rules.endNs(), fromNs + stretchNs);
      arrivals.turn();
      crew.both(
          () -> play(fromNs, endNs), () -> arrivals.prepare(endNs + stretchNs, this::giveWay));
      context
          .instruments()
          .cells()
          .forEach(cell -> cell.sortOut(endNs / rules.slotNs(), rules.slotNs()));
      progress.accept((double) endNs / rules.endNs());
    }
    telling.run();
  }

  /**
   * Events leave all threads but one idle, except when they call satellites to play. So the sorting
   * gives way to those satellites, and fills the gaps between the calls.
   */
  private void giveWay() {
    if (inEvents) {
      crew.helpOut();
    }
  }

  private void play(long fromNs, long endNs) {
    for (long reachedNs = fromNs; reachedNs < endNs; ) {
      reachedNs = heard.listen(reachedNs, endNs);
      pace.horizonNs = reachedNs;
      inEvents = true;
      context.loop().runUpTo(reachedNs);
      inEvents = false;
      crew.both(pace::playAll, telling);
      telling = heard.telling();
    }
  }
}
