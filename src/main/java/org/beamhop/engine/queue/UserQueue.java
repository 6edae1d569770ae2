package org.beamhop.engine.queue;

import org.beamhop.engine.measure.UserCounts;
import org.jspecify.annotations.Nullable;

/** One user's side of the queues: all of a user that a packet touches. */
public final class UserQueue extends UserCounts {

  /** Null while the user offers no traffic. */
  @Nullable PositionQueue queue;

  /** Like all times that are doubles here, it is whole. They are exact, as no run lasts 2^53 ns. */
  double propagationNs;

  /** In bit/s; 0 to be sent to at the beam's rate. */
  double ownRate;

  private double lastReceptionNs;

  // The user's list among the carried packets.
  int carried;
  int firstCarried = PacketPool.NONE;
  int lastCarried = PacketPool.NONE;
  int headBitsSent;

  /** Null unless someone counts the backlog by age. */
  @Nullable OldPackets old;

  public UserQueue(int index) {
    super(index);
  }

  /** Sets the time that a bit takes from the satellite to the user. */
  public void setPropagationNs(long propagationNs) {
    this.propagationNs = (double) propagationNs;
  }

  public double ownRate() {
    return ownRate;
  }

  /** Sets the bit/s at which the user is sent to, whatever the rate of their beam. */
  public void setOwnRate(double bitsPerSecond) {
    ownRate = bitsPerSecond;
  }

  /** Notes that a packet's last bit left at a time, and returns when the packet is received. */
  double receive(double sentNs) {
    // A terminal releases packets in order, even if a handover has just shortened the path.
    double directNs = sentNs + propagationNs;
    lastReceptionNs = directNs > lastReceptionNs ? directNs : lastReceptionNs;
    return lastReceptionNs;
  }
}
