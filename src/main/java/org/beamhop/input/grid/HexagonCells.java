package org.beamhop.input.grid;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.LatLon;
import org.beamhop.input.place.H3Cells;
import org.beamhop.input.place.PlaceRoles;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.RowRules;
import org.beamhop.input.table.RowTally;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.text.InputText;

/** The H3 cells of a table, each with its population. */
final class HexagonCells implements GridCells {
  static final ColumnRole POPULATION =
      ColumnRole.of(
          "population",
          ColumnRole.Holds.NUMBERS,
          "(total)?(pop|population|people|persons|inhabitants)(count|density)?(perkm2|km2)?|density(perkm2|km2)?|count|value");

  private static final RowRules RULES = new RowRules("cell", 3_000_000, false);

  /**
   * A regular hexagon's corners are 0.62 of the root of its area from its centre; H3's, up to 0.70.
   */
  private static final double REACH = 0.75;

  private record Hexagon(long index, double value, double areaKm2, LatLon centre) {}

  private final List<Hexagon> hexagons = new ArrayList<>();
  private final String heading;

  HexagonCells(TableReader table) {
    Column index = table.require(PlaceRoles.H3);
    Column population = table.require(POPULATION);
    heading = table.heading(population.index());
    RowTally empty = new RowTally();
    table.forEachRow(
        List.of(index),
        RULES,
        row -> {
          long cell = H3Cells.parse(index.text(row), table.places(), row.number());
          double value = population.isMissing(row) ? -1 : population.amount(row).value();
          if (value > 1e12) {
            throw table.error(
                row.number(),
                InputText.quote(population.text(row)) + " is too large for a population");
          }
          if (value < 0) {
            empty.add(row.number());
          }
          hexagons.add(
              new Hexagon(cell, Math.max(0, value), H3Cells.areaKm2(cell), H3Cells.centre(cell)));
        });
    if (empty.count() > 0) {
      table.warn(
          "the population is blank or negative at "
              + empty.where(table.places())
              + "; that counts as 0");
    }
    long repeats =
        hexagons.size() - hexagons.stream().mapToLong(Hexagon::index).sorted().distinct().count();
    if (repeats > 0) {
      table.warn(
          "a cell is listed again in "
              + InputText.count(repeats, "row")
              + "; its values were added up");
    }
  }

  /** The heading of the column of values. */
  String heading() {
    return heading;
  }

  @Override
  public int size() {
    return hexagons.size();
  }

  @Override
  public double value(int cell) {
    return hexagons.get(cell).value;
  }

  @Override
  public double areaKm2(int cell) {
    return hexagons.get(cell).areaKm2;
  }

  @Override
  public GeoBox box(int cell) {
    return GeoBox.around(hexagons.get(cell).centre, REACH * 1e3 * Math.sqrt(areaKm2(cell)));
  }

  @Override
  public boolean contains(int cell, LatLon place) {
    return H3Cells.contains(hexagons.get(cell).index, place);
  }
}
