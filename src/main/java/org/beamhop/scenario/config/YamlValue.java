package org.beamhop.scenario.config;

import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beamhop.input.text.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a scenario as it was written: a scalar, a list or a mapping, and where it came from.
 *
 * @param text the scalar; null for a list, a mapping or an empty value
 * @param where the file and line, or the flag, to name in messages
 * @param folder what file names in it are relative to
 */
public record YamlValue(
    @Nullable String text,
    @Nullable List<YamlValue> items,
    @Nullable Map<String, YamlValue> fields,
    String where,
    String folder)
    implements Serializable {

  /** A scalar whose file names are relative to the working directory. */
  public static YamlValue of(String text, String where) {
    return new YamlValue(text, null, null, where, "");
  }

  /**
   * A value typed on the command line: YAML if it opens as a list, mapping or quote, else as is.
   */
  public static YamlValue typed(String text, String where) {
    String trimmed = text.strip();
    boolean yaml =
        trimmed.equals("null") || (!trimmed.isEmpty() && "[{\"'".indexOf(trimmed.charAt(0)) >= 0);
    return yaml ? Yaml.parse(trimmed, where, "", false) : of(trimmed, where);
  }

  /** A list typed on the command line, with commas between its items. */
  public static YamlValue typedList(String text, String where) {
    YamlValue list = typed("[" + text + "]", where);
    // Brackets around the whole are forgiven; two pairs of them mean one value that is a list.
    return list.asList().size() == 1 && list.asList().get(0).items != null
        ? list.asList().get(0)
        : list;
  }

  boolean isEmpty() {
    return text == null && items == null && fields == null;
  }

  /** The scalar. */
  String scalar() {
    if (text == null) {
      throw new WrongValue("give a single value");
    }
    return text;
  }

  /** The items of a list; any other value counts as a list of itself. */
  public List<YamlValue> asList() {
    return items == null ? List.of(this) : items;
  }

  /** The file that the scalar names. A leading ~ is the home folder, and - is standard input. */
  public Path path() {
    try {
      String name = scalar();
      if (isInHome()) {
        return Path.of(System.getProperty("user.home"), name.substring(1)).toAbsolutePath();
      }
      return name.equals(InputFile.STANDARD_INPUT) ? Path.of(name) : Path.of(folder).resolve(name);
    } catch (InvalidPathException e) {
      throw new WrongValue("that is not a file name here (" + e.getReason() + ")", e);
    }
  }

  private boolean isInHome() {
    return scalar().matches("(?s)~([/\\\\].*)?");
  }

  /** The same names of files with ~ written out, since a cluster's workers have other homes. */
  YamlValue withHomeWrittenOut() {
    return mapScalars(name -> name.isInHome() ? name.path().toString() : name.scalar());
  }

  /** The same value with each scalar replaced. */
  public YamlValue mapScalars(Function<YamlValue, String> change) {
    if (items != null) {
      return new YamlValue(
          null, items.stream().map(item -> item.mapScalars(change)).toList(), null, where, folder);
    }
    return text == null ? this : new YamlValue(change.apply(this), null, null, where, folder);
  }

  /** The value as people read it: a scalar without quotes, anything else as one line of YAML. */
  public String display() {
    return text == null ? Yaml.inline(this) : text;
  }
}
