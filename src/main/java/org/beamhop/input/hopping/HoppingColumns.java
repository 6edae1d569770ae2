package org.beamhop.input.hopping;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/** Decides what each column of a hopping table holds. */
final class HoppingColumns {
  private static final String COUNTER = "(no|nr|num|number|index|idx|id)?";
  static final ColumnRole SLOT =
      ColumnRole.of(
          "slot",
          ColumnRole.Holds.NUMBERS,
          "((time|hop)?(slots?|step)|t|ts|tick|hop|row|line|seq|sequence|order|(super|sub)?frame|tti|zeitschlitz|时隙)"
              + COUNTER
              + "|index|idx|id|no|nr|num|number|i|k|n");
  static final ColumnRole START =
      ColumnRole.of(
              "start", ColumnRole.Holds.NUMBERS, "(slot)?(time|start|starttime|timestamp|offset)")
          .loosely("t")
          .in("s", UnitTable.TIME);
  static final ColumnRole DWELL =
      ColumnRole.of("dwell", ColumnRole.Holds.NUMBERS, "(slot)?(dwell|duration|length)(time)?")
          .in("s", UnitTable.TIME);
  static final ColumnRole REPEAT =
      ColumnRole.of(
          "repeat",
          ColumnRole.Holds.NUMBERS,
          "repeats?(count)?|repetitions?|reps?|count|validity|(n|num|numberof)slots|slotcount|(dwell|duration|length)(time)?(in)?slots");
  static final ColumnRole SATELLITE =
      ColumnRole.of("satellite", ColumnRole.Holds.TEXT, "sat(ellite)?(id|name)?");
  static final List<ColumnRole> ROLES = List.of(SLOT, START, DWELL, REPEAT, SATELLITE);

  private static final Pattern POSITIONS =
      Pattern.compile(
          "(lit|active|illuminated)?((beam|position|pos|cell|spot|bp)s?)+(ids?|no|nr|index|numbers?|list)?(\\d*|[a-z])|[bpc]\\d+|lit");
  private static final Pattern TARGETS =
      Pattern.compile("(beam)?(position|pos|cell|spot)" + COUNTER);
  private static final Pattern UNDECIDED =
      Pattern.compile("(time|dwell|duration|start|end|stop|until).*|unnamed0");

  final @Nullable Column slot;
  final @Nullable Column start;
  final @Nullable Column dwell;
  final @Nullable Column repeat;
  final @Nullable Column satellite;

  private final TableReader table;
  private final int headerLine;
  private final Set<Integer> notPositions = new HashSet<>();

  /** {@code headerLine} is 0 if there is no header. */
  HoppingColumns(TableReader table, int headerLine, CellNames names) {
    this.table = table;
    this.headerLine = headerLine;
    if (table.headings().stream()
                .filter(heading -> SLOT.names().matcher(InputText.key(heading)).matches())
                .count()
            > 1
        || table.headings().stream()
                .filter(heading -> InputText.key(heading).matches("(time)?slot\\d+"))
                .count()
            > 1) {
      throw table.error(
          headerLine,
          "more than one column numbers or names the slots; write a row for each slot, and one"
              + " such column at most");
    }
    // "t" counts slots unless something gives it a unit.
    start = findTimes(START);
    slot =
        start != null && table.choices().matches(table.headings(), SLOT).contains(start.index())
            ? null
            : table.find(SLOT);
    dwell = findTimes(DWELL);
    repeat = table.find(REPEAT);
    satellite = table.find(SATELLITE);
    if (dwell != null && repeat != null) {
      throw table.error(
          headerLine,
          "both "
              + table.nameOf(dwell.index())
              + " and "
              + table.nameOf(repeat.index())
              + " say how long a row lasts; keep one");
    }
    Stream.of(slot, start, dwell, repeat, satellite)
        .filter(Objects::nonNull)
        .forEach(column -> notPositions.add(column.index()));
    sortOutTheRest(names);
  }

  /** Whether a row names one of these roles, or positions. */
  static boolean namesAny(TableRow row) {
    return row.cells().stream().anyMatch(cell -> namesPositions(cell) || namesTiming(cell));
  }

  static boolean namesTiming(String heading) {
    return ROLES.stream()
        .anyMatch(role -> role.names().matcher(role.parse(heading).stem()).matches());
  }

  static boolean namesPositions(String heading) {
    return POSITIONS.matcher(InputText.key(heading)).matches();
  }

  boolean holdsPositions(int column) {
    return !notPositions.contains(column);
  }

  /** The column of a role that holds times. It is refused if nothing gives its unit. */
  private @Nullable Column findTimes(ColumnRole role) {
    Column column = table.find(role);
    if (column != null
        && column.unitIsAssumed()
        && table.sample(column.index()).stream()
            .noneMatch(cell -> Numbers.endOfNumber(cell) < cell.length())) {
      throw ambiguous(column.index());
    }
    return column;
  }

  private BadInputException ambiguous(int column) {
    return table.error(
        headerLine,
        "the column "
            + table.nameOf(column)
            + " could mean several things. Head it \"slot\" if it numbers the slots, \"repeat\""
            + " if it says for how many slots a row lasts, or with a unit, as time_ms or"
            + " dwell_ms; or else remove it");
  }

  private void sortOutTheRest(CellNames names) {
    boolean named = table.headings().stream().anyMatch(HoppingColumns::namesPositions);
    boolean indexed = slot != null || start != null;
    for (int column : table.unused()) {
      String key = InputText.key(table.heading(column));
      List<String> cells = table.sample(column);
      boolean numbers =
          cells.stream()
              .flatMap(cell -> names.words(cell).stream().limit(1))
              .anyMatch(word -> Numbers.isNumber(word) || names.named(word) > 0);
      if (column == 0 && headerLine > 0 && key.matches("(unnamed0)?")) {
        // Data frames are saved with their index under an empty heading.
        notPositions.add(column);
        if (!indexed && !countsUp(cells)) {
          table.warn(
              "column 1 has no heading and is ignored; head it \"slot\" if it numbers the slots");
        }
      } else if (key.matches("beam" + COUNTER)
          && table.headings().stream()
              .anyMatch(heading -> TARGETS.matcher(InputText.key(heading)).matches())) {
        // Beside "position", "beam" says which beam lights it, and all beams are alike.
        notPositions.add(column);
      } else if (key.isEmpty()
          || namesPositions(table.heading(column))
          || (!named && numbers && !UNDECIDED.matcher(key).matches())) {
        table.use("positions", column);
      } else if (numbers && (UNDECIDED.matcher(key).matches() || (column == 0 && !indexed))) {
        throw ambiguous(column);
      } else if (!named && cells.stream().allMatch(cell -> cell.equals("-"))) {
        table.use("positions", column);
      } else {
        notPositions.add(column);
        if (numbers
            && !key.matches("capacitymbps|sentbits|powerw|colour|.*(note|comment|remark).*")) {
          table.warn(
              "the column "
                  + table.nameOf(column)
                  + " is ignored; head it \"beam\" if it holds positions");
        }
      }
    }
  }

  /** Whether cells are 0, 1, 2 and so on, or the same from 1. */
  static boolean countsUp(List<String> cells) {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, cells.size())
                    .allMatch(i -> Numbers.small(cells.get(i)) == first + i));
  }
}
