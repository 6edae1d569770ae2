package org.beamhop.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.beamhop.error.BadInputException;
import org.beamhop.input.InputFile;

/** Reads typed values from {@link Settings}, and remembers which keys mattered. */
final class Reading {
  final Settings settings;
  final Inputs inputs;

  /** Remarks on the input that change no result. */
  final List<String> notes = new ArrayList<>();

  /** The keys that were read, with the value that each had, given or default. */
  final Map<String, Value> used = new HashMap<>();

  /** Values that were worked out, such as the start of the first pass. */
  final Map<String, Value> derived = new HashMap<>();

  Reading(Settings settings, Inputs inputs) {
    this.settings = settings;
    this.inputs = inputs;
  }

  boolean has(Key<?> key) {
    return settings.given(key.path()).isPresent();
  }

  /** The value of a key that has a default. */
  <T> T get(Key<T> key) {
    Value value = value(key);
    used.put(key.path(), value);
    return key.parse(value);
  }

  /** The value, if the scenario gives one. */
  <T> Optional<T> find(Key<T> key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  /** The value of a key that the choice made in another key calls for. */
  <T> T require(Key<T> key, Key<?> because) {
    return find(key).orElseThrow(() -> refusal(because, "that needs " + key.path() + "; add it"));
  }

  /** A choice that follows from another key's being given, unless it is made outright. */
  String choice(Key<String> key, Key<?> clue, String implied) {
    if (has(key) || !has(clue)) {
      return get(key);
    }
    derive(key, implied);
    return implied;
  }

  void derive(Key<?> key, String text) {
    derived.put(key.path(), Value.of(text, settings.name()));
  }

  /** The file that a key names, checked against its checksum if the scenario has one. */
  InputFile file(Key<?> key, Value name, long maxBytes) {
    try {
      InputFile file = inputs.file(name.path(), maxBytes);
      verify(name.path());
      return file;
    } catch (BadInputException e) {
      throw new BadInputException(
          name.where()
              + ": "
              + key.path()
              + ": "
              + e.getMessage()
              + (Files.exists(name.path()) || name.path().isAbsolute() || name.folder().isEmpty()
                  ? ""
                  : " (names are relative to the scenario, and ~ is not expanded)"),
          e);
    }
  }

  /** Does something that may be refused, and adds where the key was given to any refusal. */
  <T> T blaming(Key<?> key, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw new BadInputException(
          value(key).where()
              + ": "
              + (message.contains(key.path()) ? "" : key.path() + ": ")
              + message,
          e);
    }
  }

  void verify(Path file) {
    Optional<Value> sum = settings.checksum(file);
    if (sum.isPresent() && !sum.get().display().equals(inputs.checksum(file))) {
      throw new BadInputException(
          file
              + " has changed since its checksum was taken. Restore it, or remove "
              + sum.get().where()
              + ".");
    }
  }

  BadInputException refusal(Key<?> key, String fix) {
    return key.refusal(value(key), fix);
  }

  /** The key's value as written. */
  String shown(Key<?> key) {
    return value(key).display();
  }

  private Value value(Key<?> key) {
    String fallback = key.fallback() == null ? "null" : key.fallback();
    return settings
        .given(key.path())
        .orElseGet(
            () ->
                derived.getOrDefault(
                    key.path(), Value.typed(fallback, settings.source() + ", by default")));
  }

  /** The keys that were given something other than their default, to no effect. */
  List<String> ignoredKeys() {
    return Keys.all().values().stream()
        .filter(
            key -> has(key) && !used.containsKey(key.path()) && !shown(key).equals(key.fallback()))
        .map(Key::path)
        .toList();
  }
}
