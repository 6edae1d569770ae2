package org.beamhop.input.users;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamhop.input.place.PlaceRoles;
import org.beamhop.input.place.PlaceTables;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.Syntax;
import org.beamhop.input.text.TextFile;

/**
 * Reads users from delimited text, xlsx, GeoJSON points or a GeoNames dump, told apart by content.
 */
public final class UsersReader {
  /** The size of the largest file that is read. */
  public static final long MAX_BYTES = 200_000_000;

  /** The column of a rate, in packets or bits a second. */
  public static final ColumnRole RATE = UserTable.RATE;

  private final InputFile file;
  private final Map<String, String> columns;
  private final boolean weighted;

  private UsersReader(InputFile file, Map<String, String> columns) {
    this.file = file;
    this.columns = new HashMap<>(columns);
    weighted = columns.containsKey("weight");
    this.columns.putIfAbsent(weighted ? "rate" : "weight", "none");
  }

  /**
   * Reads a file.
   *
   * @param columns by role (id, lat, lon, x_km, y_km, h3, rate, weight): a heading, a column number
   *     or "none". Weights are read only if their column is given, and rates then are not.
   */
  public static UsersFile read(InputFile file, Map<String, String> columns) {
    return new UsersReader(file.unpacked(MAX_BYTES), columns).read();
  }

  /** The words that tell how to choose a column of a users file. */
  public static String howToChoose(String role) {
    return "give its heading or number in users.columns."
        + role
        + " (in plan: --column "
        + role
        + "=NAME)";
  }

  private UsersFile read() {
    Table table = TableFile.workbook(file).map(this::search).orElseGet(this::fromText);
    if (table.header().number() == 0 && table.header().cell(0).equals(GeoNames.ID)) {
      columns.putIfAbsent("id", GeoNames.ID);
    }
    return UserTable.read(new TableReader(table, choices()), weighted);
  }

  private ColumnChoices choices() {
    List<ColumnRole> roles = PlaceRoles.and(UserTable.ID, UserTable.RATE, UserTable.WEIGHT);
    return new ColumnChoices(file.name(), roles, columns, UsersReader::howToChoose);
  }

  private Table fromText() {
    TextFile content = file.text();

    Syntax syntax = Syntax.of(content);
    if (syntax == Syntax.XML) {
      throw file.error(
          "users are not read from XML, KML or HTML; save them as CSV, xlsx or GeoJSON");
    }
    if (content.head().matches("(?is)\\s*n(cols|rows)\\s+\\d+\\s+n(cols|rows)\\s.*")) {
      throw file.error(
          "this is an ESRI ASCII grid; to draw users from it, give it as users.grid in a scenario");
    }
    if (syntax == Syntax.JSON) {
      if (PlaceRoles.ALL.stream().noneMatch(role -> columns.containsKey(role.label()))) {
        columns.putAll(Map.of("lat", GeoJsonRows.LAT, "lon", GeoJsonRows.LON));
      }
      return GeoJsonRows.table(content);
    }
    return GeoNames.dump(content).orElseGet(() -> search(new TableFile(content)));
  }

  private Table search(TableFile tables) {
    PlaceTables search = new PlaceTables(tables, choices());
    return GeoNames.savedAgain(tables)
        .or(search::find)
        .or(
            () ->
                PlaceRoles.ALL.stream().anyMatch(choices()::isChosen)
                    ? Optional.empty()
                    : StationLists.table(tables))
        .orElseThrow(search::noHeader);
  }
}
