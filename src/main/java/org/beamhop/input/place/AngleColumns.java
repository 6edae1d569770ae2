package org.beamhop.input.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.Angle;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/** A latitude's or longitude's column, with those that hold its minutes, seconds and hemisphere. */
final class AngleColumns {
  private static final String NAME = "(gps)?(lat|latitude|lon|lng|long|longitude)";
  private static final String SIDE = "(hem|hemi|hemisphere|dir|direction|ref|ind|indicator|sign|h)";
  private static final Pattern ANY_SIDE =
      Pattern.compile(NAME + "?(ns|sn|ew|we|hem|hemi|hemisphere|quadrant)\\d?|" + NAME + SIDE);

  /** One of the two coordinates, and the words for its sides. */
  enum GlobeAxis {
    NORTH(
        "latitude",
        "(gps)?lat(itude)?",
        "n|north|nord",
        "s|south|sud|sur",
        "ns|sn|nors|northsouth"),
    EAST(
        "longitude",
        "(gps)?(lon|lng|long|longitude)",
        "e|east|est|ost|este",
        "w|west|ouest|oeste",
        "ew|we|eorw|eastwest");

    final String noun;

    private final String stem;
    private final String plus;
    private final String minus;
    private final String both;

    GlobeAxis(String noun, String stem, String plus, String minus, String both) {
      this.noun = noun;

      this.stem = stem;
      this.plus = plus;
      this.minus = minus;
      this.both = both;
    }

    ColumnRole role() {
      return this == NORTH ? PlaceRoles.LAT : PlaceRoles.LON;
    }

    /** 1 or -1 for a word for one of this axis's sides; else 0. */
    int sign(String cell) {
      String word = "|" + cell.toLowerCase(Locale.ROOT) + "|";
      return ("|" + plus + "|").contains(word) ? 1 : ("|" + minus + "|").contains(word) ? -1 : 0;
    }
  }

  final Column degrees;
  private final TableReader table;
  private final GlobeAxis axis;
  private final List<Column> finer = new ArrayList<>();
  private final boolean countsBackwards;
  private @Nullable Column side;

  AngleColumns(TableReader table, GlobeAxis axis, Column degrees) {
    this.table = table;
    this.axis = axis;
    this.degrees = degrees;
    String unit = table.underHeading(degrees.index());
    String label =
        table.heading(degrees.index()) + " " + (axis.role().units(unit).isEmpty() ? "" : unit);
    List<String> words = List.of(label.toLowerCase(Locale.ROOT).split("\\P{L}+", -1));
    countsBackwards =
        words.stream().anyMatch(word -> axis.sign(word) < 0)
            && words.stream()
                .noneMatch(word -> axis.sign(word) > 0 || word.matches("m|mm|neg.*|minus"))
            && !table.heading(degrees.index()).matches(".*([(\\[ ]-[SW]|[SW] ?[-<]).*");
  }

  /**
   * Takes the columns that belong with this one. Call it once all other roles have their columns.
   */
  void findParts(AngleColumns other) {
    takeFiner("minutes", "m|mins?|minutes?|arcmin", "'");
    if (!finer.isEmpty()) {
      takeFiner("seconds", "s|secs?|seconds?|arcsec", "\"");
    }
    for (int column : table.unused()) {
      String key = InputText.key(table.heading(column));
      boolean named =
          key.matches(
              "("
                  + axis.stem
                  + ")?("
                  + axis.both
                  + ")(ind|indicator)?|"
                  + axis.stem
                  + SIDE
                  + "|hem|hemi|hemisphere\\d?");
      // Letters beside one coordinate could mean anything, but not beside both.
      boolean beside =
          isBeside(column)
              && (key.isEmpty()
                  || other.side != null
                  || table.unused().stream()
                      .anyMatch(i -> other.isBeside(i) && other.holdsSides(i)));
      if (side == null && (named || beside) && holdsSides(column)) {
        side =
            table.take(
                ColumnRole.of(
                    "the hemisphere of " + axis.role().label(), ColumnRole.Holds.TEXT, ""),
                column);
      }
    }
  }

