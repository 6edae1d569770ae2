package org.beamhop.engine;

import java.util.Arrays;

/** Packets in order of arrival, from {@code head} up to {@code tail}, in parallel arrays. */
final class FreshPackets {
  long[] arrivals = new long[64];
  int[] owners = new int[64];
  int[] sizes = new int[64];
  int head;
  int tail;

  int count() {
    return tail - head;
  }

  boolean isFull() {
    return tail == arrivals.length;
  }

  void append(User user, long arrivalNs, int bits) {
    int place = tail++;
    arrivals[place] = arrivalNs;
    owners[place] = user.index;
    sizes[place] = bits;
    user.queued++;
  }

  /** Takes off all before an index. */
  void dropBefore(int index) {
    boolean emptied = index == tail;
    head = emptied ? 0 : index;
    tail = emptied ? 0 : tail;
  }

  void grow() {
    arrivals = Arrays.copyOf(arrivals, 2 * arrivals.length);
    owners = Arrays.copyOf(owners, arrivals.length);
    sizes = Arrays.copyOf(sizes, arrivals.length);
  }

  /** Moves the packets to the front of the arrays. */
  void compact() {
    tail -= head;
    System.arraycopy(arrivals, head, arrivals, 0, tail);
    System.arraycopy(owners, head, owners, 0, tail);
    System.arraycopy(sizes, head, sizes, 0, tail);
    head = 0;
  }
}
