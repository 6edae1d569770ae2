package org.beamhop.study;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/** How far a study has got, added up over threads. */
public final class Progress {
  private final AtomicLong millionths = new AtomicLong();
  private final DoubleConsumer listener;
  private volatile long jobs = 1;

  /** Tells the listener, from any thread, the share of the work that is done. */
  public Progress(DoubleConsumer listener) {
    this.listener = listener;
  }

  /** Progress that nobody watches. */
  public static Progress silent() {
    return new Progress(done -> {});
  }

  void expect(long count) {
    jobs = Math.max(1, count);
  }

  /** Starts on one job, and returns where to report how much of it is done, from 0 to 1. */
  public DoubleConsumer job() {
    AtomicLong reported = new AtomicLong();
    return done -> {
      long now = Math.round(done * 1e6);
      listener.accept(millionths.addAndGet(now - reported.getAndSet(now)) / 1e6 / jobs);
    };
  }
}
