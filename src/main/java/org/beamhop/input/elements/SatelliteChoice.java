package org.beamhop.input.elements;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.input.text.InputText;
import org.beamhop.orbit.ElementSet;

/** Picks satellites from a file by name, number, pattern or height. */
public final class SatelliteChoice {
  private static final double GM = 3.986004418e14;

  private SatelliteChoice() {}

  /**
   * The satellites that any of the names, numbers or patterns stands for, in the file's order. In a
   * pattern, * is any text and ? any character.
   *
   * @throws BadInputException if one of them stands for none
   */
  public static List<ElementSet> named(ElementsFile file, List<String> choices) {
    Set<ElementSet> chosen = new HashSet<>();
    for (String choice : choices) {
      List<ElementSet> found =
          isPattern(choice)
              ? file.sets().stream().filter(set -> fits(choice, set.name())).toList()
              : List.of(file.select(choice));
      if (found.isEmpty()) {
        throw new BadInputException(
            "no satellite's name fits "
                + InputText.quote(choice)
                + "; the file has "
                + InputText.list(file.sets().stream().map(ElementSet::name).toList()));
      }
      chosen.addAll(found);
    }
    return file.sets().stream().filter(chosen::contains).toList();
  }

  /** Those of the file's unusable sets that one of the patterns asks for. */
  public static List<String> unusableAmong(ElementsFile file, List<String> choices) {
    return file.unusable().stream()
        .filter(
            entry ->
                choices.stream()
                    .anyMatch(choice -> isPattern(choice) && fits(choice + " (*): *", entry)))
        .toList();
  }

  /**
   * The satellites whose mean height is in a range.
   *
   * @throws BadInputException if there are none
   */
  public static List<ElementSet> between(List<ElementSet> sets, double lowestM, double highestM) {
    List<ElementSet> found =
        sets.stream()
            .filter(set -> meanHeightM(set) >= lowestM && meanHeightM(set) <= highestM)
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          "no satellite flies at such a height; their mean heights in km are about "
              + InputText.list(
                  sets.stream()
                      .map(set -> 10 * Math.round(meanHeightM(set) / 1e4))
                      .sorted()
                      .distinct()
                      .map(String::valueOf)
                      .toList()));
    }
    return found;
  }

  /** The semi-major axis by Kepler's third law, less the equatorial radius. */
  static double meanHeightM(ElementSet set) {
    double radiansPerS = set.meanMotionRevPerDay() * 2 * Math.PI / 86_400;
    return Math.cbrt(GM / (radiansPerS * radiansPerS)) - Earth.EQUATORIAL_RADIUS;
  }

  private static boolean isPattern(String choice) {
    return choice.contains("*") || choice.contains("?");
  }

  private static boolean fits(String pattern, String name) {
    return FilenameUtils.wildcardMatch(ElementsFile.fold(name), ElementsFile.fold(pattern));
  }
}
