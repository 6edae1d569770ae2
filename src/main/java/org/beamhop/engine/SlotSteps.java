package org.beamhop.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.beamhop.engine.attachment.Constellation;
import org.beamhop.engine.attachment.ReplicationContext;
import org.beamhop.engine.payload.Decision;
import org.beamhop.engine.payload.SatelliteBeams;
import org.beamhop.engine.spec.QueueRules;

/**
 * A slot as five steps. Each is done for all satellites before the next begins, so every choice is
 * made on the same queues, and every rate can depend on all the beams.
 */
final class SlotSteps {
  private final ReplicationContext context;
  private final Constellation constellation;
  private final QueueRules queueRules;

  /** The first {@link #count} are those of the satellites that take part in this slot. */
  private final SatelliteBeams[] hopping;

  private final boolean avoiding;
  private final int[] order;
  private final SplittableRandom lots = new SplittableRandom(0);
  private int count;

  SlotSteps(ReplicationContext context, Constellation constellation, int satellites) {
    this.context = context;
    this.constellation = constellation;
    queueRules = context.rules().queues();
    avoiding = context.rules().scheduling().avoidsInterference();
    order = new int[satellites];
    hopping = new SatelliteBeams[satellites];
  }

  /** Brings the queues up to the slot's start, and opens the choices. */
  void observe() {
    long now = context.now();
    // A packet that arrives on the stroke of a slot is in time for it.
    context.packets().admitBefore(now + 1);
    if (queueRules.hasDeadline()) {
      constellation.expire();
    }
    open();
    // Under avoidance, those who choose first have the right of way, so lots decide the order.
    for (int i = 0; avoiding && i < count; i++) {
      int place = lots.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
  }

  /** Shows each satellite its queues, with nothing lit. */
  void open() {
    count = constellation.collectHopping(hopping);
    for (int i = 0; i < count; i++) {
      hopping[i].observe();
    }
  }

  /** The choices that are open between {@link #observe} and {@link #decide}. */
  List<Decision> decisions() {
    return List.copyOf(Arrays.asList(hopping).subList(0, count));
  }

  void decide() {
    for (int i = 0; i < count; i++) {
      hopping[avoiding ? order[i] : i].decide();
    }
  }

  void resolve() {
    for (int i = 0; i < count; i++) {
      hopping[i].resolve();
    }
  }

  void transmit() {
    for (int i = 0; i < count; i++) {
      hopping[i].transmit();
    }
  }

  /** Counts what was lit, and closes the slot. Packets were counted as they left. */
  void record() {
    boolean heard = context.instruments().listener.wantsSlot(context.now());
    for (int i = 0; i < count; i++) {
      hopping[i].record(context.now(), true);
      if (heard) {
        tell(hopping[i]);
      }
    }
    count = 0;
  }

  private void tell(SatelliteBeams beams) {
    beams
        .litBeams()
        .forEach(
            beam -> context.instruments().listener.lit(context.now(), beams.satellite(), beam));
  }
}
