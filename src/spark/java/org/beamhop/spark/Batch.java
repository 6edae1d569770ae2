package org.beamhop.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.study.Job;
import org.beamhop.study.OpeningLoad;
import org.beamhop.threads.Crew;

/**
 * A sweep's jobs and input files. It goes to each executor once.
 *
 * @param simultaneous how many jobs share an executor's heap
 */
record Batch(List<Job> jobs, InputStore inputs, int simultaneous)
    implements IntFunction<byte[]>, Serializable {

  /** Runs the job at an index, and returns its serialized ending. */
  @Override
  public byte[] apply(int index) {
    return Wire.write(
        jobs.get(index).run(inputs, OpeningLoad.maxQueued(simultaneous), done -> {}, Crew.ALONE));
  }
}
