package org.beamhop.input.users;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.table.TextRows;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.LineCursor;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.TextFile;

/** The dumps of geonames.org: 19 tab-separated columns, with no header and no quoting. */
final class GeoNames extends TextRows {
  static final String ID = "geonameid";

  private static final List<String> HEADINGS =
      List.of(
          (ID
                  + " name asciiname alternatenames latitude longitude feature_class feature_code"
                  + " country_code cc2 admin1_code admin2_code admin3_code admin4_code population"
                  + " elevation dem timezone modification_date")
              .split(" ", -1));
  private static final Pattern FEATURE_CLASS = Pattern.compile("[AHLPRSTUV]");

  private GeoNames(TextFile text) {
    super(text, "GeoNames", "line", Separation.NAMES);
  }

  /** The table, if the text is a dump as downloaded. */
  static Optional<Table> dump(TextFile text) {
    String first = InputText.firstLine(text.head());
    return isPlace(split(1, first)) && !first.startsWith("\"")
        ? Optional.of(Table.of(new GeoNames(text), HEADINGS))
        : Optional.empty();
  }

  /** The table, if the file is a dump as a spreadsheet saves it again. */
  static Optional<Table> savedAgain(TableFile file) {
    return file.withoutHeader(GeoNames::isPlace).map(table -> table.headed(HEADINGS));
  }

  @Override
  public long mostRows() {
    return text.lineCount();
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    LineCursor lines = text.lines();
    for (String line = lines.next(); line != null; line = lines.next()) {
      TableRow row = split(lines.number(), line);
      if (row.number() < from || row.width() == 0 || row.isComment()) {
        continue;
      }
      if (!fits(row)) {
        throw places()
            .error(
                row.number(),
                "a GeoNames row has 19 cells with tabs between them; this one does not");
      }
      if (!visitor.test(row)) {
        return;
      }
    }
  }

  private static boolean isPlace(TableRow row) {
    return fits(row)
        && Numbers.isNumber(row.cell(0))
        && FEATURE_CLASS.matcher(row.cell(HEADINGS.indexOf("feature_class"))).matches();
  }

  private static boolean fits(TableRow row) {
    return row.cells().size() >= HEADINGS.size() && row.width() <= HEADINGS.size();
  }

  private static TableRow split(int number, String line) {
    return new TableRow(
        number, Arrays.stream(line.split("\t", HEADINGS.size() + 1)).map(InputText::trim).toList());
  }
}
