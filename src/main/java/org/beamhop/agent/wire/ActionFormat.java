package org.beamhop.agent.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.beamhop.agent.Choice;
import org.beamhop.error.BadInputException;
import org.beamhop.scheduling.Positions;

/** Turns a satellite's action record into a {@link Choice}, and back. */
final class ActionFormat {
  /** This score, and any below it, keeps a position dark. */
  private static final double DARK = -1;

  final Layout layout = new Layout();
  private final PositionRows rows;
  private final boolean byScore;
  private final int entries;
  private final int choiceAt;
  private final int powerAt;

  ActionFormat(ServerOptions options, PositionRows rows, int beams) {
    this.rows = rows;
    byScore = options.scores();
    entries = byScore ? rows.count() : beams;
    choiceAt =
        byScore
            ? layout.add("scores", Layout.NumberType.FLOAT64, DARK, 1, entries)
            : layout.add("positions", Layout.NumberType.INT64, 0, rows.count(), entries);
    powerAt = options.power() ? layout.add("power", Layout.NumberType.FLOAT64, 0, 1, entries) : -1;
  }

  /**
   * The choice in the record that starts at an offset.
   *
   * @param inRow the position in each row, or -1
   */
  Choice read(ByteBuffer data, int at, Positions plan, int[] inRow) {
    return byScore ? readScores(data, at, plan) : readPositions(data, at, inRow);
  }

  private Choice readScores(ByteBuffer data, int at, Positions plan) {
    double[] scores = new double[plan.count()];
    for (int m = 0; m < scores.length; m++) {
      double score = data.getDouble(at + choiceAt + Double.BYTES * rows.row(plan, m));
      if (Double.isNaN(score)) {
        throw new BadInputException(
            "the action's score in row "
                + rows.row(plan, m)
                + " is NaN. Give a number from -1 to 1.");
      }
      scores[m] = score > DARK ? score : Double.NEGATIVE_INFINITY;
    }
    return withPowers(Choice.byScore(scores), data, at, scores.length, m -> rows.row(plan, m));
  }

  private Choice readPositions(ByteBuffer data, int at, int[] inRow) {
    int[] positions = new int[entries];
    int[] beams = new int[entries];
    int count = 0;
    for (int beam = 0; beam < entries; beam++) {
      long row = data.getLong(at + choiceAt + Long.BYTES * beam);
      if (row < 0 || row > rows.count()) {
        throw new BadInputException(
            "the action names position "
                + row
                + ". Give 0 to "
                + (rows.count() - 1)
                + ", or "
                + rows.count()
                + " to leave a beam dark.");
      }
      if (row < rows.count()) {
        beams[count] = beam;
        positions[count++] = inRow[(int) row];
      }
    }
    return withPowers(
        Choice.of(Arrays.copyOf(positions, count)), data, at, count, nth -> beams[nth]);
  }

  private Choice withPowers(
      Choice choice, ByteBuffer data, int at, int count, IntUnaryOperator entry) {
    if (powerAt < 0) {
      return choice;
    }
    double[] shares = new double[count];
    Arrays.setAll(
        shares, nth -> data.getDouble(at + powerAt + Double.BYTES * entry.applyAsInt(nth)));
    return choice.withPowers(shares);
  }

  /** Writes a choice of positions into a record that is all zeros. */
  void write(Choice choice, Positions plan, ByteBuffer data, int at) {
    for (int entry = 0; entry < entries; entry++) {
      if (byScore) {
        data.putDouble(at + choiceAt + Double.BYTES * entry, DARK);
      } else {
        data.putLong(at + choiceAt + Long.BYTES * entry, rows.count());
      }
    }
    int[] positions = choice.positions();

    for (int beam = 0; beam < positions.length; beam++) {
      int row = rows.row(plan, positions[beam]);
      if (byScore) {
        data.putDouble(at + choiceAt + Double.BYTES * row, 1 - (double) beam / positions.length);
      } else {
        data.putLong(at + choiceAt + Long.BYTES * beam, row);
      }
    }
  }
}
