package org.beamhop.scheduling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamhop.error.BadInputException;

/** Plays a {@link HoppingTable}, keeping its place across plans. O(b) a slot. */
final class TableScheduler implements Scheduler {
  private final HoppingTable table;
  private final boolean namesCells;
  private final Map<Integer, Integer> byNumber = new HashMap<>();
  private int next;

  TableScheduler(HoppingTable table, boolean namesCells) {
    this.namesCells = namesCells;
    this.table = table;
  }

  @Override
  public String name() {
    return Schedulers.TABLE;
  }

  @Override
  public boolean watchesQueues() {
    return false;
  }

  @Override
  public void planChanged(Positions positions) {
    byNumber.clear();
    IntStream.range(0, positions.count()).forEach(m -> byNumber.put(positions.number(m), m));
    for (HoppingTable.Row row : namesCells ? List.<HoppingTable.Row>of() : table.rows()) {
      for (int number : row.positions()) {
        if (number > positions.count()) {
          throw refusal(
              row,
              "position "
                  + number
                  + " does not exist: the plan has positions 1 to "
                  + positions.count()
                  + ". A table needs a plan that keeps them all, as under a stationary orbit or"
                  + " planner.name: cells.");
        }
      }
    }
  }

  @Override
  public boolean isSelfContained() {
    return true;
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    HoppingTable.Row row = table.rows().get(next);
    next = (next + 1) % table.rows().size();
    for (int number : row.positions()) {
      int m = byNumber.getOrDefault(number, -1);
      if (slot.canLight(m)) {
        slot.light(m);
      } else if (m >= 0 && positions.available(m)) {
        throw refusal(
            row,
            "position "
                + number
                + " is within scheduler.min_separation of another"
                + " in its row. Move it to another row, or lower the separation.");
      }
    }
  }

  private BadInputException refusal(HoppingTable.Row row, String problem) {
    return new BadInputException(table.file() + ", line " + row.line() + ": " + problem);
  }
}
