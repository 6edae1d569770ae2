package org.beamhop.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The remark and the key above a figure. Unlike XChart's legend, it wraps. */
public final class Legend {
  private static final int LINE = 21;
  private static final int MARGIN = 16;
  private static final int SAMPLE = 30;

  private record Entry(@Nullable Series series, String text, double x, int line) {}

  private final List<Entry> entries = new ArrayList<>();

  private final boolean onRows;

  public Legend(String remark, List<Series> series, int width) {
    this(remark, series, width, false);
  }

  Legend(String remark, List<Series> series, int width, boolean onRows) {
    this.onRows = onRows;
    double room = width - 2.0 * MARGIN;
    int line = 0;
    String filled = "";
    // Sentences share a line for as long as they fit.
    for (String sentence : remark.split("(?<=\\.) ", -1)) {
      if (!filled.isEmpty() && Lettering.width(filled + " " + sentence) > room) {
        entries.add(new Entry(null, Lettering.fitted(filled, room), MARGIN, line++));
        filled = "";
      }
      filled = filled.isEmpty() ? sentence : filled + " " + sentence;
    }
    if (!filled.isEmpty()) {
      entries.add(new Entry(null, Lettering.fitted(filled, room), MARGIN, line++));
    }
    double x = 0;
    for (Series one : series) {
      if (one.listed()) {
        String text = Lettering.fitted(one.name(), room - SAMPLE);
        double length = SAMPLE + Lettering.width(text);
        if (x > 0 && x + length > room) {
          x = 0;
          line++;
        }
        entries.add(new Entry(one, text, MARGIN + x, line));
        x += length + 18;
      }
    }
  }

  public int height() {
    return entries.isEmpty() ? 0 : 6 + LINE * (entries.get(entries.size() - 1).line() + 1);
  }

  public List<String> texts() {
    return entries.stream().map(Entry::text).toList();
  }

  public void paint(Graphics2D g) {
    for (Entry entry : entries) {
      double y = 18.0 + LINE * entry.line();
      Series series = entry.series();
      if (series != null) {
        sample(g, series, entry.x() + 12, y);
      }
      Lettering.write(g, entry.text(), entry.x() + (series == null ? 0 : SAMPLE), y);
    }
  }

  private void sample(Graphics2D g, Series series, double x, double y) {
    g.setColor(new Color(series.colour()));
    g.setStroke(ChartDrawing.stroke(series.style()));
    switch (series.style()) {
      case DOTS -> g.fill(Plot.dot(x, y, 4));
      case DIAMONDS -> g.draw(Marks.diamond(x, y, 6));
      case CROSSES -> g.draw(Marks.cross(x, y, 3.5));
      case UNSTABLE -> g.fill(Marks.arrowhead(x, y, !onRows));
      case DISCS -> {
        g.draw(Plot.dot(x, y, 6.5));
        g.setColor(Plot.colour(series.colour(), 0.14));
        g.fill(Plot.dot(x, y, 6.5));
      }
      case BARS, CELLS -> g.fill(new Rectangle2D.Double(x - 5, y - 5, 10, 10));
      case TICKS, RULES -> g.draw(new Line2D.Double(x, y - 7, x, y + 7));
      default -> g.draw(new Line2D.Double(x - 12, y, x + 12, y));
    }
  }
}
