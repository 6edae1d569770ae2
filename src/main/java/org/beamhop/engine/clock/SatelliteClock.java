package org.beamhop.engine.clock;

/** One satellite's time: that of the event loop, except while it catches up on its slots. */
public final class SatelliteClock {
  private static final long IN_STEP = -1;

  private final EventLoop loop;
  private long ownNs = IN_STEP;

  public SatelliteClock(EventLoop loop) {
    this.loop = loop;
  }

  public long now() {
    return ownNs == IN_STEP ? loop.now() : ownNs;
  }

  /** Shows a time of its own, until {@link #rejoin}. */
  public void set(long timeNs) {
    ownNs = timeNs;
  }

  public void rejoin() {
    ownNs = IN_STEP;
  }
}