  private void takeFiner(String part, String names, String mark) {
    int next = (finer.isEmpty() ? degrees : finer.get(finer.size() - 1)).index() + 1;
    boolean bounds =
        table.headings().stream()
            .anyMatch(heading -> InputText.key(heading).matches(axis.stem + "max"));
    for (int column : bounds ? List.<Integer>of() : table.unused()) {
      String label =
          Numbers.tidy(
              table.heading(column).isEmpty() ? table.underHeading(column) : table.heading(column));
      String key = InputText.key(label.replace(mark, part));
      if (key.matches(axis.stem + "(" + names + ")+")
          || (column == next && key.matches("(" + names + ")+\\d?"))) {
        if (hasWholeDegrees() && !table.sample(column).isEmpty()) {
          finer.add(
              table.take(
                  ColumnRole.of(
                      "the " + part + " of " + axis.role().label(), ColumnRole.Holds.ANGLES, ""),
                  column));
        } else if (!table.sample(column).isEmpty()) {
          table.warn(
              table.nameOf(column)
                  + " is ignored, since the "
                  + axis.noun
                  + " is not in whole degrees");
        }
        return;
      }
    }
  }

  private boolean hasWholeDegrees() {
    return table.sample(degrees.index()).stream()
        .map(Numbers::tidy)
        .allMatch(cell -> cell.matches("[NSEW]? ?[-+]?\\d+([.,]0*)? ?°?"));
  }

  private boolean isBeside(int column) {
    return column == degrees.index() - 1 || column == degrees.index() + finer.size() + 1;
  }

  private boolean holdsSides(int column) {
    List<String> cells = table.sample(column);
    return 2 * cells.stream().filter(cell -> axis.sign(cell) != 0).count() > cells.size();
  }

  /** Warns of the ignored columns that look like a part of this coordinate. */
  void warnOfStrays() {
    for (int column : table.unused()) {
      String key = InputText.key(table.heading(column));
      List<String> cells = table.sample(column);
      boolean sides =
          ANY_SIDE.matcher(key).matches()
              || (holdsSides(column) && cells.stream().anyMatch(cell -> axis.sign(cell) < 0));
      boolean fine =
          (key.matches(axis.stem + ".*(min|sec|frac).*") && hasWholeDegrees())
              || (column == degrees.index() + 1
                  && key.matches("(unnamed\\d+)?")
                  && hasWholeDegrees()
                  && cells.stream().allMatch(cell -> Numbers.small(cell) < 60));
      if (!cells.isEmpty() && (sides || fine)) {
        table.warn(
            table.nameOf(column)
                + " is ignored; if it gives "
                + (sides ? "hemispheres" : "finer parts of an angle")
                + ", write each coordinate in one cell, as -33.87 or 33°52'12\"S");
      }
    }
  }

  /** The coordinate as it is written, with its finer parts. */
  String written(TableRow row) {
    String text = degrees.text(row);
    for (Column part : finer) {
      text += " " + (part.text(row).isEmpty() ? "0" : part.text(row));
    }
    return text;
  }

  /** Degrees north or east, from a text of this row that gives this coordinate. */
  double read(TableRow row, String text) {
    Angle angle = Angle.parse(text);
    if (angle == null) {
      throw table.error(
          row.number(),
          text.isEmpty()
              ? "the " + axis.noun + " is empty"
              : axis.noun
                  + " "
                  + InputText.quote(text)
                  + " is not an angle; write it like -33.87 or 33°52'12\"S");
    }
    if (angle.axis()
        == (axis == GlobeAxis.NORTH ? Angle.Coordinate.LONGITUDE : Angle.Coordinate.LATITUDE)) {
      throw table.error(
          row.number(),
          axis.noun
              + " "
              + InputText.quote(text)
              + " has the other coordinate's letter; are latitude and longitude swapped?");
    }
    UnitTable.Unit unit = Objects.requireNonNull(degrees.unit());
    double value =
        unit.equals(axis.role().usual())
            ? angle.degrees()
            : angle.degrees() * unit.factor().doubleValue();
    boolean signed = angle.axis() != Angle.Coordinate.EITHER || value < 0;
    if (side != null && !(signed && side.text(row).isEmpty()) && value != 0) {
      int sign = axis.sign(side.text(row));
      if (sign == 0 || (signed && sign * value < 0)) {
        throw table.error(
            row.number(),
            axis.noun
                + " "
                + InputText.quote(text)
                + " has "
                + InputText.quote(side.text(row))
                + " for its hemisphere; "
                + (sign == 0
                    ? "give N or S for a latitude, and E or W for a longitude"
                    : "remove the sign, or correct the letter"));
      }
      return sign * Math.abs(value);
    }
    if (countsBackwards && value < 0 && angle.axis() == Angle.Coordinate.EITHER) {
      table.warn(
          table.nameOf(degrees.index())
              + " names a hemisphere and also has minus signs; both were taken to mean that"
              + " hemisphere");
    }
    return (countsBackwards && !signed ? -value : value) + 0.0;
  }
}
