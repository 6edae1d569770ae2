package org.beamhop.report;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamhop.results.summary.StudyPoint;

/** The words for the values that a study varies. No two values of a key get the same. */
final class StudyLabels {
  private final Map<String, Map<String, Wording.Phrase>> phrases = new HashMap<>();

  StudyLabels(List<StudyPoint> points, List<String> keys) {
    for (String key : keys) {
      Map<String, Wording.Phrase> own = new HashMap<>();
      Panel.values(points, key).forEach(value -> own.put(value, Wording.phrase(key, value)));
      long distinct =
          own.values().stream().map(one -> Wording.Phrase.label(List.of(one))).distinct().count();
      if (distinct < own.size()) {
        own.replaceAll((value, phrase) -> Wording.literal(key, value));
      }
      phrases.put(key, own);
    }
  }

  /** The values that some keys have, as one label; empty for no keys. */
  String of(Map<String, String> values, Collection<String> keys) {
    return Wording.Phrase.label(
        keys.stream().map(key -> phrase(key, values.getOrDefault(key, ""))).toList());
  }

  private Wording.Phrase phrase(String key, String value) {
    Wording.Phrase known = phrases.getOrDefault(key, Map.of()).get(value);
    return known == null ? Wording.phrase(key, value) : known;
  }
}
