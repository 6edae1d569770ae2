package org.beamhop.input.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/** A column that plays a role, with the unit that the file or the user gives it. */
public final class Column {
  private static final Pattern GUARDED = Pattern.compile("'+ *[=+\\-@\t\r\n]");

  /** A number in plain form, with its unit if the role has units. */
  public record Amount(String plain, UnitTable.@Nullable Unit unit) {
    /** In the base unit of its table; never minus zero. */
    public double value() {
      return unit == null || unit.factor().compareTo(BigDecimal.ONE) == 0
          ? Double.parseDouble(plain) + 0.0
          : exactly().doubleValue();
    }

    public boolean isBitRate() {
      return unit != null && unit.table().equals(UnitTable.BIT_RATE);
    }

    public BigDecimal exactly() {
      return unit == null ? new BigDecimal(plain) : new BigDecimal(plain).multiply(unit.factor());
    }
  }

  private final TableReader table;
  private final ColumnRole role;
  private final int index;
  private UnitTable.@Nullable Unit stated;
  private final int unitColumn;
  private final String what;
  private final DecimalMarks marks;
  private final Map<String, UnitTable.Unit> inCells = new LinkedHashMap<>();
  private int firstBareRow;

  /** {@code unitColumn} gives each row's unit; it is -1 if there is no such column. */
  Column(
      TableReader table,
      ColumnRole role,
      int index,
      UnitTable.@Nullable Unit stated,
      int unitColumn) {
    this.table = table;
    this.role = role;
    this.index = index;
    this.stated = stated;
    this.unitColumn = unitColumn;
    what =
        role.tables().isEmpty() && !table.heading(index).isEmpty()
            ? table.heading(index)
            : role.label();
    marks = new DecimalMarks(table, this, what);
  }

  public int index() {
    return index;
  }

  ColumnRole role() {
    return role;
  }

  /** The unit of a cell that names none. */
  public UnitTable.@Nullable Unit unit() {
    return stated != null ? stated : role.usual();
  }

  /** Whether nothing has said what the unit is. */
  public boolean unitIsAssumed() {
    return stated == null && inCells.isEmpty() && role.usual() != null;
  }

  /** Settles the unit of a column that gives none, once its values have shown it. */
  public void assume(UnitTable.Unit unit) {
    stated = unit;
  }

  /** The cell as it stands. A formula that has no result is refused. */
  public String text(TableRow row) {
    String text = row.cell(index);
    if (row.uncalculated().contains(index)
        || (text.startsWith("=") && role.holds() != ColumnRole.Holds.TEXT)) {
      throw table.error(
          row.number(),
          what
              + " is the formula "
              + InputText.quote(text)
              + ", which was never calculated; open the file in a spreadsheet, recalculate it"
              + " and save it");
    }
    return text;
  }

  /**
   * The cell without the apostrophe by which exports, beamhop's among them, stop a text from being
   * a formula.
   */
  public String name(TableRow row) {
    String text = text(row);
    return text.startsWith("'") && GUARDED.matcher(text).lookingAt() ? text.substring(1) : text;
  }

  public boolean isMissing(TableRow row) {
    return Numbers.isMissing(text(row));
  }

  /** The cell's number, with the unit of the cell, of its row or of its column. */
  public Amount amount(TableRow row) {
    String text = Numbers.tidy(text(row));
    String plain = marks.plain(row, numberIn(row));
    if (plain == null) {
      throw table.error(
          row.number(),
          text.isEmpty()
              ? what + " is empty"
              : what + " is " + InputText.quote(row.cell(index)) + ", which is not a number");
    }
    String unit = role.tables().isEmpty() ? "" : text.substring(Numbers.endOfNumber(text)).strip();
    unit = unit.isEmpty() ? row.cell(unitColumn) : unit;
    if (unit.isEmpty()) {
      firstBareRow =
          firstBareRow == 0 && Double.parseDouble(plain) != 0 ? row.number() : firstBareRow;
    }
    UnitTable.Unit own = unit.isEmpty() ? unit() : unitInCell(row, unit);
    if (firstBareRow > 0
        && stated == null
        && !inCells.isEmpty()
        && !inCells.containsValue(role.usual())) {
      throw table.error(
          firstBareRow,
          what
              + " has no unit here, but has one in other rows; give one in every row, or in the"
              + " heading");
    }
    return new Amount(plain, own);
  }

  /** The cell without its unit. */
  String numberIn(TableRow row) {
    String text = Numbers.tidy(row.figure(index));
    return role.tables().isEmpty() ? text : text.substring(0, Numbers.endOfNumber(text));
  }

  private UnitTable.Unit unitInCell(TableRow row, String text) {
    UnitTable.Unit unit = inCells.get(text);
    if (unit == null) {
      unit = table.oneOf(role.units(text), text);
      if (unit == null) {
        throw table.error(
            row.number(),
            what
                + " is "
                + InputText.quote((row.cell(index) + " " + row.cell(unitColumn)).strip())
                + ", which is not a number with a unit such as "
                + Objects.requireNonNull(role.usual()).name());
      }
      inCells.put(text, unit);
    }
    return unit;
  }

  FileReading.UsedColumn describe(String name) {
    Stream<UnitTable.Unit> bare =
        Stream.ofNullable(inCells.isEmpty() || firstBareRow > 0 ? unit() : null);
    return new FileReading.UsedColumn(
        role.label(),
        name,
        Stream.concat(bare, inCells.values().stream())
            .map(UnitTable.Unit::name)
            .distinct()
            .collect(Collectors.joining(" and ")));
  }
}
