package org.beamhop.engine.queue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.beamhop.error.BadInputException;

/** The memory behind all of a replication's {@link PacketPool}s. Any thread may draw on it. */
final class PacketPages {
  static final int PAGE_BITS = 13;
  static final int PAGE = 1 << PAGE_BITS;

  /** How many linked places change hands at once. */
  static final int BUNDLE = 64;

  final long[][] pages;
  private final long maxPackets;
  private final Deque<Integer> returned = new ArrayDeque<>();
  private int used;

  PacketPages(long maxPackets) {
    this.maxPackets = Math.min(maxPackets, Integer.MAX_VALUE - PAGE);
    pages = new long[(int) (this.maxPackets >> PAGE_BITS) + 1][];
  }

  /** The first of a bundle of free places. */
  synchronized int takeBundle(PacketPool taker) {
    if (!returned.isEmpty()) {
      return returned.pop();
    }
    if (used >= maxPackets) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the queues grew past the %,d packets that fit in memory. Lower queue.limit, set"
                  + " queue.deadline, use fewer --threads, or raise the heap: with"
                  + " BEAMHOP_JAVA_OPTS=-Xmx8g, or on Spark with spark.executor.memory.",
              maxPackets));
    }
    if (used % PAGE == 0) {
      pages[used >> PAGE_BITS] = new long[2 * PAGE];
    }
    for (int packet = used; packet < used + BUNDLE; packet++) {
      taker.link(packet, 0, packet + 1);
    }
    used += BUNDLE;
    return used - BUNDLE;
  }

  synchronized void putBundle(int first) {
    returned.push(first);
  }
}
