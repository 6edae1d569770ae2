package org.beamhop.report;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.ChartDrawing;
import org.beamhop.report.chart.Drawing;
import org.beamhop.report.map.MapDrawing;
import org.beamhop.report.map.MapScene;
import org.beamhop.results.format.JsonObject;
import org.beamhop.threads.Daemons;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Draws figures on other threads while the page is put together. It names no AWT class, so that a
 * Java without fonts or graphics loses the figures and nothing else.
 */
final class Figures implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Figures.class);
  private static @Nullable FutureTask<?> warming;

  private final List<Future<Map<String, byte[]>>> figures = new ArrayList<>();
  private final Set<String> illegible = new ConcurrentSkipListSet<>();
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.min(4, Runtime.getRuntime().availableProcessors()), Daemons.named("figures"));

  /** Draws one small figure and throws it away, once. */
  static synchronized Future<?> warmUp() {
    if (warming == null) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
      warming = new FutureTask<>(() -> Drawing.rehearse(), null);
      Daemons.named("figures").newThread(warming).start();
    }
    return warming;
  }

  /** Starts on a chart's files, unless it is empty, and returns its data for the page. */
  JsonObject add(Chart chart) {
    if (!chart.series().isEmpty()) {
      draw(chart.id(), () -> new ChartDrawing(chart));
    }
    return chart.data();
  }

  void add(String id, MapScene scene) {
    draw(id, () -> new MapDrawing(scene));
  }

  private void draw(String id, Supplier<Drawing> drawing) {
    Future<?> ready = warmUp();
    figures.add(
        threads.submit(
            () -> {
              // AWT's classes can deadlock when two threads initialise them at once.
              ready.get();
              Drawing figure = drawing.get();
              illegible.addAll(figure.illegibleTexts());
              return Map.of(id + ".svg", figure.svg(), id + ".png", figure.png());
            }));
  }

  /** Waits for the files. It warns once of those that failed, and once of missing glyphs. */
  Map<String, byte[]> files() throws InterruptedIOException {
    Map<String, byte[]> drawn = new TreeMap<>();
    Throwable failure = null;
    for (Future<Map<String, byte[]>> figure : figures) {
      try {
        drawn.putAll(figure.get());
      } catch (ExecutionException e) {
        failure = e;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while drawing the figures");
      }
    }
    if (failure != null) {
      LOG.debug("drawing failed", failure);
      while (failure.getCause() != null) {
        failure = failure.getCause();
      }
      LOG.warn(
          "{} of {} figure files could not be drawn ({}). The results and report.html are complete."
              + " Figures need a Java with graphics, and a font: install them, then use beamhop"
              + " report.",
          2 * figures.size() - drawn.size(),
          2 * figures.size(),
          failure.toString());
    }
    if (!illegible.isEmpty()) {
      LOG.warn(
          "Warning: the figures cannot draw \"{}\"{}: no installed font has all the characters, so"
              + " the missing glyphs show as boxes. report.html has the text. Install a font for"
              + " that script, then use beamhop report.",
          illegible.iterator().next(),
          illegible.size() > 1 ? " and " + (illegible.size() - 1) + " more" : "");
    }
    return drawn;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
