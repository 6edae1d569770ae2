package org.beamhop.input.hopping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.text.InputText;

/** Puts a table's rows in the slots that they name, and makes one cycle of them. */
final class SlotSequence {
  private static final int MAX_SLOTS = 1_000_000;

  /** What the numbers of the slots are. */
  enum Numbering {
    /** Counted from 0 or 1 by the file. */
    INDICES,
    /** Worked out from times, so that the first may be anywhere. */
    TIMES
  }

  /** The positions of all rows that start in one slot. */
  private record Stretch(HoppingTableFile.SlotLine lit, int slots) {}

  private final TableReader table;
  private final int beams;
  private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

  private long last;

  SlotSequence(TableReader table, int beams) {
    this.table = table;
    this.beams = beams;
  }

  /** Adds a row. {@code advice} ends the message if its positions cannot be lit together. */
  void add(long slot, int slots, int line, List<Integer> positions, String advice) {
    Stretch earlier = stretches.get(slot);
    if (earlier != null && earlier.slots != slots) {
      throw table.error(
          line,
          "this row and "
              + table.places().name(earlier.lit.line())
              + " start in the same slot but last differently long; give each slot one row");
    }
    List<Integer> all =
        earlier == null
            ? positions
            : Stream.concat(earlier.lit.positions().stream(), positions.stream()).toList();
    String fix =
        earlier == null
            ? advice
            : "; this row has the same slot as " + table.places().name(earlier.lit.line());
    Set<Integer> seen = new HashSet<>();
    for (int position : all) {
      if (!seen.add(position)) {
        throw table.error(
            line,
            "position "
                + position
                + " appears twice; a slot lights it with one beam at most"
                + fix);
      }
    }
    if (all.size() > beams) {
      throw table.error(
          line,
          InputText.count(all.size(), "position")
              + " in one slot, but the payload has "
              + InputText.count(beams, "beam")
              + fix);
    }
    stretches.put(
        slot,
        new Stretch(
            new HoppingTableFile.SlotLine(earlier == null ? line : earlier.lit.line(), all),
            slots));
    requireRoom(stretches.size());
    last = slot;
  }

  /** The slot after that of the row last added. */
  long next() {
    return last + 1;
  }

  List<HoppingTableFile.SlotLine> cycle(Numbering numbering) {
    long first = stretches.firstKey();
    // Indices that go up by one put the rows in order, however long each row lasts.
    boolean ordinal =
        numbering == Numbering.INDICES && stretches.lastKey() - first + 1 == stretches.size();
    long origin = numbering == Numbering.TIMES ? first : Math.min(1, first);
    List<HoppingTableFile.SlotLine> cycle = new ArrayList<>();
    long idle = 0;
    for (Map.Entry<Long, Stretch> entry : stretches.entrySet()) {
      Stretch stretch = entry.getValue();
      long gap = ordinal && !cycle.isEmpty() ? 0 : entry.getKey() - origin - cycle.size();
      if (gap < 0) {
        throw table.error(
            stretch.lit.line(),
            "this row starts before the one before it has ended; shorten that one, or start"
                + " this one later");
      }
      requireRoom(cycle.size() + gap + stretch.slots);
      idle += gap;
      cycle.addAll(
          Collections.nCopies(
              (int) gap, new HoppingTableFile.SlotLine(stretch.lit.line(), List.of())));
      cycle.addAll(Collections.nCopies(stretch.slots, stretch.lit));
    }
    if (idle > 0) {
      table.warn(
          "no row names "
              + idle
              + " of the "
              + InputText.count(cycle.size(), "slot")
              + ", so no beam is lit in "
              + (idle == 1 ? "it" : "them")
              + "; number the slots without gaps if that is not meant");
    }
    // Each row then plays at the very time that it gives.
    Collections.rotate(cycle, numbering == Numbering.TIMES ? (int) (first % cycle.size()) : 0);
    return cycle;
  }

  private void requireRoom(long slots) {
    if (slots > MAX_SLOTS) {
      throw table.error("more than the limit of " + InputText.count(MAX_SLOTS, "slot"));
    }
  }
}
