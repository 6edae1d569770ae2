package org.beamhop.scheduling;

import java.util.List;

/**
 * A fixed hopping plan: a row per slot, repeated for ever.
 *
 * @param file the name to use in messages
 */
public record HoppingTable(String file, List<Row> rows) {
  /** One slot's positions, numbered from 1 as in the file, and the line they stand on. */
  public record Row(int line, List<Integer> positions) {}
}
