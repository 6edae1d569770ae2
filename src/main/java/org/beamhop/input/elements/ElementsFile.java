package org.beamhop.input.elements;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Spelling;
import org.beamhop.orbit.ElementSet;

/**
 * The element sets in a file.
 *
 * @param sets the newest of each satellite, in the file's order
 * @param older the satellites' other sets
 * @param unusable the sets that were left out, each as "NAME (number): reason"
 */
public record ElementsFile(
    List<ElementSet> sets, List<ElementSet> older, List<String> unusable, FileReading reading) {
  private static final Pattern UNUSABLE =
      Pattern.compile("(.*?) \\((\\d{1,9})\\): .*", Pattern.DOTALL);

  /** Copies the lists. */
  public ElementsFile {
    sets = List.copyOf(sets);
    older = List.copyOf(older);
    unusable = List.copyOf(unusable);
  }

  /**
   * The one satellite with a catalogue number (in digits or Alpha-5) or a name (in any case).
   *
   * @throws BadInputException if there is none, if it is unusable, or if several share the name
   */
  public ElementSet select(String nameOrNumber) {
    String name = fold(nameOrNumber);
    int number = CatalogueNumber.parse(name);
    List<ElementSet> found =
        sets.stream().filter(set -> number > 0 && set.number() == number).toList();
    if (found.isEmpty()) {
      found = sets.stream().filter(set -> fold(set.name()).equals(name)).toList();
    }
    if (found.size() > 1) {
      throw new BadInputException(
          found.size()
              + " satellites are named "
              + InputText.quote(found.get(0).name())
              + "; choose one by its number: "
              + InputText.list(found.stream().map(set -> Integer.toString(set.number())).toList()));
    }
    if (found.isEmpty()) {
      throw notFound(nameOrNumber, name, number);
    }
    return found.get(0);
  }

  private BadInputException notFound(String written, String name, int number) {
    for (String entry : unusable) {
      Matcher m = UNUSABLE.matcher(entry);
      if (m.matches()
          && (fold(m.group(1)).equals(name) || Integer.parseInt(m.group(2)) == number)) {
        return new BadInputException("cannot use the satellite " + entry);
      }
    }
    List<String> names = sets.stream().map(ElementSet::name).toList();
    String hint =
        Spelling.hint(
            name,
            number >= 0
                ? sets.stream().map(set -> Integer.toString(set.number())).toList()
                : names);
    if (hint.isEmpty()) {
      List<String> containing = names.stream().filter(n -> fold(n).contains(name)).toList();
      hint =
          containing.isEmpty()
              ? "; it has " + InputText.list(names)
              : "; did you mean " + InputText.list(containing) + "?";
    }
    return new BadInputException(
        "no satellite " + InputText.quote(written) + " in the file" + hint);
  }

  static String fold(String name) {
    return InputText.trim(name).replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
  }
}
