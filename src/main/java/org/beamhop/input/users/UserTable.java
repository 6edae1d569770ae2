package org.beamhop.input.users;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.input.place.PlaceColumns;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.RowRules;
import org.beamhop.input.table.RowTally;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/** Takes users from the rows of a table. */
final class UserTable {
  static final ColumnRole ID = ColumnRole.of("id", ColumnRole.Holds.TEXT, "id|userid|terminalid");
  static final ColumnRole WEIGHT = ColumnRole.of("weight", ColumnRole.Holds.NUMBERS, "weight");
  static final ColumnRole RATE =
      ColumnRole.of(
              "rate",
              ColumnRole.Holds.NUMBERS,
              "(packet|arrival)?rates?|pps|packets(per)?(s|sec|second)")
          .in("packets/s", UnitTable.PACKET_RATE, UnitTable.BIT_RATE)
          .loosely(
              "(offered|requested|required|mean|avg|average|user|total|traffic|dl|downlink|forward|fwd)*(demand|traffic|load|throughput|(data|bit)?rate|cir)(dl|down|downlink|forward|fwd|peruser)?|")
          .hinted(
              ".*(demand|throughput|bitrate|datarate|bedarf|[kmg]bps|[kmg]bits?(per)?s?).*|(offered)?(traffic|load)|rates?|rate.*(bps|bits?|bytes?|[kmg]b|min|hour|day).*|bandwidth|cir|mir");
  static final RowRules RULES = new RowRules("user", 2_000_000, false);

  private final TableReader table;
  private final UserIds ids;
  private final @Nullable Column rate;
  private final @Nullable Column weight;
  private final PlaceColumns place;
  private final RowTally weightless = new RowTally();
  private final List<UsersFile.UserRow> users = new ArrayList<>();

  private UserTable(TableReader table, boolean weighted) {
    this.table = table;
    Column id = table.find(ID);
    boolean names =
        id != null
            && table.choices().isChosen(ID)
            && !InputText.key(table.heading(id.index())).endsWith("id");
    ids = new UserIds(table, id, names);
    weight = weighted ? table.require(WEIGHT) : null;
    rate = table.find(RATE);
    place = new PlaceColumns(table);
  }

  static UsersFile read(TableReader table, boolean weighted) {
    UserTable reader = new UserTable(table, weighted);
    table.forEachRow(reader.place.keys(), RULES, reader::add);
    reader.finish();
    List<UsersFile.UserRow> users = reader.users;
    FileReading reading =
        table.reading(
            InputText.count(users.size(), "user"),
            users.stream().limit(FileReading.SHOWN_ROWS).map(reader::describe).toList());
    return new UsersFile(
        reader.place.planar(),
        users,
        reading.withWarning(
            table.codePageDoubt(
                users.stream().map(UsersFile.UserRow::id),
                "id",
                "set users.encoding or save the file as UTF-8")));
  }

  private void add(TableRow row) {
    PlaceColumns.Coordinates where = place.read(row);
    Column.Amount amount = rate == null || rate.isMissing(row) ? null : rate.amount(row);
    if (amount != null && finite(row, "rate", amount) < 0) {
      throw table.error(
          row.number(), "rate is " + amount.plain() + "; give 0 or more, or leave it blank");
    }

    users.add(
        new UsersFile.UserRow(
            ids.next(row),
            where.first(),
            where.second(),
            amount == null ? Double.NaN : amount.value(),
            amount != null && amount.isBitRate(),
            weight(row)));
  }

  private double weight(TableRow row) {
    if (weight == null) {
      return Double.NaN;
    }
    boolean blank = weight.isMissing(row) || weight.text(row).equalsIgnoreCase("NaN");
    double value = blank ? -1 : finite(row, "the weight", weight.amount(row));
    if (value < 0) {
      weightless.add(row.number());
    }
    return Math.max(0, value);
  }

  private double finite(TableRow row, String what, Column.Amount amount) {
    double value = amount.value();
    if (Double.isInfinite(value)) {
      throw table.error(row.number(), what + " is " + amount.plain() + ", which is too large");
    }
    return value;
  }

  private void finish() {
    place.finish();
    ids.suffixRepeats(users);
    if (weight != null && users.stream().noneMatch(user -> user.weight() > 0)) {
      throw table.error(
          "no user has a weight above 0 in "
              + table.nameOf(weight.index())
              + "; choose another weight column");
    }
    if (weight != null && weightless.count() > 0) {
      table.warn(
          table.nameOf(weight.index())
              + " is blank or negative for "
              + InputText.count(weightless.count(), "user")
              + ", at "
              + weightless.where(table.places())
              + "; that counts as 0");
    }
  }

  private String describe(UsersFile.UserRow user) {
    String text =
        user.id()
            + (place.planar() ? ": x_km " : ": lat ")
            + InputText.number(user.first())
            + (place.planar() ? ", y_km " : ", lon ")
            + InputText.number(user.second());
    if (!Double.isNaN(user.rate())) {
      text +=
          ", "
              + (user.inBits()
                  ? InputText.number(user.rate() / 1e6) + " Mbit/s"
                  : InputText.number(user.rate()) + " packets/s");
    }
    return Double.isNaN(user.weight())
        ? text
        : text + ", weight " + InputText.number(user.weight());
  }
}
