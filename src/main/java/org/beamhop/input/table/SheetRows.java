package org.beamhop.input.table;

import java.util.function.Predicate;
import org.beamhop.input.text.FileLocations;
import org.beamhop.input.workbook.XlsxSheet;

/** A sheet of a workbook. */
record SheetRows(XlsxSheet sheet, FileLocations places, String format) implements RowSource {
  @Override
  public Separation separation() {
    return Separation.ADDRESSES;
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    sheet.scan(
        stored -> {
          TableRow row =
              new TableRow(
                  stored.number(), stored.cells(), stored.numeric(), stored.uncalculated());
          return row.number() < from || row.width() == 0 || visitor.test(row);
        });
  }
}
