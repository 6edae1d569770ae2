package org.beamhop.engine.attachment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.measure.SimulationListener.LitBeam;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what satellites that are apart have lit in a few slots, until the listener can be told in
 * order.
 */
final class HeardSlots {
  /** The most slots that are kept at once. */
  static final int MOST = 25;

  private final SimulationListener listener;
  private final long slotNs;

  /** By slot and satellite. */
  private final List<@Nullable List<LitBeam>> beams;

  private final int satellites;
  private long fromNs;
  private long untilNs;

  HeardSlots(SimulationListener listener, long slotNs, int satellites) {
    this.listener = listener;
    this.slotNs = slotNs;
    this.satellites = satellites;
    beams = new ArrayList<>(Collections.nCopies(MOST * satellites, null));
  }

  /**
   * Keeps the next few slots of a span that the listener wants, and returns when they or the span
   * end.
   */
  long listen(long spanFromNs, long spanUntilNs) {
    fromNs = spanFromNs;
    while (fromNs < spanUntilNs && !listener.wantsSlot(fromNs)) {
      fromNs += slotNs;
    }
    untilNs = Math.min(spanUntilNs, fromNs + MOST * slotNs);
    return untilNs;
  }

  /** Whether any slot from one time until another is kept. */
  boolean keepsAny(long firstNs, long endNs) {
    return Math.max(firstNs, fromNs) < Math.min(endNs, untilNs);
  }

  void keep(long timeNs, int satellite, List<LitBeam> lit) {
    beams.set((int) ((timeNs - fromNs) / slotNs) * satellites + satellite, lit);
  }

  /** Tells the listener of those slots, once all satellites have played them. */
  void tell() {
    int place = 0;
    for (long timeNs = fromNs; timeNs < untilNs; timeNs += slotNs) {
      boolean wanted = listener.wantsSlot(timeNs);
      for (int satellite = 0; satellite < satellites; satellite++) {
        List<LitBeam> lit = beams.set(place++, null);
        for (int beam = 0; wanted && lit != null && beam < lit.size(); beam++) {
          listener.lit(timeNs, satellite, lit.get(beam));
        }
      }
    }
  }
}
