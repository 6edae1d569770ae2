package org.beamhop.input.hopping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamhop.error.BadInputException;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a fixed hopping plan: which beam positions to light in each slot. */
public final class HoppingTableReader {
  /** The size of the largest file that is read. */
  public static final long MAX_BYTES = 20_000_000;

  private static final String IF_SNS3 =
      "if the first number of a row is a repeat count, as in SNS3's tables, add the header"
          + " repeat,positions";
  private static final String IF_INDEX = "if it numbers the slots, add the header slot,positions";
  private static final Pattern INDEX_PREFIX =
      Pattern.compile("(?i)^(slot|step|frame|t|s)[ _]?(?=\\d)");
  private static final long FARTHEST_SLOT = 1_000_000_000_000_000L;

  private final TableReader table;
  private final HoppingColumns columns;
  private final SlotSequence sequence;
  private final CellNames cells;
  private final long slotNs;
  private final boolean headed;
  private @Nullable String satellite;
  private int rows;

  private HoppingTableReader(Table found, int beams, long slotNs, CellNames cells) {
    this.cells = cells;
    this.slotNs = slotNs;
    headed = HoppingColumns.namesAny(found.header());
    table =
        new TableReader(
            found,
            new ColumnChoices(
                found.places().file(),
                HoppingColumns.ROLES,
                Map.of(),
                role -> "keep one column for it"));
    columns = new HoppingColumns(table, found.header().number(), cells);
    sequence = new SlotSequence(table, beams);
  }

  /**
   * Reads a file in which no slot may light more than {@code beams} positions. Times become slots
   * of {@code slotNs}.
   *
   * @param cellNames empty unless the positions are cells
   */
  public static HoppingTableFile read(
      InputFile packed, int beams, long slotNs, List<String> cellNames) {
    CellNames cells = new CellNames(cellNames);
    InputFile file = packed.unpacked(MAX_BYTES);
    Table table = HoppingHeader.find(file, cells).orElseThrow(() -> nothingLit(file));
    if (table.header().number() == 0 && file.name().matches("(?i).*SatBstp[^/\\\\]*")) {
      throw file.error(
          "by its name this is one of SNS3's tables, whose rows start with a count of superframes."
              + " Add the header repeat,positions, and set payload.slot to the superframe's"
              + " length");
    }
    HoppingTableReader reader = new HoppingTableReader(table, beams, slotNs, cells);
    reader.table.forEachRawRow(reader::add);
    return reader.finish(file);
  }

  private void add(TableRow split) {
    String whole = String.join(" ", split.cells());
    TableRow row =
        !headed && split.width() > 1 && !Numbers.isNumber(split.cell(0)) && cells.named(whole) > 0
            ? new TableRow(split.number(), List.of(whole))
            : split;
    if (row.isComment()) {
      return;
    }
    boolean idle = row.width() == 1 && row.cell(0).equals("-");
    long slot = idle ? sequence.next() : slot(row);
    List<Integer> positions = new ArrayList<>();
    for (int column = 0; column < row.width(); column++) {
      // In "1 2,3" under "slot positions", the first cell holds a position too.
      boolean isIndex = columns.slot != null && column == columns.slot.index();
      List<String> words =
          isIndex
              ? indexWords(row.cell(column)).stream().skip(1).toList()
              : columns.holdsPositions(column) ? cells.words(row.cell(column)) : List.of();
      for (String word : words) {
        if (!word.equals("-")) {
          positions.add(position(row, column, word));
        }
      }
    }
    requireOneSatellite(row);
    sequence.add(
        slot,
        idle ? 1 : length(row),
        row.number(),
        positions,
        headed ? "" : "; " + IF_SNS3 + ", and " + IF_INDEX);
    rows++;
  }

  private void requireOneSatellite(TableRow row) {
    String name = columns.satellite == null ? "" : columns.satellite.text(row);
    if (satellite != null && !name.isEmpty() && !satellite.equals(name)) {
      throw table.error(
          row.number(),
          "this row is for "
              + InputText.quote(name)
              + " and earlier ones are for "
              + InputText.quote(satellite)
              + "; one table serves every satellite, so keep the rows of one");
    }
    satellite = name.isEmpty() ? satellite : name;
  }

  private long slot(TableRow row) {
    if (columns.slot == null) {
      return columns.start == null ? sequence.next() : slots(row, columns.start);
    }
    String cell = columns.slot.text(row);
    double index = Numbers.whole(indexWords(cell).stream().findFirst().orElse(""));
    if (!(index >= 0 && index < FARTHEST_SLOT)) {
      throw table.error(
          row.number(),
          row.width() == 1 && !row.holdsValue(0)
              ? "this row has neither a slot number nor a position; delete it"
              : InputText.quote(cell)
                  + " is not a slot number; give a whole number from 0, or head a column of"
                  + " times with their unit, as time_ms");
    }
    return (long) index;
  }

