package org.beamhop.planning;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
final class IntList {
  private int[] items = new int[16];
  private int size;

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  void addAll(int[] more) {
    for (int item : more) {
      add(item);
    }
  }

  /** Removes an entry by moving the last one into its place. */
  int swapOut(int index) {
    int item = items[index];
    items[index] = items[--size];
    return item;
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
