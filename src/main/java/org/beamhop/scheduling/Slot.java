package org.beamhop.scheduling;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.beamhop.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** The choice for one slot. It refuses whatever would break a constraint. */
public final class Slot {
  /**
   * Leaves the colour to the cell's pattern or, without cells, to the distance between the beams.
   */
  public static final int ANY_COLOUR = -1;

  private final String scheduler;
  private final Positions positions;
  private final boolean separated;
  private final boolean overlapping;

  /** Whether there are beams, and lighting one position has no bearing on any other. */
  private final boolean independent;

  private final int[] lit;
  private final boolean[] isLit;
  private final double[] scores;
  private final Ranking ranking;
  private final BeamSettings settings;
  private final @Nullable SlotGate gate;
  private int count;

  /**
   * Makes a slot over a plan's positions, to be reused for each of that plan's slots.
   *
   * @param scheduler the name to blame for a broken constraint
   * @param separated whether a minimum separation is in force
   */
  public Slot(String scheduler, Positions positions, boolean separated) {
    this(scheduler, positions, separated, null);
  }

  /** The same, with a gate that may keep a chosen position dark. */
  public Slot(String scheduler, Positions positions, boolean separated, @Nullable SlotGate gate) {
    this.gate = gate;
    settings = new BeamSettings(scheduler, positions);
    this.scheduler = scheduler;
    this.positions = positions;
    this.separated = separated;
    lit = new int[Math.min(positions.beams(), positions.count())];
    isLit = new boolean[positions.count()];
    scores = new double[positions.count()];
    ranking = new Ranking(scores.length);
    overlapping = positions instanceof OverlappingPositions;
    independent = lit.length > 0 && !separated && gate == null && !overlapping;
  }

  /** Unlights everything. */
  public void clear() {
    for (int i = 0; i < count; i++) {
      isLit[lit[i]] = false;
    }
    count = 0;
    settings.clear();
    if (gate != null) {
      gate.clear();
    }
  }

  /** How many positions are lit. */
  public int count() {
    return count;
  }

  /** The position on a beam, for beams from 0 to {@code count() - 1}. */
  public int position(int beam) {
    return lit[beam];
  }

  /** A beam's share of the payload's power. */
  public double power(int beam) {
    return settings.power(beam);
  }

  /** A beam's colour, from 0, or {@link #ANY_COLOUR}. */
  public int colour(int beam) {
    return settings.colour(beam);
  }

  /**
   * Gives a lit beam its own share of the payload's power. The shares must add up to no more than 1
   * by the end of the choice.
   */
  public void setPower(int beam, double power) {
    settings.setPower(Objects.checkIndex(beam, count), power);
  }

  /** Whether any beam has been given a power of its own. */
  public boolean hasOwnPowers() {
    return settings.hasOwnPowers();
  }

  /** Throws {@link BadInputException} if the beams together have more than the payload's power. */
  public void requireWithinPower() {
    settings.requireWithinPower(count);
  }

  /** Whether {@link #light} would accept the position. */
  public boolean canLight(int position) {
    return objection(position) == null;
  }

  /**
   * Lights a position, or throws {@link BadInputException} naming the broken constraint. Under
   * {@code avoid_interference}, one that would do more harm than good stays dark.
   */
  public void light(int position) {
    requireLightable(position);
    take(position, positions.equalPower(), ANY_COLOUR);
  }

  /** The same, with a share of the payload's power, and a colour from 0 or {@link #ANY_COLOUR}. */
  public void light(int position, double power, int colour) {
    requireLightable(position);
    settings.require(power, colour);
    if (take(position, power, colour)) {
      settings.setPower(count - 1, power);
    }
  }

  private void requireLightable(int position) {
    String objection = objection(position);
    if (objection != null) {
      throw new BadInputException(
          "scheduler "
              + scheduler
              + " lit position index "
              + position
              + " of "
              + scores.length
              + ", but "
              + objection
              + ". Ask Slot.canLight first.");
    }
  }

  /**
   * Fills the free beams with the highest-scoring positions that may be lit. Ties go to the lower
   * number; a score of NaN or negative infinity keeps a position dark. O(M·b) at worst.
   */
  public void lightHighest(IntToDoubleFunction score) {
    if (overlapping) {
      takeAndScoreAgain(score);
      return;
    }
    score(score);
    if (isUnconstrained()) {
      takeHighest(scores);
    } else {
      takeOneByOne();
    }
  }

  /** The same for scores that are at hand, and negative infinity for all unavailable positions. */
  void lightHighest(double[] ready) {
    if (isUnconstrained()) {
      takeHighest(ready);
    } else {
      lightHighest(m -> ready[m]);
    }
  }

  private boolean isUnconstrained() {
    return independent && count == 0;
  }

  private void takeHighest(double[] given) {
    count = ranking.highest(given, lit);
    for (int beam = 0; beam < count; beam++) {
      isLit[lit[beam]] = true;
    }
  }

  private void takeOneByOne() {
    boolean found = true;
    while (found && count < lit.length) {
      found = takeBest();
    }
  }

  private void takeAndScoreAgain(IntToDoubleFunction score) {
    boolean found = true;
    while (found && count < lit.length) {
      score(score);
      int before = count;
      while (found && count == before) {
        found = takeBest();
      }
    }
  }

  private void score(IntToDoubleFunction score) {
    double[] into = scores;
    for (int m = 0; m < into.length; m++) {
      into[m] =
          positions.available(m) && (gate == null || gate.wants(m))
              ? score.applyAsDouble(m)
              : Double.NEGATIVE_INFINITY;
    }
  }

  private boolean takeBest() {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int m = 0; m < scores.length; m++) {
      if (scores[m] > highest && canLight(m)) {
        best = m;
        highest = scores[m];
      }
    }
    if (best >= 0 && !take(best, positions.equalPower(), ANY_COLOUR)) {
      scores[best] = Double.NEGATIVE_INFINITY;
    }
    return best >= 0;
  }

  private boolean take(int position, double power, int wanted) {
    int colour = gate == null ? wanted : gate.admit(position, power, wanted);
    if (colour == SlotGate.REFUSED) {
      return false;
    }
    settings.setColour(count, colour);
    isLit[position] = true;
    lit[count++] = position;
    return true;
  }

  private @Nullable String objection(int position) {
    if (position < 0 || position >= isLit.length) {
      return "no such position exists";
    }
    if (isLit[position]) {
      return "a slot's positions must be distinct";
    }
    if (count == lit.length) {
      return "a slot lights at most payload.beams positions";
    }
    if (!positions.available(position)) {
      return "that position is not available";
    }
    for (int i = 0; separated && i < count; i++) {
      if (positions.tooClose(position, lit[i])) {
        return "it is within scheduler.min_separation of another lit position";
      }
    }
    return null;
  }
}
