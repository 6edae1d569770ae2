package org.beamhop.engine;

import java.util.Arrays;
import java.util.List;
import org.beamhop.link.LinkBudget;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/** The capacity of positions that are lit together, each hearing the others' beams. */
final class Interference {
  private final LinkBudget link;
  private final List<Cell> cells;

  /**
   * By victim and source: the source's EIRP towards each of the victim's members. Made on demand.
   */
  private final double[] @Nullable [] @Nullable [] leaks;

  private double[] heard = {};

  Interference(LinkBudget link, List<Cell> cells) {
    this.link = link;
    this.cells = cells;
    leaks = new double[cells.size()][][];
  }

  /** The bit/s of the position's worst member in this slot. O(members × beams). */
  double capacity(Cell victim, Slot slot) {
    int count = victim.members.size();
    if (count == 0) {
      return victim.capacity;
    }
    heard = heard.length < count ? new double[count] : heard;
    Arrays.fill(heard, 0, count, 0);
    for (int beam = 0; beam < slot.count(); beam++) {
      if (slot.position(beam) != victim.index) {
        double[] leak = leak(victim, cells.get(slot.position(beam)));
        for (int k = 0; k < count; k++) {
          heard[k] += leak[k];
        }
      }
    }
    double worst = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      User user = victim.members.get(k);
      double sinr = user.snr / (1 + user.path * heard[k]);
      user.sinrSum += sinr;
      user.sinrSamples++;
      worst = Math.min(worst, sinr);
    }
    return link.capacity(worst);
  }

  /** Forgets what was worked out, because beams or members have changed. */
  void forget() {
    Arrays.fill(leaks, null);
  }

  private double[] leak(Cell victim, Cell source) {
    double[][] bySource = leaks[victim.index];
    if (bySource == null) {
      bySource = new double[cells.size()][];
      leaks[victim.index] = bySource;
    }
    if (bySource[source.index] == null) {
      double[] leak = new double[victim.members.size()];
      Arrays.setAll(leak, k -> source.beam().eirpTowards(victim.members.get(k).place));
      bySource[source.index] = leak;
    }
    return bySource[source.index];
  }
}
