package org.beamhop.engine.queue;

/**
 * One satellite's linked lists of packets, 16 bytes a packet. It keeps a few free places at hand,
 * and trades the rest with the other satellites in bundles.
 */
final class PacketPool {
  static final int NONE = -1;

  private final PacketPages store;

  /** Two longs a packet: its arrival time, then its bits and the next packet's index. */
  private final long[][] pages;

  private int free = NONE;
  private int freeCount;

  PacketPool(PacketPages store) {
    this.store = store;
    pages = store.pages;
  }

  /** Stores a packet after {@code previous}, which may be {@link #NONE}, and returns its index. */
  int append(int previous, long arrivalNs, int bits) {
    if (freeCount == 0) {
      free = store.takeBundle(this);
      freeCount = PacketPages.BUNDLE;
    }
    int packet = free;
    free = next(packet);
    freeCount--;
    pages[packet >> PacketPages.PAGE_BITS][offset(packet)] = arrivalNs;
    link(packet, bits, NONE);
    if (previous != NONE) {
      link(previous, bits(previous), packet);
    }
    return packet;
  }

  /** Frees a packet and returns the one after it. */
  int release(int packet) {
    int next = next(packet);
    link(packet, 0, free);
    free = packet;
    if (++freeCount == 2 * PacketPages.BUNDLE) {
      giveBundleBack();
    }
    return next;
  }

  long arrivalNs(int packet) {
    return pages[packet >> PacketPages.PAGE_BITS][offset(packet)];
  }

  int bits(int packet) {
    return (int) (pages[packet >> PacketPages.PAGE_BITS][offset(packet) + 1] >>> Integer.SIZE);
  }

  int next(int packet) {
    return (int) pages[packet >> PacketPages.PAGE_BITS][offset(packet) + 1];
  }

  void link(int packet, int bits, int next) {
    pages[packet >> PacketPages.PAGE_BITS][offset(packet) + 1] =
        (long) bits << Integer.SIZE | Integer.toUnsignedLong(next);
  }

  private void giveBundleBack() {
    int bundle = free;
    for (; freeCount > PacketPages.BUNDLE; freeCount--) {
      free = next(free);
    }
    store.putBundle(bundle);
  }

  private static int offset(int packet) {
    return 2 * (packet & (PacketPages.PAGE - 1));
  }
}
