package org.beamhop.engine.attachment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.measure.DelayHistograms;
import org.beamhop.engine.measure.Instruments;
import org.beamhop.engine.queue.PacketFlow;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;
import org.beamhop.threads.Crew;
import org.jspecify.annotations.Nullable;

/**
 * Brings satellites up to the event loop's time before an event touches them.
 *
 * <p>While they are in step, every slot is played as the clock reaches it, and only the arrivals
 * lag. Once they are apart, each plays its slots only when an event concerns it, many in a row, and
 * the events that concern them all share that work among threads. Events always run in order, on
 * one thread, so the results are the same either way and on any number of threads.
 */
public final class Pace {
  /** Fewer satellites than this do not repay waking another thread. */
  private static final int FEW = 4;

  private static final int TASKS_A_THREAD = 32;

  private final EventLoop loop;
  private final PacketFlow packets;
  private final Instruments instruments;
  private final List<ServingSatellite> satellites = new ArrayList<>();

  /**
   * Those with a plan or a user, in order; null if that may have changed. The others cost nothing.
   */
  private ServingSatellite @Nullable [] busy;

  private final BitSet isBusy = new BitSet();

  // Only once they are apart.
  private SlotPlayer[] players = {};
  private Crew crew = Crew.ALONE;
  private List<DelayHistograms> histograms = List.of();
  private long errandNs = -1;
  private Runnable errand = () -> {};

  public Pace(EventLoop loop, PacketFlow packets, Instruments instruments) {
    this.loop = loop;
    this.packets = packets;
    this.instruments = instruments;
  }

  void add(ServingSatellite satellite) {
    satellites.add(satellite);
  }

  /** Takes note that a satellite may have got or lost its plan, or its users. */
  void review(ServingSatellite satellite) {
    boolean now = satellite.plan().count() > 0 || !satellite.attached.isEmpty();
    if (now != isBusy.get(satellite.index)) {
      isBusy.set(satellite.index, now);
      busy = null;
    }
  }

  ServingSatellite[] busy() {
    if (busy == null) {
      busy = isBusy.stream().mapToObj(satellites::get).toArray(ServingSatellite[]::new);
    }
    return busy;
  }

  /** Lets the satellites go their own ways, from the first slot on. */
  public void goApart(Rules rules, SortedArrivals arrivals, Crew threads) {
    crew = threads;
    histograms =
        Stream.generate(instruments::newHistograms)
            .limit(Math.min(threads.size(), satellites.size() + 1))
            .toList();
    players =
        satellites.stream()
            .map(satellite -> new SlotPlayer(satellite, arrivals.inbox(satellite.index), rules))
            .toArray(SlotPlayer[]::new);
  }

  /** Has one more task done beside the satellites, when they all catch up with a time. */
  public void alongside(long timeNs, Runnable task) {
    errandNs = timeNs;
    errand = task;
  }

  /** Whether that task has yet to be done. */
  public boolean hasErrand() {
    return errandNs >= 0;
  }

  void catchUp(ServingSatellite satellite) {
    if (players.length == 0) {
      packets.admitBefore(loop.now());
    } else {
      players[satellite.index].playUntil(loop.now());
    }
  }

  /** Brings all satellites up to now. */
  public void catchUpAll() {
    catchUpAll(satellite -> {});
  }

  /** The same, and then does something to each busy one that touches no other. */
  void catchUpAll(Consumer<ServingSatellite> then) {
    ServingSatellite[] all = busy();
    long nowNs = loop.now();
    if (players.length == 0) {
      packets.admitBefore(nowNs);
      Arrays.asList(all).forEach(then);
      return;
    }
    int errands = errandNs == nowNs ? 1 : 0;
    int shares = Math.min(all.length, TASKS_A_THREAD * crew.size());
    (all.length < FEW ? Crew.ALONE : crew)
        .forEach(
            errands + shares,
            (worker, task) -> {
              if (task < errands) {
                errand.run();
                return;
              }
              long share = task - errands;
              for (int i = (int) (share * all.length / shares);
                  i < (share + 1) * all.length / shares;
                  i++) {
                instruments.packets.get(all[i].index).recordInto(histograms.get(worker));
                players[all[i].index].playUntil(nowNs);
                then.accept(all[i]);
              }
            });
    errandNs = errands > 0 ? -1 : errandNs;
  }

  /**
   * Once they are apart, plays the slot that starts now on all, and tells the listener in order.
   */
  public void playAloud() {
    long nowNs = loop.now();
    catchUpAll(satellite -> players[satellite.index].playUntil(nowNs + 1));
    for (ServingSatellite satellite : busy()) {
      if (satellite.hops()) {
        satellite.beams.tell(nowNs);
      }
    }
  }
}
