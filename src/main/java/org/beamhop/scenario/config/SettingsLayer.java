package org.beamhop.scenario.config;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.Spelling;

/** One file's or one flag's settings, flattened to dotted keys and laid over the earlier ones. */
final class SettingsLayer {
  private static final int MAX_MODEL_DEPTH = 8;

  private final Map<String, YamlValue> values;
  private final Map<String, YamlValue> given = new HashMap<>();
  private final int depth;

  /** Starts a layer that edits the map. */
  SettingsLayer(Map<String, YamlValue> values) {
    this(values, 0);
  }

  private SettingsLayer(Map<String, YamlValue> values, int depth) {
    this.values = values;
    this.depth = depth;
  }

  /** Sets a key or a block. An empty value restores the default. */
  void set(String path, YamlValue value) {
    Key<?> key = Keys.all().get(path);
    if (key != null) {
      setKey(key, value);
    } else if (!Keys.isBlock(path)) {
      throw unknown(path, value);
    } else if (value.fields() != null) {
      YamlValue model = value.fields().get("extends");
      if (model != null) {
        useModel(path, model);
      }
      value
          .fields()
          .forEach(
              (name, field) -> {
                if (!name.equals("extends")) {
                  set(path + "." + name, field);
                }
              });
    } else if (value.text() != null && !path.contains(".")) {
      useModel(path, value);
    } else if (value.isEmpty() || "none".equals(value.text())) {
      clear(path);
    } else {
      String names =
          Keys.all().keySet().stream()
              .filter(name -> name.startsWith(path + "."))
              .map(name -> name.substring(path.length() + 1) + ": ...")
              .limit(2)
              .collect(Collectors.joining(", "));
      throw new BadInputException(
          value.where() + ": " + path + " is a block of keys. Write it as {" + names + "}.");
    }
  }

  private void setKey(Key<?> key, YamlValue value) {
    YamlValue earlier = given.put(key.path(), value);
    if (earlier != null) {
      throw Yaml.repeated(key.path(), earlier, value);
    }
    if (value.isEmpty()) {
      values.remove(key.path());
      return;
    }
    key.parse(value);
    for (String rival : Keys.rivalsOf(key.path())) {
      if (values.remove(rival) != null && given.containsKey(rival)) {
        throw key.refusal(value, "but " + rival + " is given too; keep one of them");
      }
    }
    values.put(key.path(), key.namesFiles() ? value.withHomeWrittenOut() : value);
  }

  /** A model replaces the whole block, except for what this layer says itself. */
  private void useModel(String block, YamlValue name) {
    if (depth == MAX_MODEL_DEPTH) {
      throw new BadInputException(
          name.where() + ": models extend each other in a circle. Remove an extends.");
    }
    Map<String, YamlValue> model = new HashMap<>();
    new SettingsLayer(model, depth + 1).set(block, Presets.block(block, name));
    clear(block);
    model.forEach(values::putIfAbsent);
  }

  private void clear(String block) {
    values.keySet().removeIf(key -> key.startsWith(block + ".") && !given.containsKey(key));
  }

  private static BadInputException unknown(String path, YamlValue value) {
    int cut = path.lastIndexOf('.') + 1;
    String parent = path.substring(0, cut);
    String name = path.substring(cut);
    Set<String> siblings = new LinkedHashSet<>();
    for (String key : Keys.all().keySet()) {
      if (key.startsWith(parent)) {
        siblings.add(key.substring(cut).replaceFirst("\\..*", ""));
      }
    }
    if (parent.isEmpty()) {
      siblings.addAll(List.of("extends", "vary"));
    }
    Optional<String> near =
        Spelling.nearest(name, siblings)
            .map(sibling -> parent + sibling)
            .or(
                () ->
                    Keys.all().keySet().stream()
                        .filter(key -> key.endsWith("." + name))
                        .findFirst())
            .or(() -> Spelling.nearest(path, Keys.all().keySet()));
    String fix =
        near.map(key -> "Did you mean " + key + "?")
            .orElse(
                siblings.isEmpty()
                    ? "See docs/scenario.md."
                    : "The keys here are " + String.join(", ", siblings) + ".");
    return new BadInputException(value.where() + ": unknown key " + path + ". " + fix);
  }
}
