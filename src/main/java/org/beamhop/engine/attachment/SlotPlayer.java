package org.beamhop.engine.attachment;

import org.beamhop.engine.measure.Timeline;
import org.beamhop.engine.payload.SatelliteBeams;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.TimeHeap;

/**
 * Takes one satellite that is {@link Apart} through its slots, its orbit's steps and the timeline's
 * marks.
 */
final class SlotPlayer {
  /** The times of the events to come that concern this satellite alone. */
  final TimeHeap events = new TimeHeap();

  private final ServingSatellite satellite;
  private final HeardSlots heard;
  private final SatelliteBeams beams;
  private final SortedArrivals.Inbox inbox;
  private final Rules rules;
  private final long slotNs;
  private final boolean expiring;
  private long nextSlotNs;
  private long nextStepNs;
  private int nextMark;
  private long nextMarkNs;
  private long playedNs = -1;

  SlotPlayer(
      ServingSatellite satellite, SortedArrivals.Inbox inbox, HeardSlots heard, Rules rules) {
    this.heard = heard;
    this.satellite = satellite;
    this.inbox = inbox;
    this.rules = rules;
    beams = satellite.beams;
    slotNs = rules.slotNs();
    expiring = rules.queues().hasDeadline();
    nextStepNs = rules.link().stepNs();
    nextMarkNs = Timeline.markNs(rules.span(), 0);
  }

  /** The time that it has got to. */
  long playedNs() {
    return playedNs;
  }

  /**
   * Does all that comes before an event at a time. At one instant a mark is first, then a step,
   * then events.
   */
  void playUntil(long untilNs) {
    inbox.open();
    long stepNs = rules.link().stepNs();
    if (satellite.plan().count() == 0) {
      nextStepNs = (untilNs / stepNs + 1) * stepNs;
    }
    for (long tickNs = Math.min(nextMarkNs, nextStepNs);
        tickNs <= untilNs;
        tickNs = Math.min(nextMarkNs, nextStepNs)) {
      playSlotsBefore(tickNs);
      satellite.clock.set(tickNs);
      if (tickNs == nextMarkNs) {
        satellite.mark(nextMark++);
        nextMarkNs =
            nextMark > Timeline.INTERVALS ? Rules.NEVER : Timeline.markNs(rules.span(), nextMark);
      } else if (tickNs < rules.endNs()) {
        satellite.step();
        nextStepNs += stepNs;
      } else {
        nextStepNs = Rules.NEVER;
      }
    }
    playSlotsBefore(untilNs);
    satellite.clock.rejoin();
    playedNs = untilNs;
  }

  /** Plays the slots that start before a time, and queues the packets that arrive before it. */
  private void playSlotsBefore(long untilNs) {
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
        if (heard.keepsAny(nowNs, nextSlotNs)) {
          heard.keep(nowNs, satellite.index, beams.litBeams());
        }
        if (nextSlotNs < untilNs && beams.wouldRepeat() && !heard.keepsAny(nextSlotNs, untilNs)) {
          repeatUntil(untilNs);
        }
      }
    }
    inbox.admitBefore(untilNs);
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
   * The warm-up ends at a mark, so these slots are all on one side of it.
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
