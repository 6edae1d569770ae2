package org.beamhop.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamhop.error.BadInputException;
import org.beamhop.results.Document;
import org.beamhop.scenario.Dimension;

/**
 * A bound that a re-planning period must meet, such as {@code p99=50ms}.
 *
 * @param field the summary's field that it bounds
 */
public record Target(String text, String field, double bound) {
  private static final Pattern FORM =
      Pattern.compile("(?:(wait|latency)[._])?(mean|p50|p95|p99|p999|max|loss) *<?= *(.+)");

  /** Reads a target as typed after {@code --target}. */
  public static Target parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "--target is "
              + text
              + ": write it as p99=50ms. Bound the wait's mean, p50, p95, p99, p999 or max; the"
              + " latency's, as in latency.p99=60ms; or the loss, as in loss=0.1%.");
    }
    if (parts.group(2).equals("loss")) {
      return new Target(text, "loss", Dimension.PERCENT.parse(parts.group(3), "--target") / 100);
    }
    String delay = parts.group(1) == null ? "wait" : parts.group(1);
    return new Target(
        text,
        delay + "_ms." + parts.group(2),
        Dimension.TIME.parse(parts.group(3), "--target") * 1e3);
  }

  boolean isMetBy(Document summary) {
    return summary.number(field) <= bound;
  }
}
