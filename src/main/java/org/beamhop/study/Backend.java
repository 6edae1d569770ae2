package org.beamhop.study;

import java.util.List;
import java.util.function.BiConsumer;
import org.beamhop.scenario.Inputs;

/** Where a sweep's jobs run. */
public interface Backend {
  /** How many jobs share one heap. */
  int simultaneous();

  /** Runs every job. Endings may be handed over in any order, but only one at a time. */
  void run(List<Job> jobs, Inputs inputs, Progress progress, BiConsumer<Job, Job.Ending> done);

  /** Threads of this process. */
  static Backend local(int threads) {
    return new Backend() {
      @Override
      public int simultaneous() {
        return threads;
      }

      @Override
      public void run(
          List<Job> jobs, Inputs inputs, Progress progress, BiConsumer<Job, Job.Ending> done) {
        long maxQueued = Load.maxQueued(Math.max(1, Math.min(threads, jobs.size())));
        Workers.run(
            jobs.size(),
            threads,
            i -> jobs.get(i).run(inputs, maxQueued, progress.job()),
            (i, ending) -> done.accept(jobs.get(i), ending));
      }
    };
  }

  /** Opens a cluster. The Spark build provides one through {@link ServiceLoader}. */
  interface Cluster {
    /** A backend on the cluster with that master URL. */
    Backend at(String master);
  }
}
