package org.beamhop.spark;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.beamhop.threads.Daemons;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * A Spark application with a task for each job. It runs on a thread of its own, because Spark
 * blocks without limit while it waits for a cluster.
 */
final class Application implements AutoCloseable {
  private static final long POLL_MS = 200;
  private static final long STOP_MS = 5_000;

  private final BlockingQueue<Finished> finished = new LinkedBlockingQueue<>();
  private volatile @Nullable SparkContext context;
  private volatile @Nullable Throwable failure;

  /** A job's serialized ending. Spark reports one for each task, however many attempts it took. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Finished(int index, byte[] ending) {}

  /** Connects, and runs the jobs 0 to count − 1 of a serialized {@link Batch}. */
  void start(SparkConf conf, byte[] batch, int count) {
    Thread thread = background(() -> run(conf, batch, count));
    thread.setUncaughtExceptionHandler((unused, e) -> failure = e);
    thread.start();
  }

  private void run(SparkConf conf, byte[] batch, int count) {
    SparkContext spark = new SparkContext(conf);
    context = spark;
    if (!spark.isLocal()) {
      spark.addJar(Isolation.jar().toString());
    }
    spark.setInterruptOnCancel(true);
    JavaSparkContext java = new JavaSparkContext(spark);
    spark.runJob(
        java.parallelize(List.of(), count).rdd(),
        new Task(java.broadcast(batch)),
        (Object index, byte[] ending) -> {
          finished.add(new Finished((Integer) index, ending));
          return BoxedUnit.UNIT;
        },
        ClassTag.<byte[]>apply(byte[].class));
  }

  /** The next job to finish, or null if none does in a moment. */
  @Nullable Finished poll() {
    try {
      return finished.poll(POLL_MS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Why Spark gave up, if it has. */
  @Nullable Throwable failure() {
    return failure;
  }

  /** Whether a master has accepted the application. */
  boolean accepted() {
    return context != null;
  }

  /** Whether there is anywhere for a task to run. Spark lists the driver among the executors. */
  boolean hasExecutors() {
    SparkContext spark = context;
    return spark != null
        && (spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1);
  }

  /** Frees the cluster, without waiting long for one that has gone. */
  @Override
  public void close() {
    SparkContext spark = context;
    if (spark == null) {
      return;
    }
    Thread stopping = background(spark::stop);
    stopping.start();
    try {
      stopping.join(STOP_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread background(Runnable work) {
    Thread thread = Daemons.named("spark").newThread(work);
    thread.setContextClassLoader(Isolation.outside());
    return thread;
  }
}
