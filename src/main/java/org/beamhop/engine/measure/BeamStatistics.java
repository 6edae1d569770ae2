package org.beamhop.engine.measure;

/** What one satellite's beams lit and carried in the measured time. */
public final class BeamStatistics {
  public final Account traffic = new Account();

  long longestDwellNs;
  long longestRevisitNs;
  private final long warmupNs;
  private long litSlots;
  private long emptySlots;
  private long visits;
  private long dwellSumNs;
  private long revisitSumNs;
  private double airtimeNs;
  private double powerSlots;
  private long watchedPositions;
  private long latePositions;
  private int positions;
  private long positionsSinceNs;
  private long activeNs;
  private double positionsNs;
  private long sentBits;
  private LinkCounts links = LinkCounts.NONE;
  private long linksSinceNs;
  private double linkedNs;
  private double outageNs;
  private double shutOutNs;

  BeamStatistics(long warmupNs) {
    this.warmupNs = warmupNs;
  }

  /** Records so many lit slots, all on the same side of the warm-up's end as a time. */
  public void lit(long nowNs, long slots, boolean empty) {
    if (nowNs >= warmupNs) {
      litSlots += slots;
      emptySlots += empty ? slots : 0;
    }
  }

  /** Records a visit once the next has begun. */
  public void revisited(long startNs, long endNs, long nextStartNs) {
    if (startNs >= warmupNs) {
      visits++;
      dwellSumNs += endNs - startNs;
      revisitSumNs += nextStartNs - startNs;
      longestDwellNs = Math.max(longestDwellNs, endNs - startNs);
      longestRevisitNs = Math.max(longestRevisitNs, nextStartNs - startNs);
    }
  }

  /** Records the share of the payload's power that a slot radiated. */
  public void radiated(long nowNs, double power) {
    powerSlots += nowNs >= warmupNs ? power : 0;
  }

  /** Records a position that had to be lit in good time, once its plan has ended. */
  public void watched(boolean late) {
    watchedPositions++;
    latePositions += late ? 1 : 0;
  }

  /** Records how many positions the satellite has from now on. */
  public void planned(long nowNs, int count) {
    long heldNs = Math.max(0, nowNs - Math.max(warmupNs, positionsSinceNs));
    activeNs += positions > 0 ? heldNs : 0;
    positionsNs += (double) positions * heldNs;
    positions = count;
    positionsSinceNs = nowNs;
  }

  /** Records bits that a beam sent in the slot that began at a time. */
  public void sent(long slotStartNs, long bits, double ns) {
    if (slotStartNs >= warmupNs) {
      sentBits += bits;
      airtimeNs += ns;
    }
  }

  /** Records the state of its users' links from now on. */
  public void linked(long nowNs, LinkCounts counts) {
    double heldNs = (double) Math.max(0, nowNs - Math.max(warmupNs, linksSinceNs));
    linkedNs += links.working() * heldNs;
    outageNs += (links.tooWeak() + links.shutOut()) * heldNs;
    shutOutNs += links.shutOut() * heldNs;
    links = counts;
    linksSinceNs = nowNs;
  }

  /** The time for which it had a plan. */
  public long activeNs() {
    return activeNs;
  }

  /** Over that time. */
  public double meanPositions() {
    return positionsNs / activeNs;
  }

  /** The share of its lit time that it spent sending. */
  public double utilisation(long slotNs) {
    return airtimeNs / litSlots / slotNs;
  }

  void addTo(Totals totals) {
    totals.add(Total.SENT_BITS, (double) sentBits);
    totals.add(Total.AIRTIME_NS, airtimeNs);
    totals.add(Total.USERS_LINKED_NS, linkedNs);
    totals.add(Total.USERS_IN_OUTAGE_NS, outageNs);
    totals.add(Total.USERS_SHUT_OUT_NS, shutOutNs);
    totals.add(Total.POWER_SLOTS, powerSlots);
    totals.add(Total.WATCHED_POSITIONS, (double) watchedPositions);
    totals.add(Total.LATE_POSITIONS, (double) latePositions);
    totals.add(Total.LIT_SLOTS, (double) litSlots);
    totals.add(Total.EMPTY_SLOTS, (double) emptySlots);
    totals.add(Total.VISITS, (double) visits);
    totals.add(Total.DWELL_NS, (double) dwellSumNs);
    totals.add(Total.REVISIT_NS, (double) revisitSumNs);
  }
}
