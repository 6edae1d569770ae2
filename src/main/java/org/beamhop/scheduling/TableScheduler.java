package org.beamhop.scheduling;

import org.beamhop.error.BadInputException;

/** Plays a {@link HoppingTable}, keeping its place across plans. O(b) a slot. */
final class TableScheduler implements Scheduler {
  private final HoppingTable table;
  private int next;

  TableScheduler(HoppingTable table) {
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
    for (HoppingTable.Row row : table.rows()) {
      for (int number : row.positions()) {
        if (number > positions.count()) {
          throw refusal(
              row,
              "position "
                  + number
                  + " does not exist: the plan has positions 1 to "
                  + positions.count()
                  + ". A table needs a plan that keeps them all, as under a stationary orbit.");
        }
      }
    }
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    HoppingTable.Row row = table.rows().get(next);
    next = (next + 1) % table.rows().size();
    for (int number : row.positions()) {
      if (slot.canLight(number - 1)) {
        slot.light(number - 1);
      } else if (positions.available(number - 1)) {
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
