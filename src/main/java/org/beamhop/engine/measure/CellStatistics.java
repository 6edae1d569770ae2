package org.beamhop.engine.measure;

import java.util.BitSet;

/** What one cell was offered and given in the measured time, by all satellites together. */
public final class CellStatistics {
  public final Account traffic = new Account();

  private final long warmupNs;
  private long capacityBits;
  private long lastLitNs = Long.MIN_VALUE;
  private long firstVisitNs;
  private long lastVisitNs;
  private long visits;
  private final BitSet unsorted = new BitSet();
  private long firstUnsorted;

  CellStatistics(long warmupNs) {
    this.warmupNs = warmupNs;
  }

  /** Records a slot that lit it, and could have carried so many bits. */
  public void lit(long nowNs, long slotNs, long bits) {
    capacityBits += nowNs >= warmupNs ? bits : 0;
    visit(nowNs, slotNs);
  }

  /** The same from any thread, and in any order until {@link #sortOut}. */
  public synchronized void litOutOfOrder(long nowNs, long slotNs, long bits) {
    capacityBits += nowNs >= warmupNs ? bits : 0;
    unsorted.set((int) (nowNs / slotNs - firstUnsorted));
  }

  /** Takes in the slots that were recorded out of order. No more will come from before a slot. */
  public void sortOut(long nextSlot, long slotNs) {
    for (int i = unsorted.nextSetBit(0); i >= 0; i = unsorted.nextSetBit(i + 1)) {
      visit((firstUnsorted + i) * slotNs, slotNs);
    }
    unsorted.clear();
    firstUnsorted = nextSlot;
  }

  private void visit(long nowNs, long slotNs) {
    if (nowNs >= warmupNs && lastLitNs < nowNs - slotNs) {
      firstVisitNs = visits++ == 0 ? nowNs : firstVisitNs;
      lastVisitNs = nowNs;
    }
    lastLitNs = nowNs;
  }

  public long capacityBits() {
    return capacityBits;
  }

  /** From the start of one visit to that of the next; NaN with fewer than two. */
  public double meanRevisitNs() {
    return visits < 2 ? Double.NaN : (double) (lastVisitNs - firstVisitNs) / (visits - 1);
  }
}
