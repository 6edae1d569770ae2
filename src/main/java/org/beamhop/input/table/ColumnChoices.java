package org.beamhop.input.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Spelling;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that can play a role: the one that the user chose, or else by their headings.
 */
public final class ColumnChoices {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,5}");

  /** A heading or a column number, and perhaps a unit after it, as in "2 ms". */
  record ChosenColumn(String written, String column, List<UnitTable.Unit> units) {
    boolean isNumber() {
      return NUMBER.matcher(column).matches();
    }
  }

  private final List<ColumnRole> roles;
  private final Map<String, ChosenColumn> chosen = new HashMap<>();
  private final Set<String> switchedOff = new HashSet<>();
  private final UnaryOperator<String> howToChoose;

  /**
   * Checks the user's choices.
   *
   * @param columns by the role's label: a heading, a number from 1, or "none"
   * @param howToChoose the words that tell how to choose the column for a label
   */
  public ColumnChoices(
      String file,
      List<ColumnRole> roles,
      Map<String, String> columns,
      UnaryOperator<String> howToChoose) {
    this.roles = roles;
    this.howToChoose = howToChoose;
    List<String> labels = roles.stream().map(ColumnRole::label).toList();
    new TreeMap<>(columns)
        .forEach(
            (label, written) -> {
              if (!labels.contains(label)) {
                throw new BadInputException(
                    file
                        + ": "
                        + InputText.quote(label)
                        + " is not a column role ("
                        + String.join(", ", labels)
                        + ")"
                        + Spelling.hint(label, labels));
              }
              if (InputText.trim(written).equalsIgnoreCase("none")) {
                switchedOff.add(label);
              } else {
                chosen.put(label, parse(InputText.trim(written), roles.get(labels.indexOf(label))));
              }
            });
  }

  private static ChosenColumn parse(String written, ColumnRole role) {
    Matcher parts = Pattern.compile("(\\d+|.+?(?= ))\\s*+(\\D\\S*)").matcher(written);
    List<UnitTable.Unit> units = parts.matches() ? role.units(parts.group(2)) : List.of();
    return new ChosenColumn(written, units.isEmpty() ? written : parts.group(1), units);
  }

  public List<ColumnRole> roles() {
    return roles;
  }

  @Nullable ChosenColumn choice(ColumnRole role) {
    return chosen.get(role.label());
  }

  public boolean isChosen(ColumnRole role) {
    return chosen.containsKey(role.label());
  }

  /** Whether the user chose the role's column by its number. */
  public boolean isNumbered(ColumnRole role) {
    ChosenColumn choice = choice(role);
    return choice != null && choice.isNumber();
  }

  /** Whether the user said that no column has the role. */
  public boolean isOff(ColumnRole role) {
    return switchedOff.contains(role.label());
  }

  public String howToChoose(String label) {
    return howToChoose.apply(label);
  }

  /** The table, if all these roles are chosen by number; empty if some go by heading. */
  public Optional<Table> byNumbers(TableFile file, List<ColumnRole> needed) {
    List<ChosenColumn> choices =
        needed.stream()
            .map(this::choice)
            .filter(choice -> choice != null && choice.isNumber())
            .toList();
    if (choices.size() < needed.size()) {
      return Optional.empty();
    }
    List<String> names = choices.stream().map(ChosenColumn::column).toList();
    // A data frame without column names is saved under the headings 0, 1, 2 and so on.
    Optional<Table> frame =
        file.withHeader(
                cells ->
                    countsUp(cells) && cells.containsAll(names)
                        ? Table.HeaderTest.YES
                        : Table.HeaderTest.NO)
            .filter(table -> table.titles().isEmpty());
    if (frame.isPresent()) {
      return frame.map(
          table ->
              table.withWarning(
                  table
                      .places()
                      .about(
                          table.header().number(),
                          "this row was taken for a header, and the numbers of the columns for"
                              + " headings in it")));
    }
    if (names.stream().anyMatch(name -> Integer.parseInt(name) == 0)) {
      throw file.places().error("there is no column 0; columns count from 1");
    }
    return Optional.of(
        file.withValuesIn(names.stream().map(name -> Integer.parseInt(name) - 1).toList())
            .orElseThrow(
                () ->
                    file.places()
                        .error(
                            "none of the first rows has values in column "
                                + String.join(" and ", names)
                                + "; columns count from 1")));
  }

  private static boolean countsUp(List<String> cells) {
    List<String> named = cells.stream().dropWhile(String::isEmpty).toList();
    return IntStream.range(0, named.size()).allMatch(i -> named.get(i).equals(Integer.toString(i)));
  }

  /** The columns that could play a role, as far as a header shows. */
  public List<Integer> matches(List<String> headings, ColumnRole role) {
    ChosenColumn choice = choice(role);
    if (choice != null) {
      List<Integer> whole = named(headings, choice.written);
      List<Integer> found = whole.isEmpty() ? named(headings, choice.column) : whole;
      int number = found.isEmpty() && choice.isNumber() ? Integer.parseInt(choice.column) : 0;
      return number >= 1 && number <= headings.size() ? List.of(number - 1) : found;
    }
    if (isOff(role)) {
      return List.of();
    }
    List<ColumnRole.Named> parsed = headings.stream().map(role::parse).toList();
    List<Integer> found =
        where(headings, i -> role.names().matcher(parsed.get(i).stem()).matches());
    if (found.size() > 1) {
      // "id" beats "user_id", "lat" beats "lat_s", and "time_s" beats "time_min".
      return Stream.<Predicate<ColumnRole.Named>>of(
              named ->
                  role.tables().isEmpty()
                      ? named.stem().equals(role.label())
                      : named.units().isEmpty(),
              named -> named.units().contains(role.usual()))
          .map(test -> found.stream().filter(i -> test.test(parsed.get(i))).toList())
          .filter(best -> !best.isEmpty())
          .findFirst()
          .orElse(found);
    }
    List<Integer> loose =
        where(
            headings, i -> !parsed.get(i).units().isEmpty() && role.isKnown(parsed.get(i).stem()));
    return found.isEmpty() && loose.size() == 1 ? loose : found;
  }

  private static List<Integer> named(List<String> headings, String name) {
    List<Integer> exact = where(headings, i -> headings.get(i).equals(name));
    String key = InputText.key(name);
    return exact.isEmpty() && !key.isEmpty()
        ? where(headings, i -> InputText.key(headings.get(i)).equals(key))
        : exact;
  }

  private static List<Integer> where(List<String> headings, IntPredicate test) {
    return IntStream.range(0, headings.size())
        .filter(i -> !headings.get(i).isEmpty() && test.test(i))
        .boxed()
        .toList();
  }

  /** Says that a header has no column for a role, and what may have been meant. */
  public String missing(List<String> headings, ColumnRole role, String fullName) {
    ChosenColumn choice = choice(role);
    List<String> named =
        headings.stream().filter(cell -> !cell.isEmpty()).map(InputText::quote).toList();
    if (choice != null && (choice.isNumber() || named.isEmpty())) {
      return "no column "
          + InputText.quote(choice.written)
          + " for "
          + role.label()
          + "; give a number from 1 to "
          + headings.size()
          + ".";
    }
    String hint = Spelling.hint(choice == null ? role.label() : choice.written, headings);
    hint = hint.isEmpty() && choice == null ? Spelling.hint(fullName, headings) : hint;
    return "no column "
        + (choice == null ? "" : InputText.quote(choice.written) + " ")
        + "for "
        + role.label()
        + (named.isEmpty() ? "" : " among " + InputText.list(named))
        + (hint.isEmpty() ? "." : hint);
  }
}
