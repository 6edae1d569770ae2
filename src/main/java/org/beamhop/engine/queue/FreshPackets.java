package org.beamhop.engine.queue;

import java.util.Arrays;
import org.beamhop.traffic.PacketLabel;

/**
 * Packets in order of arrival, from {@code head} up to {@code tail}. They lie in one array, two
 * longs each. A {@link PositionQueue} extends it, which saves every packet a hop through memory.
 * Their users know nothing of them until they leave.
 */
class FreshPackets {
  int head;
  int tail;
  private long[] words = new long[2 * 8];

  final int freshCount() {
    return tail - head;
  }

  final int room() {
    return words.length / 2;
  }

  final long arrivalNs(int index) {
    return words[2 * index];
  }

  final int owner(int index) {
    return PacketLabel.user(words[2 * index + 1]);
  }

  final int bits(int index) {
    return PacketLabel.bits(words[2 * index + 1]);
  }

  final void append(long arrivalNs, long label) {
    int place = 2 * tail++;
    words[place] = arrivalNs;
    words[place + 1] = label;
  }

  /** Takes off all before an index. */
  final void dropBefore(int index) {
    boolean emptied = index == tail;
    head = emptied ? 0 : index;
    tail = emptied ? 0 : tail;
  }

  final void grow() {
    words = Arrays.copyOf(words, 2 * words.length);
  }

  /** Moves the packets to the front of the array. */
  final void compact() {
    tail -= head;
    System.arraycopy(words, 2 * head, words, 0, 2 * tail);
    head = 0;
  }
}
