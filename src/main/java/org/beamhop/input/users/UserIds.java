package org.beamhop.input.users;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.InputText;
import org.jspecify.annotations.Nullable;

/** Gives each user an id of its own. */
final class UserIds {

  private static final String HOW_TO_IGNORE =
      "or number the users instead, with users.columns.id: none (in plan: --column id=none)";

  private final TableReader table;
  private final @Nullable Column column;
  private final boolean names;
  private final Map<String, Integer> firstPlace = new HashMap<>();
  private int count;

  /**
   * Starts with no users.
   *
   * @param column null if users are to be numbered from 1
   * @param names whether the column holds names, which may repeat or be missing
   */
  UserIds(TableReader table, @Nullable Column column, boolean names) {
    this.table = table;
    this.column = column;
    this.names = names;
  }

  /** The id of the next user. */
  String next(TableRow row) {
    count++;
    String written = column == null ? "" : column.name(row);
    if (column != null && !names && written.isEmpty()) {
      throw table.error(row.number(), "the id is empty; give every user one, " + HOW_TO_IGNORE);
    }
    String id = written.isEmpty() ? Integer.toString(count) : written;
    Integer earlier = column == null ? null : firstPlace.putIfAbsent(id, row.number());
    if (earlier != null && !names) {
      throw table.error(
          row.number(),
          "the id "
              + InputText.quote(id)
              + " is also that of "
              + table.places().name(earlier)
              + "; give each user its own, "
              + HOW_TO_IGNORE);
    }
    return id;
  }

  /** Makes repeated names into "Name (2)", "Name (3)" and so on. */
  void suffixRepeats(List<UsersFile.UserRow> users) {
    if (column == null || firstPlace.size() == users.size()) {
      return;
    }
    // From here on the map holds, for each name that has been met, minus its last suffix.
    String example = "";
    for (int i = 0; i < users.size(); i++) {
      String name = users.get(i).id();
      int suffix = 1 - Math.min(0, firstPlace.getOrDefault(name, 0));
      if (suffix > 1) {
        while (firstPlace.containsKey(name + " (" + suffix + ")")) {
          suffix++;
        }
        users.set(i, users.get(i).named(name + " (" + suffix + ")"));
        example = example.isEmpty() ? users.get(i).id() : example;
      }
      firstPlace.put(name, -suffix);
    }
    table.warn(
        InputText.count(users.size() - firstPlace.size(), "repeated name")
            + " got a suffix, as in "
            + InputText.quote(example));
  }
}
