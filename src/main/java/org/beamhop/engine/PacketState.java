package org.beamhop.engine;

import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link User} that every packet touches. It is a superclass because the JVM then
 * lays these fields side by side, where one or two cache lines hold them.
 */
class PacketState {
  final int index;

  // Kept by FastQueues.
  @Nullable PositionQueue queue;
  int queued;

  // Kept by the Tally.
  long offered;
  long delivered;
  double waitSumNs;
  double latencySumNs;
  long lastReceptionNs;

  // Kept by the Cell.
  long propagationNs;

  PacketState(int index) {
    this.index = index;
  }
}
