package org.beamhop.agent;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.beamhop.error.BadInputException;
import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/**
 * What one satellite is to light in one slot. Immutable.
 *
 * <p>It takes the place of the scheduler's choice, under the same rules: positions that are due a
 * visit under {@code max_revisit} are lit first, and {@code avoid_interference} may keep one dark.
 */
public final class Choice {
  private static final double ROUNDING = 1e-6;

  private final int[] positions;
  private final double @Nullable [] scores;
  private final double[] powers;

  private Choice(int[] positions, double @Nullable [] scores, double[] powers) {
    this.positions = positions;
    this.scores = scores;
    this.powers = powers;
  }

  /**
   * Lights these positions, in order, while there are free beams. One that cannot be lit, or is
   * named twice, is repaired: the position that has been dark longest takes its place.
   */
  public static Choice of(int... positions) {
    return new Choice(positions.clone(), null, new double[0]);
  }

  /** Lights the positions with the highest scores, as {@link Slot#lightHighest} does. */
  public static Choice byScore(double... scores) {
    return new Choice(new int[0], scores.clone(), new double[0]);
  }

  /**
   * The same choice, with a share of the payload's power for each of its positions or scores.
   * Shares that break the payload's limits are scaled down, which counts as a repair. If all are 0,
   * the scenario's own rule shares the power.
   */
  public Choice withPowers(double... shares) {
    if (shares.length != (scores == null ? positions.length : scores.length)
        || !Arrays.stream(shares).allMatch(share -> share >= 0 && Double.isFinite(share))) {
      throw new BadInputException(
          "the power shares are "
              + Arrays.toString(shares)
              + ": give one number from 0 to 1 for each position or score.");
    }
    boolean any = Arrays.stream(shares).anyMatch(share -> share > 0);
    return new Choice(positions, scores, any ? shares.clone() : new double[0]);
  }

  /** The positions that it names; none if it goes by scores. */
  public int[] positions() {
    return positions.clone();
  }

  /** Refuses scores that are not one for each of so many positions. */
  void requireScoreForEach(int count) {
    if (scores != null && scores.length != count) {
      throw new BadInputException(
          "there are " + scores.length + " scores for " + count + " positions. Give one for each.");
    }
  }

  /** Lights it in a slot, and returns how many repairs that took. */
  int light(Positions plan, Slot slot) {
    int due = slot.count();
    double[] byPosition = scores;
    if (byPosition != null) {
      slot.lightHighest(m -> byPosition[m]);
      return sharePower(plan, slot, due, beam -> powers[slot.position(beam)]);
    }
    int[] entryOf = new int[plan.beams()];
    int[] faulty = new int[positions.length];
    int faults = 0;
    for (int entry = 0; entry < positions.length; entry++) {
      int position = positions[entry];
      if (slot.canLight(position)) {
        entryOf[slot.count()] = entry;
        slot.light(position);
      } else if (isFaulty(plan, slot, entry)) {
        faulty[faults++] = entry;
      }
    }
    for (int fault = 0; fault < faults; fault++) {
      int darkest = darkest(plan, slot);
      if (darkest >= 0) {
        entryOf[slot.count()] = faulty[fault];
        slot.light(darkest);
      }
    }
    return faults + sharePower(plan, slot, due, beam -> powers[entryOf[beam]]);
  }

  /** It is no fault to name a position that was due anyway, or whose beam a due one has taken. */
  private boolean isFaulty(Positions plan, Slot slot, int entry) {
    int position = positions[entry];
    if (position < 0 || position >= plan.count() || !plan.available(position)) {
      return true;
    }
    for (int earlier = 0; earlier < entry; earlier++) {
      if (positions[earlier] == position) {
        return true;
      }
    }
    for (int beam = 0; beam < slot.count(); beam++) {
      if (slot.position(beam) == position) {
        return false;
      }
    }
    return slot.count() < plan.beams();
  }

  private static int darkest(Positions plan, Slot slot) {
    int best = -1;
    for (int m = 0; m < plan.count(); m++) {
      if (slot.canLight(m) && (best < 0 || plan.sinceLitNs(m) > plan.sinceLitNs(best))) {
        best = m;
      }
    }
    return best;
  }

  /** The beams that were due keep the equal share. Returns 1 if the others' had to be cut. */
  private int sharePower(Positions plan, Slot slot, int due, IntToDoubleFunction wanted) {
    if (powers.length == 0) {
      return 0;
    }
    double asked = 0;
    double capped = 0;
    for (int beam = due; beam < slot.count(); beam++) {
      asked += wanted.applyAsDouble(beam);
      capped += Math.min(wanted.applyAsDouble(beam), plan.maxPower());
    }
    double free = Math.max(0, 1 - due * plan.equalPower());
    double scale = capped > free + 1e-12 ? free / capped : 1;
    for (int beam = due; beam < slot.count(); beam++) {
      slot.setPower(beam, scale * Math.min(wanted.applyAsDouble(beam), plan.maxPower()));
    }
    return asked > scale * capped + ROUNDING ? 1 : 0;
  }
}
