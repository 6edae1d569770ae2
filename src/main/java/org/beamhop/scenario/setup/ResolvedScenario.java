package org.beamhop.scenario.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamhop.input.text.InputFile;
import org.beamhop.scenario.config.Key;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.Presets;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scenario.config.Yaml;
import org.beamhop.scenario.config.YamlValue;

/**
 * A scenario written out in full: every key that matters, with the input files copied beside it and
 * their checksums. Running it repeats the result.
 */
public final class ResolvedScenario {
  private static final String COPIES = "inputs/";

  private final Map<String, YamlValue> values = new HashMap<>();
  private final Settings settings;
  private final InputStore inputs;

  /** The name of each input's copy, by the input's path. */
  private final Map<Path, String> copies = new LinkedHashMap<>();

  private final Set<Path> read = new HashSet<>();

  /** The defaults that some point used. */
  private final Map<String, YamlValue> defaults = new HashMap<>();

  /** The keys for which some point asked whether they were given at all. */
  private final Set<String> askedAbout = new HashSet<>();

  /** Starts from what a scenario says; {@link #include} adds the defaults that its points use. */
  public ResolvedScenario(Settings settings, InputStore inputs) {
    this.inputs = inputs;
    this.settings = settings;
    Keys.all()
        .keySet()
        .forEach(key -> settings.given(key).ifPresent(value -> values.put(key, value)));
  }

  /** One run, with the values that were worked out for it and without keys that had no effect. */
  public static ResolvedScenario of(Setup setup) {
    return of(setup.keys);
  }

  static ResolvedScenario of(KeyReader in) {
    ResolvedScenario resolved = new ResolvedScenario(Settings.defaults(), in.inputs);
    resolved.include(in);
    resolved.values.putAll(in.used);
    resolved.values.putAll(in.derived);
    return resolved;
  }

  /** Takes in the defaults and the files that one point of a sweep uses. */
  public void include(Setup point) {
    include(point.keys);
  }

  private void include(KeyReader point) {
    askedAbout.addAll(point.askedAbout);
    point.used.forEach(
        (key, value) -> {
          if (namesFiles(key)) {
            value.asList().forEach(name -> read.add(name.path()));
          } else if (point.settings.given(key).isEmpty()) {
            defaults.putIfAbsent(key, value);
          }
        });
  }

  /**
   * A default is left unsaid if its mere presence would change what another point means. So is the
   * orbit's, all of which follows from the kind of orbit that a point settles on.
   */
  private boolean isSettledByAPoint(String key) {
    return !settings.vary().isEmpty()
        && (askedAbout.contains(key)
            || key.startsWith("orbit.")
            || Keys.rivalsOf(key).stream()
                .anyMatch(rival -> values.containsKey(rival) || defaults.containsKey(rival)));
  }

  /** A checksum of everything that decides the result. */
  public String fingerprint() {
    return InputStore.checksumOf(text(true));
  }

  /** The scenario, with the files where they are now. */
  public String text() {
    return text(false);
  }

  /** Writes {@code scenario.yaml} and the copies of its inputs into a folder. */
  public void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("scenario.yaml"), text(true));
    copyInputsTo(folder);
  }

  /** Writes only the copies of the inputs, and returns each one's name by its original's path. */
  public Map<Path, String> copyInputsTo(Path folder) {
    text(true);
    copies.forEach(
        (path, name) -> {
          if (name.startsWith(COPIES)) {
            inputs.copy(path, folder.resolve(name));
          }
        });
    return Map.copyOf(copies);
  }

  private String text(boolean copied) {
    copies.clear();
    StringBuilder text = new StringBuilder();
    List<String> open = List.of();
    for (String key : Keys.all().keySet()) {
      YamlValue value =
          values.containsKey(key) || isSettledByAPoint(key) ? values.get(key) : defaults.get(key);
      // A file that no point reads is not copied, so its name would lead nowhere.
      if (value != null
          && (!namesFiles(key)
              || value.asList().stream().allMatch(name -> read.contains(name.path())))) {
        List<String> path = List.of(key.split("\\.", -1));
        for (int depth = 0; depth < path.size() - 1; depth++) {
          if (open.size() <= depth
              || !open.subList(0, depth + 1).equals(path.subList(0, depth + 1))) {
            line(text, depth, path.get(depth), "");
          }
        }
        line(
            text,
            path.size() - 1,
            path.get(path.size() - 1),
            Yaml.inline(rename(key, value, copied)));
        open = path;
      }
    }
    addVary(text, copied);
    text.append(copies.isEmpty() ? "" : "checksums: # SHA-256\n");
    copies.forEach(
        (path, name) -> line(text, 1, Yaml.inline(YamlValue.of(name, "")), inputs.checksum(path)));
    return text.toString();
  }

  /**
   * Files and models are written differently here, so their points keep their labels beside them.
   */
  private void addVary(StringBuilder text, boolean copied) {
    text.append(settings.vary().isEmpty() ? "" : "vary:\n");
    StringBuilder labels = new StringBuilder();
    settings
        .vary()
        .forEach(
            (key, choices) -> {
              List<YamlValue> written =
                  choices.stream().map(choice -> rename(key, choice, copied)).toList();
              List<String> names =
                  IntStream.range(0, choices.size()).mapToObj(i -> settings.label(key, i)).toList();
              line(text, 1, key, Yaml.inline(written));
              if (!written.stream().map(YamlValue::display).toList().equals(names)) {
                line(
                    labels,
                    1,
                    key,
                    Yaml.inline(names.stream().map(name -> YamlValue.of(name, "")).toList()));
              }
            });
    text.append(labels.isEmpty() ? "" : "labels:\n").append(labels);
  }

  private static void line(StringBuilder text, int depth, String key, String value) {
    text.append("  ".repeat(depth))
        .append(key)
        .append(value.isEmpty() ? ":" : ": ")
        .append(value)
        .append('\n');
  }

  private YamlValue rename(String key, YamlValue value, boolean copied) {
    if (Keys.isBlock(key)) {
      return renameInBlock(key, value, copied);
    }
    return !namesFiles(key)
        ? value
        : value.mapScalars(
            name ->
                !read.contains(name.path())
                    ? name.path().toString()
                    : copies.computeIfAbsent(
                        name.path(),
                        path ->
                            copied && !(key.equals(Keys.TRACKS.path()) && inputs.isLarge(path))
                                ? freeName(path)
                                : path.toString().equals(InputFile.STANDARD_INPUT)
                                    ? path.toString()
                                    : path.toAbsolutePath().normalize().toString()));
  }

  /** A varied block is a mapping, or the name of a model, which is written out in its place. */
  private YamlValue renameInBlock(String block, YamlValue value, boolean copied) {
    if (value.text() != null && !block.contains(".")) {
      return renameInBlock(
          block, new YamlValue(null, null, Map.of("extends", value), "", ""), copied);
    }
    if (value.fields() == null) {
      return value;
    }
    Map<String, YamlValue> fields = new LinkedHashMap<>();
    value
        .fields()
        .forEach(
            (name, field) ->
                fields.put(
                    name,
                    name.equals("extends")
                        ? renameInBlock(block, Presets.block(block, field), copied)
                        : rename(block + "." + name, field, copied)));
    return new YamlValue(null, null, fields, "", "");
  }

  private String freeName(Path path) {
    String name = COPIES + InputFile.shortName(path);
    return copies.containsValue(name) ? name.replaceFirst("/", "/" + copies.size() + "-") : name;
  }

  private static boolean namesFiles(String key) {
    Key<?> known = Keys.all().get(key);
    return known != null && known.namesFiles();
  }
}
