package org.beamhop.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.report.chart.Series.Style;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.summary.RunSummary;

/**
 * The charts of demand against supply and of link quality. Each is there only if the run has
 * something to show in it.
 */
final class LoadCharts {
  private static final int MOST_POINTS = 400;

  /** With more points than this, their dots would run together. */
  private static final int MOST_DOTS = 60;

  private LoadCharts() {}

  static List<Chart> of(StoredResults stored, RunSummary summary) {
    List<Chart> charts = new ArrayList<>();
    if (stored.has("cells.csv")) {
      charts.add(
          ranked(
              "cells",
              "Cell",
              rates(stored, "cells.csv", "offered_mbps,served_mbps,capacity_mbps")));
    }
    List<double[]> satellites =
        stored.has("satellites.csv")
            ? rates(stored, "satellites.csv", "offered_mbps,served_mbps")
            : List.of();
    if (satellites.size() > 1) {
      charts.add(ranked("satellites", "Satellite", satellites));
    }
    if (summary.setup().interference()) {
      charts.add(sinr(stored));
    }
    return charts;
  }

  private static List<double[]> rates(StoredResults stored, String file, String columns) {
    List<double[]> rows = new ArrayList<>();
    List<String> names = List.of(columns.split(",", -1));
    stored.rows(file, columns, row -> rows.add(names.stream().mapToDouble(row::number).toArray()));
    rows.sort(Comparator.comparingDouble(row -> -row[0]));
    return rows;
  }

  private static Chart ranked(String id, String noun, List<double[]> rows) {
    List<String> names = List.of("Offered", "Served", "Capacity given");
    List<Integer> colours = List.of(Palette.VERMILION, Palette.BLUE, Palette.GREEN);
    List<Style> styles =
        List.of(Style.DASHED, rows.size() > MOST_DOTS ? Style.LINE : Style.MEASURED, Style.DOTTED);
    List<Series> series =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).length)
            .mapToObj(
                column ->
                    new Series(
                        names.get(column),
                        styles.get(column),
                        colours.get(column),
                        thinned(rows.size())
                            .mapToObj(i -> Series.point(i + 1, rows.get(i)[column]))
                            .toList()))
            .toList();
    return new Chart(
        id,
        rows.size() < MOST_POINTS
            ? ""
            : "The lines pass through 1 "
                + noun.toLowerCase(Locale.ROOT)
                + " in "
                + (1 + rows.size() / MOST_POINTS),
        Axis.linear(
            noun + ", from the busiest to the quietest", 0.5, Math.max(6, rows.size()) + 0.5),
        Axis.fitting("Mean rate (Mbit/s)", series, 1, true, true),
        series);
  }

  private static Chart sinr(StoredResults stored) {
    DoubleStream.Builder snr = DoubleStream.builder();
    DoubleStream.Builder sinr = DoubleStream.builder();
    stored.rows(
        "users.csv",
        "snr_db,sinr_db",
        row -> {
          snr.add(row.optional("snr_db"));
          sinr.add(row.optional("sinr_db"));
        });
    List<Series> series =
        List.of(
            new Series("SINR", Style.LINE, Palette.BLUE, distribution(sinr.build())),
            new Series(
                "SNR at equal power", Style.DASHED, Palette.GREEN, distribution(snr.build())));
    DoubleSummaryStatistics levels =
        series.stream()
            .flatMap(one -> one.points().stream())
            .mapToDouble(point -> point[0])
            .summaryStatistics();
    return new Chart(
        "sinr",
        "",
        levels.getCount() == 0
            ? Axis.linear("A user's mean signal quality (dB)", 0, 1)
            : Axis.linear(
                "A user's mean signal quality (dB)", levels.getMin() - 1, levels.getMax() + 1),
        Axis.linear("Users at or below it (%)", 0, 102),
        series);
  }

  private static List<double[]> distribution(DoubleStream levels) {
    double[] sorted = levels.filter(Double::isFinite).sorted().toArray();
    return thinned(sorted.length)
        .boxed()
        .flatMap(
            i ->
                Stream.of(
                    Series.point(sorted[i], 100.0 * i / sorted.length),
                    Series.point(sorted[i], 100.0 * (i + 1) / sorted.length)))
        .toList();
  }

  private static IntStream thinned(int count) {
    return IntStream.range(0, count)
        .filter(i -> i % (1 + count / MOST_POINTS) == 0 || i == count - 1);
  }
}
