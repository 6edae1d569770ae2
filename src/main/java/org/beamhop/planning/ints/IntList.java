package org.beamhop.planning.ints;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
public final class IntList {
  private int[] items = new int[4];
  private int size;

  /** An array of empty lists. */
  public static IntList[] array(int length) {
    IntList[] lists = new IntList[length];
    Arrays.setAll(lists, i -> new IntList());
    return lists;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Adds an item if a condition holds, without a branch that could be mispredicted. */
  public void addIf(boolean condition, int item) {
    add(item);
    size -= condition ? 0 : 1;
  }

  public boolean contains(int item) {
    for (int i = 0; i < size; i++) {
      if (items[i] == item) {
        return true;
      }
    }
    return false;
  }

  public int removeLast() {
    return items[--size];
  }

  /** Removes an item, which must be there, by moving the last one into its place. */
  public void removeItem(int item) {
    int index = 0;
    while (items[index] != item) {
      index++;
    }
    items[index] = items[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
