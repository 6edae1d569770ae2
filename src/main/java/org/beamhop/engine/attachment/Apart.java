package org.beamhop.engine.attachment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.engine.measure.DelayCounts;
import org.beamhop.engine.measure.SatelliteSums;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;
import org.beamhop.threads.Crew;
import org.beamhop.traffic.TimeHeap;

/**
 * The pace at which each satellite keeps its own time between the events that concern it. It plays
 * many slots in a row while its state is in the processor's cache, and threads share out the
 * satellites. How far each goes at once does not depend on the threads.
 */
final class Apart implements Pace {
  /** When a move needs its satellites, those of so many moves to come get ready with them. */
  private static final int MOVES_AHEAD = 200;

  /** Fewer satellites than this do not repay waking another thread. */
  private static final int FEW = 3;

  private final ReplicationContext context;
  private final List<Itinerary.Move> moves;
  private final Crew crew;
  private final SlotPlayer[] players;
  private final int groupSize;
  private final List<DelayCounts> histograms;
  private final TimeHeap eventsOfAll = new TimeHeap();

  /** The satellites that are about to play, and by satellite the time until which. */
  private final BitSet called = new BitSet();

  private final long[] goalsNs;

  /** The time that the event loop is running to. */
  long horizonNs;

  Apart(
      ReplicationContext context,
      Itinerary itinerary,
      SortedArrivals arrivals,
      HeardSlots heard,
      Crew crew) {
    this.context = context;
    this.crew = crew;
    moves = itinerary.moves;
    players =
        context.roster().all.stream()
            .map(
                satellite ->
                    new SlotPlayer(
                        satellite, arrivals.inbox(satellite.index), heard, context.rules()))
            .toArray(SlotPlayer[]::new);
    goalsNs = new long[players.length];
    groupSize = SatelliteSums.groupSize(players.length);
    histograms =
        Stream.generate(context.instruments()::newHistograms)
            .limit(Math.min(crew.size(), 1 + players.length / groupSize))
            .toList();
  }

  @Override
  public void expect(ServingSatellite satellite, long timeNs) {
    players[satellite.index].events.add(timeNs, 0);
  }

  @Override
  public void expectAll(long timeNs) {
    eventsOfAll.add(timeNs, 0);
  }

  @Override
  public void catchUp(ServingSatellite satellite) {
    players[satellite.index].events.removeFirst();
    players[satellite.index].playUntil(context.now());
  }

  @Override
  public void catchUpAll() {
    eventsOfAll.removeFirst();
    playAll();
  }

  /** Brings all busy satellites up to now, or all at the end. */
  void playAll() {
    for (ServingSatellite satellite :
        context.now() < context.rules().endNs()
            ? Arrays.asList(context.roster().busy())
            : context.roster().all) {
      call(satellite.index, context.now());
    }
    playCalled();
  }

  @Override
  public void beforeMove(int move) {
    if (lags(moves.get(move).from()) || lags(moves.get(move).satellite())) {
      long limitNs =
          Math.min(horizonNs, eventsOfAll.isEmpty() ? Rules.NEVER : eventsOfAll.firstTime());
      for (Itinerary.Move coming :
          moves.subList(move, Math.min(moves.size(), move + MOVES_AHEAD))) {
        if (coming.timeNs() > limitNs) {
          break;
        }
        call(coming.from(), coming.timeNs());
        call(coming.satellite(), coming.timeNs());
      }
      playCalled();
    }
  }

  /** Each satellite does so for itself. */
  @Override
  public void stepOrbits() {}

  /** Each satellite does so for itself. */
  @Override
  public void mark(int mark) {}

  private boolean lags(int satellite) {
    return satellite != Itinerary.NOWHERE && players[satellite].playedNs() < context.now();
  }

  /** Has a satellite play until a time, or until an earlier event or call. */
  private void call(int satellite, long untilNs) {
    if (satellite != Itinerary.NOWHERE && !called.get(satellite)) {
      TimeHeap events = players[satellite].events;
      called.set(satellite);
      goalsNs[satellite] = events.isEmpty() ? untilNs : Math.min(untilNs, events.firstTime());
    }
  }

  /**
   * Each task is one group of {@link SatelliteSums}, whose satellites must not be played at once.
   */
  private void playCalled() {
    int[] behind =
        called.stream()
            .filter(satellite -> players[satellite].playedNs() < goalsNs[satellite])
            .toArray();
    called.clear();
    // Where each group starts among them, and last where they end.
    int[] groupStarts =
        IntStream.rangeClosed(0, behind.length)
            .filter(
                i ->
                    i == 0
                        || i == behind.length
                        || behind[i] / groupSize != behind[i - 1] / groupSize)
            .toArray();
    (behind.length < FEW ? Crew.ALONE : crew)
        .forEach(
            groupStarts.length - 1,
            (worker, group) -> {
              for (int i = groupStarts[group]; i < groupStarts[group + 1]; i++) {
                context.instruments().packets.get(behind[i]).recordInto(histograms.get(worker));
                players[behind[i]].playUntil(goalsNs[behind[i]]);
              }
            });
  }
}
