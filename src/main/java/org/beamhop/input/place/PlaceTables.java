package org.beamhop.input.place;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamhop.error.BadInputException;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.FileLocations;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;

/** Finds a table that has places in it, or explains why a file has none. */
public final class PlaceTables {
  /** One recognised heading says more than any number of cells. */
  private static final long ROLE_SCORE = 1_000_000;

  private final TableFile file;
  private final ColumnChoices choices;
  private final PlaceRoles roles;

  /** The choices must know {@link PlaceRoles#ALL}. */
  public PlaceTables(TableFile file, ColumnChoices choices) {
    this.file = file;
    this.choices = choices;
    roles = new PlaceRoles(choices);
  }

  /** The table, by the column numbers that were chosen or else by its header. */
  public Optional<Table> find() {
    return choices.byNumbers(file, roles.ways().get(0)).or(() -> file.withHeader(roles::judge));
  }

  /** The same, for a file that can be nothing else. */
  public Table require() {
    return find().orElseThrow(this::noHeader);
  }

  /** Explains why none of the first rows is a header, from the one most like a header. */
  public BadInputException noHeader() {
    FileLocations places = file.places();
    List<TableRow> candidates = file.candidates();
    TableRow best =
        candidates.stream()
            .filter(row -> row.width() > 0)
            .max(Comparator.comparingLong(this::score))
            .orElse(null);
    if (best == null) {
      return places.error("there is no header and there are no rows");
    }
    List<String> cells = best.cells();
    if (score(best) < ROLE_SCORE
        && (cells.stream().anyMatch(Numbers::isNumber)
            || (best.holdsValue(0) && best.holdsValue(best.width() - 1)))) {
      return places.error(
          best.number(),
          "no header was found, and this row has "
              + best.numbered()
              + ". Add a first row that names the columns, such as lat,lon or x_km,y_km, or "
              + choices.howToChoose("lat")
              + ", and likewise lon");
    }
    if (roles.ways().size() > 1
        && cells.stream().map(InputText::key).toList().containsAll(List.of("x", "y"))) {
      return places.error(
          best.number(),
          "x and y could be degrees or kilometres; rename them lon and lat, or x_km and y_km, or "
              + choices.howToChoose("<role>"));
    }
    List<ColumnRole> way =
        roles.ways().stream()
            .filter(some -> some.stream().anyMatch(role -> roles.has(cells, role)))
            .findFirst()
            .orElse(roles.ways().get(0));
    ColumnRole lacking =
        way.stream().filter(role -> !roles.has(cells, role)).findFirst().orElse(way.get(0));
    String fullName =
        lacking.equals(PlaceRoles.LAT)
            ? "latitude"
            : lacking.equals(PlaceRoles.LON) ? "longitude" : lacking.label();
    return places.error(
        best.number(),
        choices.missing(cells, lacking, fullName)
            + (choices.isChosen(lacking)
                ? ""
                : " A place needs lat and lon, x_km and y_km, or h3: rename the column, or "
                    + choices.howToChoose(lacking.label())));
  }

  private long score(TableRow row) {
    return row.width()
        + ROLE_SCORE
            * choices.roles().stream()
                .filter(role -> !choices.isNumbered(role) && roles.has(row.cells(), role))
                .count();
  }
}
