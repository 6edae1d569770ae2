package org.beamhop.engine;

import org.beamhop.ground.Vec3;
import org.jspecify.annotations.Nullable;

/** A user's state during a replication. */
final class User {
  /** Stands for a time that has not happened. */
  static final long NO_TIME = Long.MIN_VALUE;

  final int index;
  final Vec3 place;
  final double rate;

  // The queue, kept by FastQueues.
  @Nullable PositionQueue queue;
  int queued;
  int firstCarried = PacketPool.NONE;
  int lastCarried = PacketPool.NONE;
  int headBitsSent;

  // Counts, kept by the Tally.
  long offered;
  long delivered;
  long dropped;
  double waitSumNs;
  double latencySumNs;
  long lastReceptionNs;

  // The link, kept by the Cell.
  long propagationNs;
  double path;
  double snr;
  double snrSum;
  long snrSamples;
  double sinrSum;
  long sinrSamples;

  // Attachment, kept by the Seating.
  @Nullable Satellite satellite;
  @Nullable Cell cell;
  int placeInCell;
  long seatedNs;
  long lastLitNs;
  long readyNs;
  long unservedSinceNs = NO_TIME;
  boolean hadService;
  long strandedSinceNs = NO_TIME;
  long strandedNs;
  long coveredSinceNs = NO_TIME;
  long coveredNs;
  long leftNs = NO_TIME;
  int handovers;

  User(int index, Site site) {
    this.index = index;
    this.place = site.place();
    this.rate = site.rate();
  }
}
