package org.beamhop.visibility;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Joins one satellite's views into passes. Views come in batches, one span of time after another.
 */
final class PassLog {
  private final String satellite;
  private final Instant origin;
  private final List<GrowingPass> found = new ArrayList<>();

  PassLog(String satellite, Instant origin) {
    this.satellite = satellite;
    this.origin = origin;
  }

  /** Adds all views of a span that follows the spans added before. Sorts them. */
  void add(List<ViewSpan> views) {
    views.sort(Comparator.comparingLong(ViewSpan::fromNs));
    int first = 0;
    while (first < views.size()) {
      long fromNs = views.get(first).fromNs();
      long untilNs = fromNs;
      int end = first;
      while (end < views.size() && views.get(end).fromNs() <= untilNs) {
        untilNs = Math.max(untilNs, views.get(end++).untilNs());
      }
      if (found.isEmpty() || found.get(found.size() - 1).untilNs < fromNs) {
        found.add(new GrowingPass(fromNs));
      }
      found.get(found.size() - 1).add(views.subList(first, end));
      first = end;
    }
  }

  /** When the first pass starts, or {@link SmoothCurve#NEVER}. */
  long firstStartNs() {
    return found.isEmpty() ? SmoothCurve.NEVER : found.get(0).fromNs;
  }

  /** Whether the first pass is still going on where the views so far end. */
  boolean firstReaches(long timeNs) {
    return found.get(0).untilNs >= timeNs;
  }

  List<Pass> passes() {
    List<Pass> passes = new ArrayList<>();
    for (GrowingPass pass : found) {
      passes.add(
          new Pass(
              satellite,
              origin.plusNanos(pass.fromNs),
              origin.plusNanos(pass.untilNs),
              origin.plusNanos(pass.peakFromNs + pass.peakLengthNs / 2),
              pass.peakUsers,
              Math.toDegrees(Math.asin(pass.sinElevation))));
    }
    return passes;
  }

  /** One pass so far. */
  private static final class GrowingPass {
    final long fromNs;
    long untilNs;
    double sinElevation;
    int peakUsers;
    long peakFromNs;
    long peakLengthNs;
    private int users;
    private long steadySinceNs;

    GrowingPass(long fromNs) {
      this.fromNs = fromNs;
      this.untilNs = fromNs;
    }

    /** Adds views, sorted by rise, that carry the pass on without a break. */
    void add(List<ViewSpan> views) {
      long[] sets = new long[views.size()];
      Arrays.setAll(sets, i -> views.get(i).untilNs());
      Arrays.sort(sets);
      int risen = 0;
      int set = 0;
      while (set < sets.length) {
        boolean rises = risen < sets.length && views.get(risen).fromNs() < sets[set];
        extend(rises ? views.get(risen).fromNs() : sets[set], risen - set);
        if (rises) {
          climb(views.get(risen++));
        } else {
          set++;
        }
      }
    }

    private void extend(long toNs, int covered) {
      if (toNs == untilNs) {
        return;
      }
      if (covered != users) {
        users = covered;
        steadySinceNs = untilNs;
      }
      untilNs = toNs;
      if (users > peakUsers || (users == peakUsers && toNs - steadySinceNs > peakLengthNs)) {
        peakUsers = users;
        peakFromNs = steadySinceNs;
        peakLengthNs = toNs - steadySinceNs;
      }
    }

    private void climb(ViewSpan view) {
      long lengthNs = view.untilNs() - view.fromNs();
      SmoothCurve height =
          new SmoothCurve(view::sinElevation, view.ephemeris().maxElevationRate(), lengthNs);
      long top = height.peak(view.fromNs(), view.untilNs(), sinElevation, 1);
      sinElevation = Math.max(sinElevation, height.at(top));
    }
  }
}
