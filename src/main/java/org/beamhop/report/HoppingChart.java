package org.beamhop.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Numerals;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.report.stored.StoredResults;
import org.jspecify.annotations.Nullable;

/**
 * The chart of what one satellite lights in each slot. A fleet's table can have millions of rows,
 * so the satellite is chosen in the first slots, and the rows of the others are then passed over.
 */
final class HoppingChart {
  private static final int ROWS_TO_CHOOSE_BY = 20_000;

  /** More rows of cells than this would run together. */
  private static final int MOST_POSITIONS = 80;

  /** A satellite, with rows of time, position and bits sent. */
  private record Candidate(
      String name, Predicate<StoredResults.StoredRow> owns, List<double[]> lit) {}

  private final Map<String, Candidate> candidates = new LinkedHashMap<>();
  private @Nullable Candidate chosen;
  private double lastTimeS = Double.NaN;
  private int slotsCompared;

  private HoppingChart() {}

  static Chart of(StoredResults stored, double slotMs) {
    HoppingChart hopping = new HoppingChart();
    stored.rows("hopping.csv", "time_s,satellite,position,sent_bits", hopping::read);
    return hopping.chart(slotMs);
  }

  private void read(StoredResults.StoredRow row) {
    if (chosen == null && row.number("time_s") != lastTimeS) {
      lastTimeS = row.number("time_s");
      if (row.index() >= ROWS_TO_CHOOSE_BY && candidates.size() > 1) {
        chosen = busiest();
      } else {
        slotsCompared++;
      }
    }
    Candidate owner =
        chosen != null
            ? chosen
            : candidates.computeIfAbsent(
                row.text("satellite"),
                name -> new Candidate(name, row.sameIn("satellite"), new ArrayList<>()));
    if (chosen == null || owner.owns().test(row)) {
      owner
          .lit()
          .add(
              new double[] {row.number("time_s"), row.number("position"), row.number("sent_bits")});
    }
  }

  private Candidate busiest() {
    return candidates.values().stream()
        .max(Comparator.comparingInt(one -> one.lit().size()))
        .orElse(new Candidate("", row -> false, List.of()));
  }

  private Chart chart(double slotMs) {
    Candidate shown = busiest();
    List<String> remarks = new ArrayList<>();
    if (candidates.size() > 1) {
      remarks.add(
          String.format(
                  Locale.ROOT, "%s, the busiest of %,d satellites", shown.name(), candidates.size())
              + (chosen == null ? "" : " in the first " + Wording.counted(slotsCompared, "slot")));
    }
    double[] numbers =
        shown.lit().stream().mapToDouble(row -> row[1]).distinct().sorted().toArray();
    boolean ranked = numbers.length > 0 && numbers[numbers.length - 1] > MOST_POSITIONS;
    if (numbers.length > MOST_POSITIONS) {
      remarks.add(
          String.format(
              Locale.ROOT,
              "The first %d of the %,d positions lit",
              MOST_POSITIONS,
              numbers.length));
    }
    double startS = shown.lit().isEmpty() ? 0 : shown.lit().get(0)[0];
    List<double[]> sending = new ArrayList<>();
    List<double[]> idle = new ArrayList<>();
    double slots = 1;
    double positions = 6; // A shorter axis would get ticks between the positions.
    for (double[] row : shown.lit()) {
      double slot = Math.rint(1e3 * (row[0] - startS) / slotMs) + 1;
      double position = ranked ? Arrays.binarySearch(numbers, row[1]) + 1 : row[1];
      slots = Math.max(slots, slot);
      if (position <= MOST_POSITIONS) {
        (row[2] > 0 ? sending : idle).add(new double[] {slot, position, 0.5});
        positions = Math.max(positions, position);
      }
    }
    return new Chart(
        "hopping",
        String.join(". ", remarks),
        Axis.linear(
            "Slot (" + Numerals.plain(slotMs) + " ms each, from " + Numerals.plain(startS) + " s)",
            0.5,
            slots + 0.5),
        Axis.linear(
            ranked ? "Beam position, counted among those lit" : "Beam position",
            0.4,
            positions + 0.6),
        List.of(
            new Series("Lit, with packets queued", Series.Style.CELLS, Palette.BLUE, sending),
            new Series("Lit, with none", Series.Style.CELLS, Palette.ORANGE, idle)));
  }
}
