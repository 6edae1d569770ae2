package org.beamhop.engine;

/** Moves users in and out of coverage and of positions, and accounts for the time between. */
final class Seating {
  private final Context context;

  /** Holds the packets of covered users who have no position. It is never lit. */
  final Queues.Queue unserved;

  Seating(Context context) {
    this.context = context;
    unserved = context.queues().open();
  }

  /** Brings a user into coverage, or hands them over to the satellite. */
  void attach(User user, Satellite to) {
    long now = context.now();
    if (user.satellite == null) {
      enter(user);
      tell(user, Observer.Change.ENTER, to);
    } else {
      detach(user, user.satellite);
      user.readyNs = now + context.rules().handoverNs();
      user.handovers += now >= context.rules().warmupNs() ? 1 : 0;
      context.count(Total.HANDOVERS, 1);
      tell(user, Observer.Change.HANDOVER, to);
    }
    user.satellite = to;
    to.attached.set(user.index);
  }

  private void enter(User user) {
    long now = context.now();
    if (user.leftNs != User.NO_TIME) {
      context.count(Total.COVERAGE_GAPS, 1);
      context.count(Total.COVERAGE_GAP_NS, (double) context.measuredSince(user.leftNs));
    }
    user.readyNs = now;
    user.coveredSinceNs = now;
    user.unservedSinceNs = now;
    user.hadService = false;
    context.timeline().inView.add(now, 1);
    context.timeline().offeredRate.add(now, user.rate);
    context.queues().move(user, unserved);
  }

  /** Ends a user's coverage, because the satellite or the run has gone. */
  void release(User user, Satellite from, Fate fate) {
    long now = context.now();
    detach(user, from);
    context.staleness().lost(user.rate, context.measuredSince(user.unservedSinceNs));
    context.queues().remove(user, fate);
    context.timeline().inView.add(now, -1);
    context.timeline().offeredRate.add(now, -user.rate);
    user.coveredNs += context.measuredSince(user.coveredSinceNs);
    user.leftNs = now;
    user.satellite = null;
    if (fate == Fate.LEFT_COVERAGE) {
      tell(user, Observer.Change.LEAVE, from);
    }
  }

  private void detach(User user, Satellite from) {
    unseat(user);
    endStranding(user, from);
    from.attached.clear(user.index);
  }

  /** Makes a user a member of a position, whether or not they are in another. */
  void seat(User user, Cell cell, Satellite satellite) {
    long now = context.now();
    if (user.cell != null) {
      user.cell.remove(user);
    } else {
      context
          .staleness()
          .delayed(user.rate, context.measuredSince(user.unservedSinceNs), user.hadService);
      cell.gathered += user.rate * context.measuredSince(user.unservedSinceNs) * 1e-9;
      // Whoever comes back from a spell without a position starts a fresh turn.
      if (!user.hadService || user.unservedSinceNs < now) {
        user.lastLitNs = now;
        user.visitStartNs = now;
      }
      if (endStranding(user, satellite)) {
        tell(user, Observer.Change.RECOVERED, satellite);
      }
    }
    cell.add(user, now);
    context.queues().move(user, cell.queue);
  }

  /** Takes a user out of their position, if they have one. */
  void unseat(User user) {
    if (user.cell != null) {
      user.cell.remove(user);
      user.unservedSinceNs = context.now();
      user.hadService = true;
      context.queues().move(user, unserved);
    }
  }

  /** Marks a user whom no position covers. */
  void strand(User user, Satellite satellite) {
    unseat(user);
    if (user.strandedSinceNs == User.NO_TIME) {
      user.strandedSinceNs = context.now();
      satellite.stranded++;
      context.timeline().stranded.add(context.now(), 1);
      context.count(Total.STRANDINGS, 1);
      tell(user, Observer.Change.STRANDED, satellite);
    }
  }

  private boolean endStranding(User user, Satellite satellite) {
    if (user.strandedSinceNs == User.NO_TIME) {
      return false;
    }
    user.strandedNs += context.measuredSince(user.strandedSinceNs);
    user.strandedSinceNs = User.NO_TIME;
    satellite.stranded--;
    context.timeline().stranded.add(context.now(), -1);
    return true;
  }

  private void tell(User user, Observer.Change change, Satellite satellite) {
    context.observer().user(context.now(), user.index, change, satellite.index);
  }
}
