package org.beamhop.engine;

/** The sending time of one beam in one slot, and how much of it is used. */
final class Burst {
  long slotStartNs;
  long sendStartNs;
  double nsPerBit;
  long slotBits;
  long usedBits;
  private double capacity = Double.NaN;

  void start(Rules rules, long nowNs, double bitsPerSecond) {
    slotStartNs = nowNs;
    sendStartNs = nowNs + rules.link().payload().guardNs();
    if (bitsPerSecond != capacity) {
      capacity = bitsPerSecond;
      nsPerBit = 1e9 / capacity;
      slotBits = rules.slotBits(capacity);
    }
    usedBits = 0;
  }

  long room() {
    return slotBits - usedBits;
  }

  /** Counts the time until an instant as used, if the beam had nothing to send in it. */
  void idleUntil(long timeNs) {
    usedBits = Math.max(usedBits, (long) Math.ceil((timeNs - sendStartNs) / nsPerBit));
  }

  /** When so many bits of the slot have been sent. */
  long sentNs(long bits) {
    return sendStartNs + (long) (bits * nsPerBit);
  }
}
