package org.beamhop.engine;

import org.beamhop.ground.Vec3;
import org.jspecify.annotations.Nullable;

/** A user's state during a replication. */
final class User extends PacketState {
  /** Stands for a time that has not happened. */
  static final long NO_TIME = Long.MIN_VALUE;

  final Vec3 place;
  final double rate;

  // The carried packets, kept by FastQueues.
  int firstCarried = PacketPool.NONE;
  int lastCarried = PacketPool.NONE;
  int headBitsSent;

  // Kept by the Tally.
  long dropped;

  // The link, kept by the Cell.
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
  long visitStartNs;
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
    super(index);
    this.place = site.place();
    this.rate = site.rate();
  }
}
