package org.beamhop.agent;

import java.util.Arrays;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.JainIndex;
import org.beamhop.engine.measure.UserCounts;
import org.beamhop.engine.queue.BacklogAges;

/**
 * Charges what becomes of each user's packets, step by step, to the satellite that has the user.
 */
final class Ledger {
  /** What one step has brought a satellite. */
  static final class Charges {
    final JainIndex fairness = new JainIndex();
    double waitNs;
    long servedBits;
    long dropped;
  }

  // By user, as of the step before.
  private final int[] satellites;
  private final double[] waitsNs;
  private final long[] servedBits;
  private final long[] dropped;

  Ledger(int users) {
    satellites = new int[users];
    Arrays.fill(satellites, -1);
    waitsNs = new double[users];
    servedBits = new long[users];
    dropped = new long[users];
  }

  /** What has changed since the last call, by satellite. */
  Charges[] settle(Simulation simulation, BacklogAges ages, int satelliteCount) {
    Charges[] all = new Charges[satelliteCount];
    Arrays.setAll(all, satellite -> new Charges());
    for (int user = 0; user < satellites.length; user++) {
      int now = simulation.lastSatellite(user);
      if (now >= 0) {
        // After a handover, the step is still the old satellite's doing.
        charge(
            all[satellites[user] < 0 ? now : satellites[user]],
            user,
            simulation.counts(user),
            ages);
        satellites[user] = now;
      }
    }
    return all;
  }

  private void charge(Charges payer, int user, UserCounts counts, BacklogAges ages) {
    long queuedWaitsNs = ages.waitedNs(user);
    double waitNs = counts.endedWaitsNs() + queuedWaitsNs;
    payer.waitNs += waitNs - waitsNs[user];
    payer.servedBits += counts.deliveredBits() - servedBits[user];
    payer.dropped += counts.dropped() - dropped[user];
    payer.fairness.add(counts.waitForFairnessNs(ages.measured(user), queuedWaitsNs));
    waitsNs[user] = waitNs;
    servedBits[user] = counts.deliveredBits();
    dropped[user] = counts.dropped();
  }
}
