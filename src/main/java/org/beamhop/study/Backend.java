package org.beamhop.study;

import java.util.List;
import java.util.function.BiConsumer;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.threads.Crew;
import org.jspecify.annotations.Nullable;

/** Where a sweep's jobs run. */
public interface Backend {
  /** How many jobs share one heap. */
  int simultaneous();

  /** The size of the heap that the jobs run in. */
  default long heapBytes() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Runs every job. Endings may be handed over in any order, but only one at a time. */
  void run(List<Job> jobs, InputStore inputs, Progress progress, BiConsumer<Job, Job.Ending> done);

  /** Threads of this process. */
  static Backend local(int threads) {
    return new Backend() {
      @Override
      public int simultaneous() {
        return threads;
      }

      @Override
      public void run(
          List<Job> jobs, InputStore inputs, Progress progress, BiConsumer<Job, Job.Ending> done) {
        int atOnce = Math.max(1, Math.min(threads, jobs.size()));
        long maxQueued = OpeningLoad.maxQueued(atOnce);
        Workers.run(
            jobs.size(),
            threads,
            i -> jobs.get(i).run(inputs, maxQueued, progress.job(), new Crew(threads / atOnce)),
            (i, ending) -> done.accept(jobs.get(i), ending));
      }
    };
  }

  /** The backend itself failed. The message is all that the user needs to see. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  /** Opens a cluster. The Spark build provides one through {@link ServiceLoader}. */
  interface Cluster {
    /** A backend on the cluster with that master URL. */
    Backend at(String master);
  }
}
