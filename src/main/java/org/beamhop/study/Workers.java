package org.beamhop.study;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.beamhop.threads.Daemons;
import org.beamhop.threads.Futures;

/** A pool of threads whose results come back in the order in which they finish. */
final class Workers {
  private Workers() {}

  /** Does tasks 0 to count − 1, and hands each result over on the calling thread. */
  static <T> void run(int count, int threads, IntFunction<T> task, BiConsumer<Integer, T> done) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Daemons.named("worker"));
    try {
      CompletionService<Map.Entry<Integer, T>> results = new ExecutorCompletionService<>(pool);
      int submitted = 0;
      for (int finished = 0; finished < count; finished++) {
        for (; submitted < count && submitted < finished + 4L * threads; submitted++) {
          int index = submitted;
          Future<?> unused = results.submit(() -> Map.entry(index, task.apply(index)));
        }
        Map.Entry<Integer, T> result = Futures.await(results.take());
        done.accept(result.getKey(), result.getValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      pool.shutdownNow();
      awaitQuietly(pool);
    }
  }

  /** An interrupted replication stops at its next event; until then it may still write files. */
  private static void awaitQuietly(ExecutorService pool) {
    try {
      pool.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
