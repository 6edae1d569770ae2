package org.beamhop.engine.attachment;

import org.beamhop.engine.payload.SatelliteBeams;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;

/** Plays one satellite's slots by themselves, from where it has got to until the next event. */
final class SlotPlayer {
  private final ServingSatellite satellite;
  private final SatelliteBeams beams;
  private final SortedArrivals.Inbox inbox;
  private final Rules rules;
  private final long slotNs;
  private final boolean expiring;
  private long nextSlotNs;

  SlotPlayer(ServingSatellite satellite, SortedArrivals.Inbox inbox, Rules rules) {
    this.satellite = satellite;
    this.inbox = inbox;
    this.rules = rules;
    beams = satellite.beams;
    slotNs = rules.slotNs();
    expiring = rules.queues().hasDeadline();
  }

  /** Plays the slots that start before a time, and queues the packets that arrive before it. */
  void playUntil(long untilNs) {
    inbox.open();
    if (satellite.plan().count() == 0 && (!expiring || satellite.attached.isEmpty())) {
      nextSlotNs = Math.max(nextSlotNs, rules.nextSlotNs(untilNs));
    }
    while (nextSlotNs < untilNs) {
      long nowNs = nextSlotNs;
      nextSlotNs += slotNs;
      begin(nowNs);
      if (satellite.hops()) {
        beams.observe();
        beams.decide();
        beams.resolve();
        beams.transmit();
        beams.record(nowNs, false);
        if (nextSlotNs < untilNs && beams.wouldRepeat()) {
          repeatUntil(untilNs);
        }
      }
    }
    inbox.admitBefore(untilNs);
    satellite.clock.rejoin();
  }

  private void begin(long nowNs) {
    satellite.clock.set(nowNs);
    // A packet that arrives on the stroke of a slot is in time for it.
    inbox.admitBefore(nowNs + 1);
    if (expiring) {
      satellite.queues.expire(nowNs);
    }
  }

  /**
   * The fast twin of playing one choice again and again: it skips the slots with nothing to send.
   * The warm-up ends with an event, so these slots are all on one side of it.
   */
  private void repeatUntil(long untilNs) {
    long nowNs = nextSlotNs;
    while (nowNs < untilNs) {
      begin(nowNs);
      boolean left = beams.transmitAgain();
      nowNs += slotNs;
      if (!left && !expiring) {
        for (long dueNs = Math.min(inbox.nextNs(), untilNs); nowNs < dueNs; ) {
          nowNs += slotNs;
        }
      }
    }
    beams.recordRepeats((nowNs - nextSlotNs) / slotNs, nowNs - slotNs);
    nextSlotNs = nowNs;
  }
}
