package org.beamhop.threads;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * So many threads, of which the caller's is one, that share out numbered tasks. A task may share
 * out tasks of its own, which the crew's other threads join as they come free. Idle threads end by
 * themselves, so a crew needs no closing.
 */
public final class Crew {
  /** The caller's thread and no other. */
  public static final Crew ALONE = new Crew(1);

  private static final int IDLE_S = 2;

  private final int size;
  private final ThreadPoolExecutor helpers;

  /** A task that wants to know which of the crew does it, from 0, so as to use that one's tools. */
  public interface Task {
    void run(int worker, int index);
  }

  public Crew(int size) {
    this.size = size;
    int count = Math.max(1, size - 1);
    helpers =
        new ThreadPoolExecutor(
            count,
            count,
            IDLE_S,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Daemons.named("helper"));
    helpers.allowCoreThreadTimeOut(true);
  }

  public int size() {
    return size;
  }

  /**
   * Does tasks 0 to count − 1, each as soon as a thread is free, and returns when all have ended.
   * The caller does the first. If any fail, it throws what the lowest of them threw, just as one
   * thread would.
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
    Round round = new Round(count, task);
    for (int helper = 1; helper < Math.min(size, count); helper++) {
      int worker = helper;
      helpers.execute(() -> round.work(worker, round.next.getAndIncrement()));
    }
    round.work(0, 0);
    round.end();
  }

  /** Does two jobs in the same way: the caller does the first, and any thread the second. */
  public void both(Runnable first, Runnable second) {
    forEach(2, index -> (index == 0 ? first : second).run());
  }

  /** Lets a long task break off to join in any tasks that are waiting for another thread. */
  public void helpOut() {
    for (Runnable job = helpers.getQueue().poll(); job != null; job = helpers.getQueue().poll()) {
      job.run();
    }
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
    private final AtomicInteger next = new AtomicInteger(1);
    private final Semaphore done = new Semaphore(0);
    private final ConcurrentSkipListMap<Integer, Throwable> failures =
        new ConcurrentSkipListMap<>();

    Round(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    /** Does one task and then any that are left. Those after a failure are passed over. */
    void work(int worker, int first) {
      int taken = 0;
      for (int index = first; index < count; index = next.getAndIncrement()) {
        taken++;
        try {
          if (failures.isEmpty() || index < failures.firstKey()) {
            task.run(worker, index);
          }
        } catch (RuntimeException | Error e) {
          failures.put(index, e);
        }
      }
      done.release(taken);
    }

    /** Waits for the tasks, and not for a helper that has yet to find them all taken. */
    void end() {
      done.acquireUninterruptibly(count);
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
