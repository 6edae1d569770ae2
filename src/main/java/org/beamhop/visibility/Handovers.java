package org.beamhop.visibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Turns one user's views, which may overlap, into stays, which do not. */
final class Handovers {
  /** Rivals are compared over this much time at once, so that an early handover saves the rest. */
  private static final long BLOCK_NS = 30_000_000_000L;

  private static final long MIN_STEP_NS = 10_000_000_000L;
  private static final Comparator<ViewSpan> BY_RISE = Comparator.comparingLong(ViewSpan::fromNs);

  private final HandoverPolicy policy;
  private final double sinHysteresis;
  private final long endNs;

  Handovers(HandoverPolicy policy, double hysteresisDeg, long endNs) {
    this.policy = policy;
    this.sinHysteresis = Math.sin(Math.toRadians(Math.min(90, hysteresisDeg)));
    this.endNs = endNs;
  }

  /**
   * Adds the user's stays from a time on, in order. Sorts the views.
   *
   * @param serving the satellite that has the user at that time, or -1
   */
  void attach(int user, List<ViewSpan> views, long fromNs, int serving, List<Stay> stays) {
    views.sort(BY_RISE);
    RisingViews queue = new RisingViews(views);
    long now = queue.firstCoveredFrom(fromNs);
    while (now < endNs) {
      List<ViewSpan> inView = queue.during(now, now + 1);
      ViewSpan chosen = choose(inView, now);
      for (ViewSpan view : inView) {
        chosen = now == fromNs && view.satellite() == serving ? view : chosen;
      }
      long until =
          policy == HandoverPolicy.HIGHEST_ELEVATION && views.size() > 1
              ? overtaken(chosen, queue, now)
              : chosen.untilNs();
      stays.add(new Stay(user, chosen.satellite(), now, until));
      now = queue.firstCoveredFrom(until);
    }
  }

  private ViewSpan choose(List<ViewSpan> inView, long now) {
    if (inView.size() == 1) {
      return inView.get(0);
    }
    if (policy == HandoverPolicy.HIGHEST_ELEVATION) {
      return best(inView, view -> view.sinElevation(now));
    }
    return best(inView, view -> (double) view.viewpoint().foreseenSetting(view, now, endNs));
  }

  /** The view with the highest score; of equals, the satellite listed first. */
  private static ViewSpan best(List<ViewSpan> views, ToDoubleFunction<ViewSpan> score) {
    ViewSpan best = views.get(0);
    double top = Double.NEGATIVE_INFINITY;
    for (ViewSpan view : views) {
      double value = score.applyAsDouble(view);
      if (value > top || (value == top && view.satellite() < best.satellite())) {
        best = view;
        top = value;
      }
    }
    return best;
  }

  /** When a rival first stands higher by more than the hysteresis, or else the view ends. */
  private long overtaken(ViewSpan current, RisingViews queue, long now) {
    long end = current.untilNs();
    for (long from = now + 1; from < end; from += BLOCK_NS) {
      long blockEnd = Math.min(end, from + BLOCK_NS);
      for (ViewSpan rival : queue.during(from, blockEnd)) {
        long first = Math.max(from, rival.fromNs());
        long last = Math.min(Math.min(end, blockEnd), rival.untilNs()) - 1;
        if (rival.satellite() != current.satellite() && first <= last) {
          end = Math.min(end, lead(rival, current).firstPositive(first, last));
        }
      }
    }
    return end;
  }

  /** The sine of the rival's lead in elevation, less the sine of the hysteresis. */
  private SmoothCurve lead(ViewSpan rival, ViewSpan current) {
    return new SmoothCurve(
        timeNs -> {
          double a = rival.sinElevation(timeNs);
          double b = current.sinElevation(timeNs);
          return a * Math.sqrt(1 - b * b) - b * Math.sqrt(1 - a * a) - sinHysteresis;
        },
        rival.viewpoint().maxElevationRate(rival.ephemeris())
            + rival.viewpoint().maxElevationRate(current.ephemeris()),
        MIN_STEP_NS);
  }

  /** Views in order of rise, asked about at times that never go back. */
  private static final class RisingViews {
    private final List<ViewSpan> views;
    private final List<ViewSpan> risen = new ArrayList<>();
    private int next;

    RisingViews(List<ViewSpan> views) {
      this.views = views;
    }

    /** The first covered moment at or after a time. */
    long firstCoveredFrom(long timeNs) {
      moveTo(timeNs);
      if (!risen.isEmpty()) {
        return timeNs;
      }
      return next < views.size() ? views.get(next).fromNs() : SmoothCurve.NEVER;
    }

    /** The views that overlap a half-open span. */
    List<ViewSpan> during(long fromNs, long untilNs) {
      moveTo(fromNs);
      List<ViewSpan> found = new ArrayList<>(risen);
      for (int i = next; i < views.size() && views.get(i).fromNs() < untilNs; i++) {
        found.add(views.get(i));
      }
      return found;
    }

    private void moveTo(long timeNs) {
      while (next < views.size() && views.get(next).fromNs() <= timeNs) {
        risen.add(views.get(next++));
      }
      risen.removeIf(view -> view.untilNs() <= timeNs);
    }
  }
}
