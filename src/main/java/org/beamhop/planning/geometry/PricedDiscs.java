package org.beamhop.planning.geometry;

import java.util.Arrays;

/**
 * The Lagrangian function of a set cover, and its slope, at one set of prices after another.
 *
 * <p>Only discs that collect more than 1 count. One that falls short by d for each of its users is
 * not looked at again until the largest price rises of the rounds since then add up to d.
 */
final class PricedDiscs {
  /** A disc is looked at this much early, in price: room for rounding. */
  private static final double MARGIN = 1e-9;

  /** A short loop costs more to set up than to run, so prices are added four at a time. */
  private static final int BLOCK = 4;

  private final int[][] users;

  /** By disc: its users, made up to whole blocks with a user past the last, whose price is 0. */
  private final int[][] padded;

  private final double[] lastPrice;
  private final int[] slope;

  /** By disc: 1 if it collected more than 1 at the latest prices, and otherwise 0. */
  private final int[] overpaid;

  /** By disc: the inflation up to which it cannot collect more than 1. */
  private final double[] safeUntil;

  /** By disc: 1 over the number of its users. */
  private final double[] perUser;

  private final int[] due;
  private final double[] shortfall;

  /** The sum, over the rounds, of the largest rise in any price. */
  private double inflation;

  PricedDiscs(Discs discs) {
    users = discs.users;
    padded = new int[users.length][];
    perUser = new double[users.length];
    for (int disc = 0; disc < users.length; disc++) {
      int size = users[disc].length;
      perUser[disc] = 1.0 / size;
      padded[disc] = Arrays.copyOf(users[disc], (size + BLOCK - 1) / BLOCK * BLOCK);
      Arrays.fill(padded[disc], size, padded[disc].length, discs.holding.length);
    }
    lastPrice = new double[discs.holding.length + 1];
    slope = new int[discs.holding.length];
    overpaid = new int[users.length];
    shortfall = new double[users.length];
    safeUntil = new double[users.length];
    due = new int[users.length];
    Arrays.fill(slope, 1);
    Arrays.fill(safeUntil, -1);
  }

  /** The sum of the prices, less what each disc collects beyond 1. */
  double evaluate(double[] price) {
    double value = 0;
    double rise = 0;
    for (int user = 0; user < price.length; user++) {
      value += price[user];
      if (price[user] - lastPrice[user] > rise) {
        rise = price[user] - lastPrice[user];
      }
      lastPrice[user] = price[user];
    }
    inflation += rise;
    return lessExcess(value, listDue());
  }

  /** How the latest value rises with a user's price. */
  int slope(int user) {
    return slope[user];
  }

  private int listDue() {
    int count = 0;
    for (int disc = 0; disc < due.length; disc++) {
      due[count] = disc;
      count += signBit(safeUntil[disc] - inflation);
    }
    for (int i = 0; i < count; i++) {
      shortfall[i] = 1 - collected(padded[due[i]]);
    }
    return count;
  }

  private double collected(int[] row) {
    double sum = 0;
    for (int at = 0; at < row.length; at += BLOCK) {
      sum += lastPrice[row[at]];
      sum += lastPrice[row[at + 1]];
      sum += lastPrice[row[at + 2]];
      sum += lastPrice[row[at + 3]];
    }
    return sum;
  }

  /** Takes off what the due discs collect beyond 1, and brings the slope up to date. */
  private double lessExcess(double prices, int count) {
    double value = prices;
    int changed = 0;
    for (int i = 0; i < count; i++) {
      int disc = due[i];
      safeUntil[disc] = inflation + shortfall[i] * perUser[disc] - MARGIN;
      int over = signBit(shortfall[i]);
      value += over * shortfall[i];
      due[changed] = disc;
      changed += over ^ overpaid[disc];
      overpaid[disc] = over;
    }
    for (int i = 0; i < changed; i++) {
      int step = 1 - 2 * overpaid[due[i]];
      for (int user : users[due[i]]) {
        slope[user] += step;
      }
    }
    return value;
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
