package org.beamhop.planning.cover;

import org.beamhop.planning.geometry.Discs;
import org.beamhop.planning.ints.IndexSet;

/**
 * Some chosen discs, the users they leave uncovered, and the weight that only each of them covers.
 *
 * <p>Planning spends much of its time in {@link #add} and {@link #drop}. How often a user is
 * covered is too random to branch on, so their loops use masks and spare array entries instead.
 */
final class PartialCover {
  /**
   * A key leaves this many low bits clear, so that a rank can ride along in a search for the least.
   */
  private static final int RANK_BITS = 6;

  /**
   * A weight of 1. The 28 bits below it, above the rank, hold more changes than any budget allows.
   */
  private static final long UNIT = 1L << 34;

  private static final class WeightedUser {
    final int user;

    /** The steps charged when it is covered, is uncovered or gains weight. */
    final int charge;

    /** As it was when last covered. */
    long weight = UNIT;

    /** While it is uncovered: the {@link #age} at which it became so. */
    long since;

    /** The sum of the codes of the chosen discs that hold it. */
    int holders;

    /** Its place in the list of the uncovered, while it is there. */
    int rank;

    WeightedUser(int user, int charge) {
      this.user = user;
      this.charge = charge;
      rank = user;
    }
  }

  private final WeightedUser[] everyone;
  private final WeightedUser[][] members;
  private final IndexSet chosen;

  /** A disc's code is this plus its index, so that any two codes add up to more than any one. */
  private final int firstCode;

  /**
   * By code. The first and last entries take the updates for users in no chosen disc or in several.
   */
  private final long[] keys;

  private final int[] uncovered;
  private final int[] newlyCovered;
  private int uncoveredCount;
  private long uncoveredCharge;

  /** The weight that a user would have gained if it had never been covered. */
  private long age;

  private long clock;
  private long work;

  /** Starts with no disc chosen. */
  PartialCover(Discs discs) {
    everyone = new WeightedUser[discs.holding.length];
    uncovered = new int[everyone.length + 1];
    newlyCovered = new int[everyone.length + 1];
    for (int user = 0; user < everyone.length; user++) {
      everyone[user] = new WeightedUser(user, discs.holding[user].length + 8);
      uncovered[uncoveredCount++] = user;
      uncoveredCharge += everyone[user].charge;
    }
    members = new WeightedUser[discs.users.length][];
    for (int disc = 0; disc < members.length; disc++) {
      members[disc] = new WeightedUser[discs.users[disc].length];
      for (int i = 0; i < members[disc].length; i++) {
        members[disc][i] = everyone[discs.users[disc][i]];
      }
    }
    chosen = new IndexSet(members.length);
    firstCode = members.length;
    keys = new long[2 * firstCode + 1];
  }

  /** The steps charged so far. */
  long work() {
    return work;
  }

  /** The set is live, and not for the caller to change. */
  IndexSet chosen() {
    return chosen;
  }

  int uncoveredCount() {
    return uncoveredCount;
  }

  int uncovered(int rank) {
    return uncovered[rank];
  }

  /**
   * The weight of an uncovered user, in units larger than the key of any disc that is not chosen.
   */
  long weight(int user) {
    return everyone[user].weight + age - everyone[user].since;
  }

  /**
   * Orders discs by the weight that dropping them would uncover, then by when they last changed.
   */
  long key(int disc) {
    return keys[firstCode + disc];
  }

  /** The rank, under 64, that was added to a key. */
  static int rankIn(long key) {
    return (int) key & ((1 << RANK_BITS) - 1);
  }

  boolean isRedundant(int disc) {
    return key(disc) < UNIT;
  }

  /** A time later than every change so far. */
  long tick() {
    clock += 1 << RANK_BITS;
    return clock;
  }

  long changedAt(int disc) {
    return key(disc) & (UNIT - 1);
  }

  void setChangedAt(int disc, long time) {
    keys[firstCode + disc] += time - changedAt(disc);
  }

  /** Adds 1 to the weight of every uncovered user. */
  void ageUncovered() {
    age += UNIT;
    work += uncoveredCharge;
  }

  void add(int disc) {
    WeightedUser[] inside = members[disc];
    int code = firstCode + disc;
    int count = 0;
    for (int i = 0; i < inside.length; i++) {
      WeightedUser member = inside[i];
      int others = member.holders;
      member.holders = others + code;
      keys[Math.min(others, keys.length - 1)] -= member.weight;
      newlyCovered[count] = i;
      count -= maskIfZero(others);
    }
    long gain = 0;
    long charge = 0;
    int size = uncoveredCount;
    for (int i = 0; i < count; i++) {
      WeightedUser member = inside[newlyCovered[i]];
      int last = uncovered[--size];
      int rank = member.rank;
      long weight = member.weight + age - member.since;
      charge += member.charge;
      uncovered[rank] = last;
      everyone[last].rank = rank;
      member.weight = weight;
      gain += weight;
    }
    uncoveredCount = size;
    uncoveredCharge -= charge;
    chosen.add(disc);
    keys[code] = gain + tick();
    work += charge + 8L * inside.length;
  }

  void drop(int disc) {
    WeightedUser[] inside = members[disc];
    int code = firstCode + disc;
    long charge = 0;
    int size = uncoveredCount;
    for (WeightedUser member : inside) {
      int others = member.holders - code;
      member.holders = others;
      keys[Math.min(others, keys.length - 1)] += member.weight;
      int ifUncovered = maskIfZero(others);
      uncovered[size] = member.user;
      member.rank = size;
      size -= ifUncovered;
      charge += member.charge & ifUncovered;
      member.since = age;
    }
    uncoveredCount = size;
    uncoveredCharge += charge;
    chosen.remove(disc);
    keys[code] = tick();
    work += charge + 8L * inside.length;
  }

  /** -1 for 0, and 0 for more. */
  private static int maskIfZero(int holders) {
    return (holders - 1) >> 31;
  }
}
