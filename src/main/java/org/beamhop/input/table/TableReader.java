package org.beamhop.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.FileLocations;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table by the roles of its columns. A reader asks for the columns that it needs, visits
 * the rows, and ends with {@link #reading}, which accounts for everything that it did not ask for.
 * Rows are streamed, so memory does not grow with the table.
 */
public final class TableReader {
  private final Table table;
  private final ColumnChoices choices;
  private final ColumnUnits units;
  private final List<TableRow> sample = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, String> helpers = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Consumer<Predicate<TableRow>> pass = visitor -> {};

  /** Looks at the first rows of a table. */
  public TableReader(Table table, ColumnChoices choices) {
    this.table = table;
    this.choices = choices;
    warnings.addAll(table.warnings());
    table.scan(row -> sample.add(row) && sample.size() < TableFile.HEADER_SEARCH_ROWS);
    units = new ColumnUnits(table, choices, sample);
    sample.removeIf(
        row ->
            row.number() == units.row().number()
                || DataRows.saysTotal(row.cell(0))
                || (row.isComment() && table.source().separation() != RowSource.Separation.NAMES));
  }

  public FileLocations places() {
    return table.places();
  }

  public ColumnChoices choices() {
    return choices;
  }

  public List<String> headings() {
    return table.header().cells();
  }

  public String heading(int column) {
    return table.header().cell(column);
  }

  /** What the units row says of a column; empty if there is none. */
  public String underHeading(int column) {
    return units.row().cell(column);
  }

  public String nameOf(int column) {
    return table.nameOf(column);
  }

  /** A column's cells in the first rows, without the empty ones. */
  public List<String> sample(int column) {
    return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  /** The columns that have no role so far. */
  public List<Integer> unused() {
    int width =
        Math.max(headings().size(), sample.stream().mapToInt(TableRow::width).max().orElse(0));
    return IntStream.range(0, width)
        .filter(
            i ->
                !helpers.containsKey(i)
                    && columns.stream().noneMatch(column -> column.index() == i))
        .boxed()
        .toList();
  }

  /** The column with a role; null if there is none and the user chose none. */
  public @Nullable Column find(ColumnRole role) {
    List<Integer> found = choices.matches(headings(), role);
    if (found.size() > 1) {
      throw error(
          "more than one column could be "
              + role.label()
              + ": "
              + InputText.list(
                  found.stream()
                      .map(i -> InputText.quote(heading(i)) + " (column " + (i + 1) + ")")
                      .toList())
              + "; rename one, or "
              + choices.howToChoose(role.label()));
    }
    if (found.isEmpty() && choices.isChosen(role)) {
      throw error(choices.missing(headings(), role, role.label()));
    }
    if (found.isEmpty() && !choices.isOff(role)) {
      found =
          unused().stream()
              .filter(
                  i -> role.isKnown(role.parse(heading(i)).stem()) && units.areGiven(this, role, i))
              .toList();
    }
    return found.size() == 1 ? take(role, found.get(0)) : null;
  }

  public Column require(ColumnRole role) {
    Column column = find(role);
    if (column == null) {
      throw error(
          choices.missing(headings(), role, role.label())
              + " Rename the column, or "
              + choices.howToChoose(role.label()));
    }
    return column;
  }

  /** The unit that the file or the user gives a whole column. */
  public Optional<UnitTable.Unit> statedUnit(ColumnRole role, int index) {
    return Optional.ofNullable(units.stated(this, role, index));
  }

  /** Gives a role to a column that the reader has found by other means. */
  public Column take(ColumnRole role, int index) {
    int unitColumn = units.columnOfUnits(this, role, index);
    if (unitColumn >= 0) {
      helpers.put(unitColumn, "the unit of " + role.label());
    }
    Column column = new Column(this, role, index, units.stated(this, role, index), unitColumn);
    columns.add(column);
    return column;
  }

  /**
   * Visits the rows of data. A table past the limit is refused before any row is visited.
   *
   * @param keys the columns that every such row fills
   * @return how many there were, which is at least one
   */
  public int forEachRow(List<Column> keys, RowRules rules, Consumer<TableRow> consumer) {
    pass = visitor -> new DataRows(table, units.row().number(), keys, rules).scan(visitor);
    if (table.source().mostRows() > rules.most()) {
      scanData(row -> true);
    }
    DataRows data = new DataRows(table, units.row().number(), keys, rules);
    int count =
        data.scan(
            row -> {
              consumer.accept(row);
              return true;
            });
    if (count == 0) {
      throw error("there are no " + rules.noun() + "s; add a row for each under the header");
    }
    warnings.addAll(data.warnings());
    return count;
  }

  /** Visits every row under the header and its units, for a table that has no key columns. */
  public void forEachRawRow(Consumer<TableRow> consumer) {
    Predicate<TableRow> isData = row -> row.number() != units.row().number();
    pass = visitor -> table.scan(isData.negate().or(visitor));
    scanData(
        row -> {
          consumer.accept(row);
          return true;
        });
  }

  /** Records that the reader takes a column's cells by itself. */
  public void use(String role, int column) {
    helpers.put(column, role);
  }

  /** A refusal of the whole table. */
  public BadInputException error(String cause) {
    return places().error(cause);
  }

  public BadInputException error(int row, String cause) {
    return places().error(row, cause);
  }

  /** As {@link RowSource#codePageDoubt}. */
  public Optional<String> codePageDoubt(Stream<String> names, String what, String fix) {
    return table.source().codePageDoubt(names, what, fix);
  }

  public void warn(String text) {
    warnings.add(places().about(text));
  }

  public void warn(int row, String text) {
    warnings.add(places().about(row, text));
  }

  /** Accounts for the whole table, and warns of what was ignored or assumed and could matter. */
  public FileReading reading(String content, List<String> firstRows) {
    List<FileReading.UsedColumn> used = new ArrayList<>();
    columns.stream()
        .sorted(Comparator.comparingInt(Column::index))
        .forEach(column -> used.add(column.describe(nameOf(column.index()))));
    Map<String, List<String>> byRole = new LinkedHashMap<>();
    helpers.forEach(
        (index, role) -> byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(nameOf(index)));
    byRole.forEach(
        (role, names) -> used.add(new FileReading.UsedColumn(role, InputText.list(names), "")));
    columns.stream().filter(Column::unitIsAssumed).forEach(column -> units.doubt(this, column));
    List<String> ignored = new ArrayList<>();
    for (int column : unused()) {
      if (!heading(column).isEmpty() || !sample(column).isEmpty()) {
        ignored.add(nameOf(column));
        warnIfTelling(column);
      }
    }
    if (!table.titles().isEmpty()) {
      ignored.add(InputText.count(table.titles().size(), places().unit()) + " above the table");
    }
    ignored.addAll(table.ignored());
    return new FileReading(
        places().file(),
        table.source().format(),
        content,
        used,
        ignored,
        firstRows,
        List.copyOf(warnings));
  }

  private void warnIfTelling(int column) {
    String name =
        nameOf(column).startsWith("column") ? nameOf(column) : "the column " + nameOf(column);
    if (ColumnUnits.isHeadedUnit(heading(column))
        && columns.stream().anyMatch(Column::unitIsAssumed)) {
      warn(
          name
              + " is ignored; if it gives the unit of a column that is used, put that unit in the"
              + " column's heading");
      return;
    }
    String first =
        sample(column).stream()
            .findFirst()
            .filter(cell -> Character.isDigit(cell.charAt(0)))
            .orElse("");
    String label =
        heading(column)
            + " "
            + underHeading(column)
            + " "
            + first.substring(Numbers.endOfNumber(first));
    for (ColumnRole role : choices.roles()) {
      boolean telling =
          role.hints().matcher(InputText.key(label)).matches()
              || role.hints().matcher(role.parse(heading(column)).stem()).matches()
              || (!role.tables().isEmpty()
                  && role.names().matcher(role.parse(heading(column)).stem()).matches());
      if (telling && !choices.isOff(role) && !choices.isChosen(role)) {
        warn(
            name
                + " is ignored; if it holds the "
                + role.label()
                + ", "
                + choices.howToChoose(role.label()));
        return;
      }
    }
  }

  List<Column> columns() {
    return columns;
  }

  /** Makes a pass of its own over the rows of data. */
  void scanData(Predicate<TableRow> visitor) {
    pass.accept(visitor);
  }

  /** The first of the units that a text may mean, with a warning if there are several. */
  UnitTable.@Nullable Unit oneOf(List<UnitTable.Unit> meanings, String text) {
    if (meanings.size() > 1) {
      warn(
          InputText.quote(text)
              + " was read as "
              + meanings.get(0).name()
              + "; write "
              + meanings.get(1).name()
              + " if that is meant");
    }
    return meanings.isEmpty() ? null : meanings.get(0);
  }
}
