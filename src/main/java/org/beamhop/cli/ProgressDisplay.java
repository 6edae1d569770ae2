package org.beamhop.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.beamhop.study.Progress;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Shows progress and the time left: as a bar on a terminal, and otherwise in the log. */
final class ProgressDisplay implements AutoCloseable {
  private static final int STEPS = 10_000;
  private static final int WIDTH = 30;

  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private final long startNs = System.nanoTime();
  private boolean closed;

  ProgressDisplay(PrintWriter err, boolean wanted) {
    this.err = err;
    bar =
        !wanted || !onTerminal()
            ? null
            : new ProgressBarBuilder()
                .setInitialMax(STEPS)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .setRenderer(
                    (state, width) -> render(state.getNormalizedProgress(), elapsedSeconds()))
                .setConsumer(new DelegatingProgressBarConsumer(this::show, 79))
                .build();
  }

  /** The launcher knows whether standard error is a terminal; Java 17 can tell only for output. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    String known = System.getProperty("beamhop.terminal");
    return known == null
        ? System.console() != null && System.getenv("TERM") != null
        : Boolean.parseBoolean(known);
  }

  static String render(double done, double elapsedSeconds) {
    int filled = (int) (done * WIDTH);

    return String.format(
        Locale.ROOT,
        "%3d%% [%s%s] %s",
        (int) (100 * done),
        "=".repeat(filled),
        " ".repeat(WIDTH - filled),
        done > 0 ? ProgressLog.clock(elapsedSeconds * (1 - done) / done) + " left" : "starting");
  }

  private double elapsedSeconds() {
    return (System.nanoTime() - startNs) / 1e9;
  }

  private synchronized void show(String line) {
    if (!closed) {
      // Wrapping is off for the line, or a narrow terminal would scroll at every update.
      err.print("\r\033[?7l" + line + "\033[K\033[?7h");
      err.flush();
    }
  }

  Progress progress() {
    if (Boolean.getBoolean("beamhop.progress")) {
      return forAnotherProgram();
    }
    ProgressBar shown = bar;
    return shown == null
        ? new Progress(
            new ProgressLog(
                this::elapsedSeconds, LoggerFactory.getLogger(ProgressDisplay.class)::info))
        : new Progress(done -> shown.stepTo((long) (done * STEPS)));
  }

  /** Writes a line at each thousandth of the work, for a program that draws its own bar. */
  private Progress forAnotherProgram() {
    AtomicInteger told = new AtomicInteger(-1);
    return new Progress(
        done -> {
          int thousandths = (int) (1000 * done);
          if (told.getAndAccumulate(thousandths, Math::max) < thousandths) {
            err.println("progress=" + thousandths);
          }
        });
  }

  @Override
  public void close() {
    if (bar != null) {
      synchronized (this) {
        show("");
        closed = true;
      }
      bar.close();
    }
  }
}
