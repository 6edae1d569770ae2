package org.beamhop.engine.measure;

import org.jspecify.annotations.Nullable;

/**
 * Charges one user's packets to the account that they are with, by reading their counts at each
 * change.
 */
public final class Meter {
  private final UserCounts user;
  private final long warmupNs;
  private final Account last = new Account();
  private @Nullable Account account;

  public Meter(UserCounts user, long warmupNs, long nowNs) {
    this.user = user;
    this.warmupNs = warmupNs;
    read(nowNs);
  }

  /**
   * Settles with the present account and goes on to another, or to none. What came before the first
   * is charged to the first.
   */
  public void switchTo(@Nullable Account next, long nowNs) {
    Account payer = account;
    if (payer != null) {
      payer.userNs += Math.max(warmupNs, nowNs) - last.userNs;
      payer.offeredBits += user.offeredBits() - last.offeredBits;
      payer.deliveredBits += user.deliveredBits - last.deliveredBits;
      payer.delivered += user.delivered - last.delivered;
      payer.waitSumNs += user.waitSumNs - last.waitSumNs;
      read(nowNs);
    }
    account = next;
  }

  private void read(long nowNs) {
    last.userNs = Math.max(warmupNs, nowNs);
    last.offeredBits = user.offeredBits();
    last.deliveredBits = user.deliveredBits;
    last.delivered = user.delivered;
    last.waitSumNs = user.waitSumNs;
  }
}
