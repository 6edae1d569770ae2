package org.beamhop.spark;

import org.beamhop.study.Backend;

/** Offers Spark to the command line. */
public final class SparkCluster implements Backend.Cluster {
  @Override
  public Backend at(String master) {
    SparkLogs.configure();
    return new SparkBackend(Isolation.with(Isolation.outside(), () -> new Options(master)));
  }
}
