package org.beamhop;

import java.math.BigDecimal;
import java.util.List;
import org.beamhop.results.Document;
import org.beamhop.results.Json;

/** The summary of a run: the content of {@code summary.json}. Immutable. */
public final class Result {
  private final Document summary;

  Result(Document summary) {
    this.summary = summary;
  }

  /**
   * A figure by its dotted name, such as {@code wait_ms.mean}. It is NaN where the summary has
   * null.
   *
   * @throws IllegalArgumentException if the summary has no such number
   */
  public double number(String field) {
    Object value = summary.get(field);
    if (!(value instanceof BigDecimal)
        && (value != null || !summary.flatten().containsKey(field))) {
      throw new IllegalArgumentException("summary.json has no number named " + field);
    }
    return summary.number(field);
  }

  /** What a reader should know before trusting the figures. */
  public List<String> warnings() {
    return summary.list("warnings", String.class);
  }

  /** The text of {@code summary.json}. */
  public String json() {
    return Json.text(summary);
  }
}
