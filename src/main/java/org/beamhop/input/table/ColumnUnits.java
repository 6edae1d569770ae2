package org.beamhop.input.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/** Finds a column's unit: in the user's choice, its heading, a units row or a column of units. */
final class ColumnUnits {
  private static final Pattern UNIT_HEADING =
      Pattern.compile("(.*?)(units?|uom|einheit|unite|unidad)");
  private static final Pattern MULTIPLE = Pattern.compile("(?i)\\b(x?10+|thousands?|millions?)\\b");

  private final Table table;
  private final ColumnChoices choices;
  private final TableRow row;

  ColumnUnits(Table table, ColumnChoices choices, List<TableRow> sample) {
    this.table = table;
    this.choices = choices;
    row =
        sample.stream()
            .limit(table.header().number() == 0 ? 0 : 1)
            .filter(this::isUnitsRow)
            .findFirst()
            .orElse(new TableRow(-1, List.of()));
  }

  /** The row of units under the header; empty, and numbered -1, if there is none. */
  TableRow row() {
    return row;
  }

  private boolean isUnitsRow(TableRow candidate) {
    // Dashes say that there is no unit.
    boolean anyUnit =
        candidate.width() > 1
            && candidate.cells().stream().allMatch(cell -> InputText.key(cell).isEmpty())
            && choices.roles().stream()
                .anyMatch(role -> !choices.matches(table.header().cells(), role).isEmpty());
    for (ColumnRole role :
        choices.roles().stream().filter(role -> !role.tables().isEmpty()).toList()) {
      List<Integer> matches = choices.matches(table.header().cells(), role);
      for (int i = 0; i < candidate.width(); i++) {
        if (matches.contains(i) || role.isKnown(role.parse(table.header().cell(i)).stem())) {
          boolean isUnit =
              !candidate.cell(i).isEmpty()
                  && !role.units(candidate.cell(i)).isEmpty()
                  && !candidate.cell(i).matches("1 ?[^/]*");
          if (!isUnit && matches.contains(i) && candidate.holdsValue(i)) {
            return false;
          }
          anyUnit |= isUnit;
        }
      }
    }
    return anyUnit;
  }

  static boolean isHeadedUnit(String heading) {
    return UNIT_HEADING.matcher(InputText.key(heading)).matches()
        && !InputText.key(heading).matches(".*(business|org|admin).*");
  }

  /** Whether anything but its heading gives a column one of a role's units. */
  boolean areGiven(TableReader reader, ColumnRole role, int column) {
    return !role.tables().isEmpty()
        && !reader.heading(column).isEmpty()
        && ((!row.cell(column).isEmpty() && !role.units(row.cell(column)).isEmpty())
            || columnOfUnits(reader, role, column) >= 0
            || reader.sample(column).stream()
                .map(Numbers::tidy)
                .anyMatch(
                    cell -> !role.units(cell.substring(Numbers.endOfNumber(cell))).isEmpty()));
  }

  /** The column that gives each row's unit, by its heading or by standing next; -1 if none does. */
  int columnOfUnits(TableReader reader, ColumnRole role, int column) {
    for (int other :
        role.holds() == ColumnRole.Holds.NUMBERS ? reader.unused() : List.<Integer>of()) {
      Matcher heading = UNIT_HEADING.matcher(InputText.key(reader.heading(other)));
      boolean belongs =
          heading.matches()
              ? heading.group(1).isEmpty()
                  || heading.group(1).equals(role.parse(reader.heading(column)).stem())
                  || role.isKnown(heading.group(1))
              : other == column + 1
                  && reader.heading(other).isEmpty()
                  && reader.sample(other).stream().allMatch(cell -> cell.length() > 1);
      if (belongs && reader.sample(other).stream().anyMatch(cell -> !role.units(cell).isEmpty())) {
        return other;
      }
    }
    return -1;
  }

  /** The unit of a whole column; null if nothing gives one. */
  UnitTable.@Nullable Unit stated(TableReader reader, ColumnRole role, int column) {
    ColumnChoices.ChosenColumn choice = choices.choice(role);
    String heading = reader.heading(column);
    if (choice != null
        && !choice.units().isEmpty()
        && !InputText.key(choice.written()).equals(InputText.key(heading))) {
      return reader.oneOf(choice.units(), choice.written());
    }
    ColumnRole.Named named = role.parse(heading);
    UnitTable.Unit above = reader.oneOf(named.units(), heading);
    String text = row.cell(column);
    boolean said = !role.tables().isEmpty() && !InputText.key(text).isEmpty();
    UnitTable.Unit below = said ? reader.oneOf(role.units(text), text) : null;
    if (above != null && below != null && !above.equals(below)) {
      throw reader.error(
          row.number(),
          reader.nameOf(column)
              + " is in "
              + above.name()
              + " by its heading, but in "
              + below.name()
              + " by this row; keep one");
    }
    UnitTable.Unit unit = above != null ? above : below != null ? below : role.usual();
    if (unit != null && ((said && below == null) || MULTIPLE.matcher(heading).find())) {
      reader.warn(
          reader.nameOf(column)
              + " was read in "
              + unit.name()
              + ", though it says "
              + InputText.quote(said && below == null ? text : heading));
    }
    return above != null ? above : below;
  }

  /**
   * Warns of a column whose unit was assumed, if its heading is unknown or a title names another.
   */
  void doubt(TableReader reader, Column column) {
    ColumnRole role = column.role();
    if (role.holds() != ColumnRole.Holds.NUMBERS) {
      return;
    }
    String assumed =
        reader.nameOf(column.index())
            + " gives no unit, so the "
            + role.label()
            + " was read in "
            + Objects.requireNonNull(role.usual()).name();
    ColumnChoices.ChosenColumn choice = choices.choice(role);
    if (choice != null
        && !role.names().matcher(InputText.key(reader.heading(column.index()))).matches()
        && !role.label().endsWith("_" + role.usual().name())) {
      reader.warn(
          assumed
              + "; write its unit after its name or number, as in "
              + InputText.quote(choice.column() + " " + role.usual().name()));
      return;
    }
    for (TableRow title : table.titles()) {
      Pattern.compile("[\\s,;:()\\[\\]=_]+")
          .splitAsStream(String.join(" ", title.cells()))
          .filter(
              word ->
                  word.length() > 1
                      && role.units(word).stream().anyMatch(unit -> !unit.equals(role.usual())))
          .filter(word -> !word.matches("US|MS|NS|[Dd]ays?|[Mm]in|[Hh]ours?|[Mm]inutes?"))
          .findFirst()
          .ifPresent(
              word ->
                  reader.warn(
                      title.number(),
                      "this mentions "
                          + word
                          + ", but "
                          + assumed
                          + "; put the unit in a heading"));
    }
  }
}
