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
  /** The most slots that are played before they are told. */
  static final int MOST = 25;

  private final SimulationListener listener;
  private final long slotNs;

  /** By slot and satellite. */
  private List<@Nullable List<LitBeam>> beams = List.of();

  private final int satellites;
  private long fromNs;
  private long untilNs;

  HeardSlots(SimulationListener listener, long slotNs, int satellites) {
    this.listener = listener;
    this.slotNs = slotNs;
    this.satellites = satellites;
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
    beams = new ArrayList<>(Collections.nCopies(fromNs < untilNs ? MOST * satellites : 0, null));
    return untilNs;
  }

  /** Whether any slot from one time until another is kept. */
  boolean keepsAny(long firstNs, long endNs) {
    return Math.max(firstNs, fromNs) < Math.min(endNs, untilNs);
  }

  void keep(long timeNs, int satellite, List<LitBeam> lit) {
    beams.set((int) ((timeNs - fromNs) / slotNs) * satellites + satellite, lit);
  }

  /**
   * Once all satellites have played those slots: a task that tells the listener, and may overlap
   * the next ones.
   */
  Runnable telling() {
    List<@Nullable List<LitBeam>> kept = beams;
    long firstNs = fromNs;
    long endNs = untilNs;
    return () -> tell(kept, firstNs, endNs);
  }

  private void tell(List<@Nullable List<LitBeam>> kept, long firstNs, long endNs) {
    int place = 0;
    for (long timeNs = firstNs; timeNs < endNs; timeNs += slotNs) {
      boolean wanted = listener.wantsSlot(timeNs);
      for (int satellite = 0; satellite < satellites; satellite++) {
        List<LitBeam> lit = kept.set(place++, null);
        for (int beam = 0; wanted && lit != null && beam < lit.size(); beam++) {
          listener.lit(timeNs, satellite, lit.get(beam));
        }
      }
    }
  }
}
