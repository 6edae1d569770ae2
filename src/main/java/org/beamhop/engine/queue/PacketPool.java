package org.beamhop.engine.queue;

import java.util.Arrays;
import java.util.Locale;
import org.beamhop.error.BadInputException;

/**
 * Linked lists of packets in pages of primitives, 16 bytes a packet, reused through a free list.
 */
final class PacketPool {
  static final int NONE = -1;

  private static final int PAGE_BITS = 13;
  private static final int PAGE = 1 << PAGE_BITS;

  private final long maxPackets;

  /** Two longs a packet: its arrival time, then its bits and the next packet's index. */
  private long[][] pages = new long[16][];

  private int used;
  private int free = NONE;

  PacketPool(long maxPackets) {
    this.maxPackets = Math.min(maxPackets, Integer.MAX_VALUE - PAGE);
  }

  /** Stores a packet after {@code previous}, which may be {@link #NONE}, and returns its index. */
  int append(int previous, long arrivalNs, int bits) {
    int packet = free;
    if (packet == NONE) {
      packet = fresh();
    } else {
      free = next(packet);
    }
    pages[packet >> PAGE_BITS][offset(packet)] = arrivalNs;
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
    return next;
  }

  long arrivalNs(int packet) {
    return pages[packet >> PAGE_BITS][offset(packet)];
  }

  int bits(int packet) {
    return (int) (pages[packet >> PAGE_BITS][offset(packet) + 1] >>> Integer.SIZE);
  }

  int next(int packet) {
    return (int) pages[packet >> PAGE_BITS][offset(packet) + 1];
  }

  private void link(int packet, int bits, int next) {
    pages[packet >> PAGE_BITS][offset(packet) + 1] =
        (long) bits << Integer.SIZE | Integer.toUnsignedLong(next);
  }

  private static int offset(int packet) {
    return 2 * (packet & (PAGE - 1));
  }

  private int fresh() {
    if (used >= maxPackets) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the queues grew past the %,d packets that fit in memory. Lower queue.limit, set"
                  + " queue.deadline, use fewer --threads, or raise the heap: with"
                  + " BEAMHOP_JAVA_OPTS=-Xmx8g, or on Spark with spark.executor.memory.",
              maxPackets));
    }
    int page = used >> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (offset(used) == 0) {
      pages[page] = new long[2 * PAGE];
    }
    return used++;
  }
}
