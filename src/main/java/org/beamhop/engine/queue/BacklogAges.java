package org.beamhop.engine.queue;

import java.util.Arrays;
import org.beamhop.engine.spec.Rules;

/**
 * Every user's queued packets at one instant, by age. The classes are under 1 slot, under 2, under
 * 4 and so on, and the last has all that are older.
 */
public final class BacklogAges {
  /** How many classes of age there are. */
  public static final int CLASSES = 8;

  private final long warmupNs;
  private final long slotNs;
  private final int[] packets;
  private final long[] waitedNs;
  private final long[] measured;
  private long nowNs;

  // The class of the packet before, and the arrival times that it spans.
  private int lastClass;
  private long lastAfterNs;
  private long lastUntilNs;

  public BacklogAges(Rules rules, int users) {
    warmupNs = rules.warmupNs();
    slotNs = rules.slotNs();
    packets = new int[users * CLASSES];
    waitedNs = new long[users];
    measured = new long[users];
  }

  /** Counts afresh what the queues hold now. */
  public void take(PacketFlow flow, long timeNs) {
    nowNs = timeNs;
    Arrays.fill(packets, 0);
    Arrays.fill(waitedNs, 0);
    Arrays.fill(measured, 0);
    classify(timeNs);
    flow.count(this);
  }

  public int packets(int user, int ageClass) {
    return packets[user * CLASSES + ageClass];
  }

  /** How many of a user's queued packets arrived after the warm-up. */
  public long measured(int user) {
    return measured[user];
  }

  /** How long those have waited in all. */
  public long waitedNs(int user) {
    return waitedNs[user];
  }

  /** Whether a packet that arrived then is in the last class. */
  boolean isOld(long arrivalNs) {
    return nowNs - arrivalNs >= slotNs << (CLASSES - 2);
  }

  void add(int user, long arrivalNs) {
    if (arrivalNs <= lastAfterNs || arrivalNs > lastUntilNs) {
      classify(arrivalNs);
    }
    packets[user * CLASSES + lastClass]++;
    if (arrivalNs >= warmupNs) {
      measured[user]++;
      waitedNs[user] += nowNs - arrivalNs;
    }
  }

  void add(int user, OldPackets old) {
    packets[user * CLASSES + CLASSES - 1] += old.count();
    measured[user] += old.measured();
    waitedNs[user] += old.waitedNs(nowNs);
  }

  private void classify(long arrivalNs) {
    long slots = (nowNs - arrivalNs) / slotNs;
    lastClass = Math.min(CLASSES - 1, Long.SIZE - Long.numberOfLeadingZeros(slots));
    lastAfterNs = lastClass == CLASSES - 1 ? Long.MIN_VALUE : nowNs - (slotNs << lastClass);
    lastUntilNs = lastClass == 0 ? nowNs : nowNs - (slotNs << (lastClass - 1));
  }
}
