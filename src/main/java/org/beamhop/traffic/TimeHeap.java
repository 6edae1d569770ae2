package org.beamhop.traffic;

import java.util.Arrays;

/** A binary min-heap of (time, id) pairs in primitive arrays, so that it allocates nothing. */
public final class TimeHeap {
  private long[] times = new long[8];
  private int[] ids = new int[8];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public long firstTime() {
    return times[0];
  }

  public int firstId() {
    return ids[0];
  }

  public void clear() {
    size = 0;
  }

  /** Adds a pair in O(log n). */
  public void add(long time, int id) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      ids = Arrays.copyOf(ids, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && times[(hole - 1) / 2] > time) {
      int parent = (hole - 1) / 2;
      times[hole] = times[parent];
      ids[hole] = ids[parent];
      hole = parent;
    }
    times[hole] = time;
    ids[hole] = id;
  }

  /** Removes the earliest pair in O(log n). */
  public void removeFirst() {
    size--;
    sink(times[size], ids[size]);
  }

  /** Gives the earliest pair a later time in O(log n). */
  public void postponeFirst(long time) {
    sink(time, ids[0]);
  }

  private void sink(long time, int id) {
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && times[child + 1] < times[child]) {
        child++;
      }
      if (times[child] >= time) {
        break;
      }
      times[hole] = times[child];
      ids[hole] = ids[child];
      hole = child;
    }
    times[hole] = time;
    ids[hole] = id;
  }
}
