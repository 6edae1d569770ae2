package org.beamhop.threads;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * So many threads, of which the caller's is one, that share out numbered tasks. A crew holds no
 * threads between calls, so it needs no closing.
 */
public final class Crew {
  /** The caller's thread and no other. */
  public static final Crew ALONE = new Crew(1);

  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(Daemons.named("helper"));

  private final int size;

  /** A task that wants to know which of the crew does it, from 0, so as to use that one's tools. */
  public interface Task {
    void run(int worker, int index);
  }

  public Crew(int size) {
    this.size = size;
  }

  public int size() {
    return size;
  }

  /**
   * Does tasks 0 to count − 1, each as soon as a thread is free, and returns when all have ended.
   * If any fail, it throws what the lowest of them threw, just as one thread would.
   */
  public void forEach(int count, IntConsumer task) {
    forEach(count, (worker, index) -> task.accept(index));
  }

  /** The same. */
  public void forEach(int count, Task task) {
    if (size == 1 || count <= 1) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    Round round = new Round(count, task, Math.min(size, count));
    for (int helper = 1; helper < Math.min(size, count); helper++) {
      int worker = helper;
      HELPERS.execute(() -> round.work(worker));
    }
    round.work(0);
    round.end();
  }

  /** The result of each of those tasks, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static final class Round {
    private final int count;
    private final Task task;
    private final int workers;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore done = new Semaphore(0);
    private final ConcurrentSkipListMap<Integer, Throwable> failures =
        new ConcurrentSkipListMap<>();

    Round(int count, Task task, int workers) {
      this.count = count;
      this.task = task;
      this.workers = workers;
    }

    void work(int worker) {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          task.run(worker, index);
        } catch (RuntimeException | Error e) {
          failures.put(index, e);
          next.set(count);
        }
      }
      done.release();
    }

    void end() {
      done.acquireUninterruptibly(workers);
      if (!failures.isEmpty()) {
        Throwable first = failures.firstEntry().getValue();
        if (first instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) first;
      }
    }
  }
}
