package org.beamhop.planning;

import java.util.Arrays;

/** A set of indices below a limit, with constant-time changes and access by rank. */
final class IndexSet {
  private final int[] items;
  private final int[] ranks;
  private int size;

  IndexSet(int limit) {
    items = new int[limit];
    ranks = new int[limit];
    Arrays.fill(ranks, -1);
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int rank) {
    return items[rank];
  }

  boolean contains(int item) {
    return ranks[item] >= 0;
  }

  void add(int item) {
    if (!contains(item)) {
      ranks[item] = size;
      items[size++] = item;
    }
  }

  /** Removes an item, which must be there. */
  void remove(int item) {
    int last = items[--size];
    items[ranks[item]] = last;
    ranks[last] = ranks[item];
    ranks[item] = -1;
  }

  void clear() {
    while (size > 0) {
      ranks[items[--size]] = -1;
    }
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
