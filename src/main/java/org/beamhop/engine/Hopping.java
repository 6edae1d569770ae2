package org.beamhop.engine;

import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/** One satellite's plan in force: what its scheduler sees, and the lighting of each slot. */
final class Hopping implements Positions {
  final List<Cell> cells;

  private final Context context;
  private final Rules rules;
  private final int satellite;
  private final Scheduler scheduler;
  private final Cell[] byIndex;
  private final boolean[] available;
  private final double meanBits;
  private final long slotNs;
  private final Slot slot;
  private final @Nullable Interference interference;
  private boolean announced;
  private boolean changed;
  private long nowNs;

  Hopping(Context context, int satellite, Scheduler scheduler, List<Cell> cells) {
    this.context = context;
    this.rules = context.rules();
    this.satellite = satellite;
    this.scheduler = scheduler;
    this.cells = cells;
    byIndex = cells.toArray(new Cell[0]);
    available = new boolean[cells.size()];
    meanBits = rules.traffic().sizes().moment(1);
    slotNs = rules.slotNs();
    interference = rules.interference() ? new Interference(rules.link(), cells) : null;
    slot = new Slot(scheduler.name(), this, rules.minSeparationM() > 0);
  }

  /** Whether a position takes part in the hopping, if its link works. */
  boolean inUse(Cell cell) {
    return !cell.members.isEmpty() || (cell.aboveHorizon && !rules.replanning().lookahead());
  }

  /** Takes note that members, rates or capacities have changed. */
  void refresh() {
    for (Cell cell : byIndex) {
      available[cell.index] = inUse(cell) && rules.slotBits(cell.capacity) > 0;
    }
    if (interference != null) {
      interference.forget();
    }
    changed = true;
  }

  /** Runs the slot that starts now. */
  void runSlot(long startNs, boolean observed) {
    nowNs = startNs;
    if (!announced) {
      scheduler.planChanged(this);
    } else if (changed) {
      scheduler.loadChanged(this);
    }
    announced = true;
    changed = false;
    slot.clear();
    scheduler.choose(this, slot);
    for (int beam = 0; beam < slot.count(); beam++) {
      Cell cell = byIndex[slot.position(beam)];
      double capacity = interference == null ? cell.capacity : interference.capacity(cell, slot);
      long sent = cell.queue.send(startNs, capacity);
      countVisit(cell);
      if (observed) {
        context.observer().lit(startNs, satellite, cell.index, capacity, sent);
      }
    }
  }

  private void countVisit(Cell cell) {
    Tally tally = context.tally();
    boolean newVisit = nowNs - cell.lastLitNs > slotNs;
    long revisitNs = nowNs - cell.visitStartNs;
    cell.visitStartNs = newVisit ? nowNs : cell.visitStartNs;
    cell.lastLitNs = nowNs;
    if (nowNs >= rules.warmupNs()) {
      tally.totals.add(Total.LIT_SLOTS, 1);
      tally.longestDwellNs = Math.max(tally.longestDwellNs, nowNs + slotNs - cell.visitStartNs);
      if (cell.members.isEmpty()) {
        tally.totals.add(Total.EMPTY_SLOTS, 1);
      }
      if (newVisit) {
        tally.totals.add(Total.VISITS, 1);
        tally.totals.add(Total.REVISIT_NS, (double) revisitNs);
        tally.longestRevisitNs = Math.max(tally.longestRevisitNs, revisitNs);
      }
    }
  }

  @Override
  public int count() {
    return byIndex.length;
  }

  @Override
  public int beams() {
    return rules.link().payload().beams();
  }

  @Override
  public long slotNs() {
    return slotNs;
  }

  @Override
  public boolean available(int position) {
    return available[position];
  }

  @Override
  public boolean tooClose(int one, int other) {
    return Earth.distance(byIndex[one].centre, byIndex[other].centre) < rules.minSeparationM();
  }

  @Override
  public double rate(int position) {
    return byIndex[position].rate;
  }

  @Override
  public double capacity(int position) {
    return byIndex[position].capacity;
  }

  @Override
  public double packetsPerSlot(int position) {
    return rules.slotBits(byIndex[position].capacity) / meanBits;
  }

  @Override
  public long sinceLitNs(int position) {
    return nowNs - byIndex[position].lastLitNs;
  }

  @Override
  public long backlog(int position) {
    return byIndex[position].queue.packets();
  }

  @Override
  public long oldestWaitNs(int position) {
    Queues.Queue queue = byIndex[position].queue;
    return queue.packets() == 0 ? 0 : nowNs - queue.oldestNs();
  }
}
