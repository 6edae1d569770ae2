package org.beamhop.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/** What an executor does for a partition: it runs the {@link Batch}'s job of that number. */
final class Task extends AbstractFunction2<TaskContext, Iterator<Object>, byte[]>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Kept from task to task, so that an executor parses each input file once. */
  private static final Map<Long, IntFunction<byte[]>> BATCHES = new ConcurrentHashMap<>();

  private final Broadcast<byte[]> batch;

  Task(Broadcast<byte[]> batch) {
    this.batch = batch;
  }

  @Override
  @SuppressWarnings("unchecked") // The broadcast holds a Batch.
  public byte[] apply(TaskContext context, Iterator<Object> empty) {
    IntFunction<byte[]> jobs =
        BATCHES.computeIfAbsent(batch.id(), id -> (IntFunction<byte[]>) Wire.read(batch.value()));
    return Isolation.with(Isolation.inside(), () -> jobs.apply(context.partitionId()));
  }
}
