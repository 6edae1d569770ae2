package org.beamhop.input.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamhop.ground.CellLayout;
import org.beamhop.input.place.PlaceColumns;
import org.beamhop.input.place.PlaceRoles;
import org.beamhop.input.place.PlaceTables;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.RowRules;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.UnitTable;
import org.beamhop.input.users.UsersFile;
import org.beamhop.input.users.UsersReader;
import org.jspecify.annotations.Nullable;

/** Reads cells from delimited text or xlsx: a name, a centre, and perhaps a radius and a demand. */
public final class CellsReader {
  /** The size of the largest file that is read. */
  public static final long MAX_BYTES = 20_000_000;

  private static final double MOST_RADIUS_M = 5_000_000;
  private static final ColumnRole ID =
      ColumnRole.of("id", ColumnRole.Holds.TEXT, "id|name|(cell|beam|spot)(id|name|no|number)?");
  private static final ColumnRole RADIUS =
      ColumnRole.of("radius", ColumnRole.Holds.NUMBERS, "(cell|beam)?radius|r")
          .in("km", UnitTable.LENGTH)
          .hinted(".*(radius|diameter).*");
  private static final RowRules RULES = new RowRules("cell", CellLayout.MAX_CELLS, false);

  private final TableReader table;
  private final @Nullable Column id;
  private final @Nullable Column rate;
  private final @Nullable Column radius;
  private final PlaceColumns place;
  private final List<UsersFile.UserRow> centres = new ArrayList<>();
  private final List<Double> radiiM = new ArrayList<>();
  private final Map<Object, Integer> firstRow = new HashMap<>();

  private CellsReader(TableReader table) {
    this.table = table;
    id = table.find(ID);
    rate = table.find(UsersReader.RATE);
    radius = table.find(RADIUS);
    place = new PlaceColumns(table);
  }

  /**
   * Reads a file.
   *
   * @param columns by role (id, lat, lon, rate, radius): a heading, a column number or "none"
   */
  public static CellsFile read(InputFile packed, Map<String, String> columns) {
    InputFile file = packed.unpacked(MAX_BYTES);
    ColumnChoices choices =
        new ColumnChoices(
            file.name(),
            PlaceRoles.and(ID, UsersReader.RATE, RADIUS),
            columns,
            role -> "give its heading or number in planner.cells.columns." + role);
    Table table =
        new PlaceTables(TableFile.of(file, "save the cells as CSV or xlsx"), choices).require();
    CellsReader reader = new CellsReader(new TableReader(table, choices));
    int count = reader.table.forEachRow(reader.place.keys(), RULES, reader::add);
    FileReading reading =
        reader.table.reading(
            InputText.count(count, "cell"),
            reader.centres.stream()
                .limit(FileReading.SHOWN_ROWS)
                .map(
                    row ->
                        row.id()
                            + ": "
                            + InputText.number(row.first())
                            + ", "
                            + InputText.number(row.second()))
                .toList());
    Optional<String> doubt =
        reader.table.codePageDoubt(
            reader.centres.stream().map(UsersFile.UserRow::id), "name", "save the file as UTF-8");
    return new CellsFile(
        new UsersFile(reader.place.planar(), reader.centres, reading.withWarning(doubt)),
        reader.radiiM);
  }

  private void add(TableRow row) {
    String name = id == null ? Integer.toString(centres.size() + 1) : id.name(row);
    PlaceColumns.Coordinates where = place.read(row);
    if (name.isEmpty()) {
      throw table.error(
          row.number(),
          "the cell has no name; give it one, or number the cells with"
              + " planner.cells.columns.id: none");
    }
    requireNew(row, name, "the name " + InputText.quote(name), "give each cell its own");
    requireNew(row, where, "the centre", "remove one, as no user could belong to the second");
    Column.Amount demand = rate == null || rate.isMissing(row) ? null : rate.amount(row);
    if (demand != null && !(demand.value() >= 0 && Double.isFinite(demand.value()))) {
      throw table.error(
          row.number(), "the demand is " + demand.plain() + "; give 0 or more, or leave it blank");
    }
    double radiusM =
        radius == null || radius.isMissing(row) ? Double.NaN : radius.amount(row).value();
    if (radiusM < 1 || radiusM > MOST_RADIUS_M) {
      throw table.error(
          row.number(),
          "the radius is "
              + InputText.number(radiusM / 1e3)
              + " km; give one from 1 m to 5,000 km");
    }
    radiiM.add(radiusM);
    centres.add(
        new UsersFile.UserRow(
            name,
            where.first(),
            where.second(),
            demand == null ? Double.NaN : demand.value(),
            demand != null && demand.isBitRate(),
            Double.NaN));
  }

  private void requireNew(TableRow row, Object key, String what, String fix) {
    Integer earlier = firstRow.putIfAbsent(key, row.number());
    if (earlier != null) {
      throw table.error(
          row.number(), what + " is also that of " + table.places().name(earlier) + "; " + fix);
    }
  }
}
