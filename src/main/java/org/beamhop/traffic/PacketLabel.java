package org.beamhop.traffic;

/**
 * A packet's user and size in one {@code long}, so that a packet is two: its time and its label.
 */
public final class PacketLabel {
  private PacketLabel() {}

  public static long of(int user, int bits) {
    return (long) user << Integer.SIZE | bits;
  }

  public static int user(long label) {
    return (int) (label >>> Integer.SIZE);
  }

  public static int bits(long label) {
    return (int) label;
  }
}