  private static List<String> indexWords(String cell) {
    return RaggedRows.words(INDEX_PREFIX.matcher(cell).replaceFirst(""));
  }

  private int length(TableRow row) {
    double slots =
        columns.dwell != null
            ? slots(row, columns.dwell)
            : columns.repeat != null ? Numbers.whole(columns.repeat.text(row)) : 1;
    if (!(slots >= 1)) {
      throw table.error(
          row.number(),
          "a row lasts a whole number of slots, at least 1; correct its "
              + (columns.dwell != null ? "dwell" : "repeat count"));
    }
    return (int) slots;
  }

  private long slots(TableRow row, Column time) {
    double slots = time.amount(row).value() * 1e9 / slotNs;
    if (!(slots >= 0 && slots < FARTHEST_SLOT && Math.abs(slots - Math.rint(slots)) < 1e-3)) {
      throw table.error(
          row.number(),
          InputText.quote(time.text(row))
              + " under "
              + table.nameOf(time.index())
              + " is not a whole number of slots of "
              + InputText.number(slotNs / 1e6)
              + " ms; set payload.slot to the table's slot");
    }
    return Math.round(slots);
  }

  private int position(TableRow row, int column, String word) {
    if (!cells.isEmpty()) {
      return cells.find(word, table.places(), row.number());
    }
    double value = Numbers.small(word);
    if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
      throw table.error(
          row.number(),
          InputText.quote(word)
              + (row.uncalculated().contains(column)
                  ? " is a formula that was never calculated; open the file in a spreadsheet,"
                      + " recalculate it and save it"
                  : " is not a position number"));
    }
    if (value < 1) {
      throw table.error(
          row.number(),
          "position "
              + word
              + " does not exist; positions count from 1, and - marks an idle slot"
              + (!headed && column == 0 ? ". As for the first column, " + IF_INDEX : ""));
    }
    return (int) value;
  }

  private HoppingTableFile finish(InputFile file) {
    List<HoppingTableFile.SlotLine> cycle =
        rows == 0
            ? List.of()
            : sequence.cycle(
                columns.slot == null && columns.start != null
                    ? SlotSequence.Numbering.TIMES
                    : SlotSequence.Numbering.INDICES);
    if (cycle.stream().allMatch(slot -> slot.positions().isEmpty())) {
      throw nothingLit(file);
    }
    if (!headed && cells.isEmpty()) {
      doubtFirstColumn(
          cycle.stream()
              .limit(TableFile.HEADER_SEARCH_ROWS)
              .map(HoppingTableFile.SlotLine::positions)
              .toList());
    }
    List<String> first =
        IntStream.range(0, Math.min(cycle.size(), FileReading.SHOWN_ROWS))
            .mapToObj(
                i ->
                    "slot "
                        + (i + 1)
                        + ": "
                        + (cycle.get(i).positions().isEmpty()
                            ? "idle"
                            : InputText.list(
                                cycle.get(i).positions().stream().map(String::valueOf).toList())))
            .toList();
    return new HoppingTableFile(
        cycle,
        table.reading(
            InputText.count(cycle.size(), "slot")
                + (rows == cycle.size() ? "" : " from " + InputText.count(rows, "row")),
            first));
  }

  /** Without a header, only its pattern can show that the first column is not one of positions. */
  private void doubtFirstColumn(List<List<Integer>> slots) {
    if (slots.size() < 2
        || slots.stream().anyMatch(List::isEmpty)
        || slots.stream().allMatch(slot -> slot.size() < 2)
        || !columns.holdsPositions(0)) {
      return;
    }
    List<String> firsts = slots.stream().map(slot -> slot.get(0).toString()).toList();
    List<Integer> rest = slots.stream().flatMap(slot -> slot.stream().skip(1)).toList();
    boolean restIsOneRound =
        rest.stream().distinct().count() == rest.size()
            && slots.stream().anyMatch(slot -> rest.contains(slot.get(0)));
    boolean counts =
        firsts.stream().distinct().count() == 1
            || (restIsOneRound && slots.stream().allMatch(slot -> slot.size() > 2));
    if (HoppingColumns.countsUp(firsts) || counts) {
      table.warn(
          "the first column was read as positions; "
              + (HoppingColumns.countsUp(firsts) ? IF_INDEX : IF_SNS3)
              + ". The header \"positions\" confirms the reading");
    }
  }

  private static BadInputException nothingLit(InputFile file) {
    return file.error(
        "no slot lights a position; write a row of position numbers for each slot, such as 1, 2,"
            + " 3");
  }
}
