package org.beamhop.planning.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.ints.IntList;
import org.beamhop.planning.ints.Signatures;

/**
 * Lists every set of users that fits one disc and is part of no larger such set. A minimum cover
 * needs no others.
 *
 * <p>Any disc can slide until a user, the pivot, is on its edge. As the disc rolls around the
 * pivot, neighbours enter and leave; it is fullest just after an entry that a departure follows.
 */
public final class MaximalDiscs {
  /** An event is its angle, then the neighbour's rank, then a bit that is set for a departure. */
  private static final int ANGLE_SHIFT = 19;

  /** Slack and rounding let a disc hold users up to this far beyond its diameter from its pivot. */
  private static final double FRINGE = 100 * Circle.SLACK;

  /** Clustered users can put all events in one sector, which takes quadratic time. */
  private static final int MOST_DEALT_EVENTS = 200;

  /** A disc with the pivot and a user who has just entered on its edge, and the next to leave. */
  private record Peak(double x, double y, int size, int pivot, int entered, int leaving) {}

  private final PlanningProblem problem;
  private final double radius;
  private final double squaredReach;
  private final int[][] neighbours;

  /** By pivot: the x and y of one neighbour after another. */
  private final double[][] neighbourPlaces;

  /** By pivot: the signature of the users just too far away to be its neighbours. */
  private final long[] fringe;

  private final int[] scratch;
  private final List<Peak> peaks = new ArrayList<>();

  private MaximalDiscs(PlanningProblem problem, double radius) {
    this.problem = problem;
    this.radius = radius;
    squaredReach = (radius + Circle.SLACK) * (radius + Circle.SLACK);
    neighbours = new int[problem.size()][];
    neighbourPlaces = new double[problem.size()][];
    fringe = new long[problem.size()];
    scratch = new int[problem.size()];
  }

  /** The sets for r_max, with enough slack to take in any circle that {@link Circle#fits}. */
  public static List<int[]> of(PlanningProblem problem) {
    return of(problem, problem.maxRadius() + 2 * Circle.SLACK);
  }

  /** The sets for a radius. The cost is set by {@link #pairsAtMost}, which callers ask first. */
  public static List<int[]> of(PlanningProblem problem, double radius) {
    MaximalDiscs discs = new MaximalDiscs(problem, radius);
    KdTree tree = KdTree.of(problem);
    IntList found = new IntList();
    for (int pivot = 0; pivot < problem.size(); pivot++) {
      tree.within(problem.x(pivot), problem.y(pivot), 2 * radius + FRINGE, found);
      discs.noteNeighbours(pivot, found);
      discs.rollAround(pivot);
    }
    return discs.undominated();
  }

  /** Whether the pairs of users who could share a position are no more than a limit. */
  public static boolean pairsAtMost(PlanningProblem problem, long limit) {
    if ((long) problem.size() * (problem.size() - 1) / 2 <= limit) {
      return true;
    }
    KdTree tree = KdTree.of(problem);
    IntList found = new IntList();
    long pairs = 0;
    for (int user = 0; user < problem.size() && pairs <= limit; user++) {
      tree.remove(user);
      tree.within(problem.x(user), problem.y(user), 2 * problem.maxRadius(), found);
      pairs += found.size();
    }
    return pairs <= limit;
  }

  private void noteNeighbours(int pivot, IntList found) {
    int count = 0;
    for (int i = 0; i < found.size(); i++) {
      int user = found.get(i);
      if (Circle.squaredDistance(
              problem.x(user), problem.y(user), problem.x(pivot), problem.y(pivot))
          <= (2 * radius) * (2 * radius)) {
        scratch[count++] = user;
      } else {
        fringe[pivot] |= Signatures.of(user);
      }
    }
    neighbours[pivot] = Arrays.copyOf(scratch, count);
    double[] places = new double[2 * count];
    for (int i = 0; i < count; i++) {
      places[2 * i] = problem.x(scratch[i]);
      places[2 * i + 1] = problem.y(scratch[i]);
    }
    neighbourPlaces[pivot] = places;
  }

  private void rollAround(int pivot) {
    int[] near = neighbours[pivot];
    long[] events = new long[2 * near.length];
    double[] entryX = new double[near.length];
    double[] entryY = new double[near.length];
    int count = 0;
    int inside = 0;
    for (int i = 0; i < near.length; i++) {
      double dx = problem.x(near[i]) - problem.x(pivot);
      double dy = problem.y(near[i]) - problem.y(pivot);
      double squared = dx * dx + dy * dy;
      if (squared < Welzl.EPSILON * Welzl.EPSILON) {
        inside++;
        continue;
      }
      double aside = Math.sqrt(Math.max(0, radius * radius / squared - 0.25));
      entryX[i] = dx / 2 + aside * dy;
      entryY[i] = dy / 2 - aside * dx;
      long entry = (angle(entryX[i], entryY[i]) << ANGLE_SHIFT) + 2L * i;
      long departure = (angle(dx - entryX[i], dy - entryY[i]) << ANGLE_SHIFT) + 2L * i + 1;
      inside += departure < entry ? 1 : 0;
      events[count++] = entry;
      events[count++] = departure;
    }
    if (count == 0) {
      peaks.add(new Peak(problem.x(pivot), problem.y(pivot), inside, pivot, pivot, pivot));
    }
    sort(events, count);
    for (int e = 0; e < count; e++) {
      long next = events[e + 1 < count ? e + 1 : 0];
      inside += 1 - 2 * departs(events[e]);
      if (departs(next) > departs(events[e])) {
        int i = rank(events[e]);
        double x = problem.x(pivot) + entryX[i];
        double y = problem.y(pivot) + entryY[i];
        peaks.add(new Peak(x, y, inside, pivot, near[i], near[rank(next)]));
      }
    }
  }

  /** Deals the events into as many sectors, which leaves little for an insertion sort to do. */
  private static void sort(long[] events, int count) {
    if (count > MOST_DEALT_EVENTS) {
      Arrays.sort(events, 0, count);
      return;
    }
    int[] next = new int[count + 2];
    for (int e = 0; e < count; e++) {
      next[sector(events[e], count) + 1]++;
    }
    for (int sector = 0; sector < count; sector++) {
      next[sector + 1] += next[sector];
    }
    for (long event : Arrays.copyOf(events, count)) {
      events[next[sector(event, count)]++] = event;
    }
    for (int e = 1; e < count; e++) {
      long event = events[e];
      int at = e;
      for (; at > 0 && events[at - 1] > event; at--) {
        events[at] = events[at - 1];
      }
      events[at] = event;
    }
  }

  private static int sector(long event, int sectors) {
    return (int) (((event >> 32) * sectors) >> 30);
  }

  /** 1 for a departure, and 0 for an entry. */
  private static int departs(long event) {
    return (int) event & 1;
  }

  private static int rank(long event) {
    return (int) (event & ((1 << ANGLE_SHIFT) - 1)) / 2;
  }

  /** A 43-bit number that rises with the angle of a direction, without trigonometry. */
  private static long angle(double x, double y) {
    double slope = x / (Math.abs(x) + Math.abs(y));
    // 1 - slope above the axis, and 3 + slope below it.
    int below = y >= 0 ? 0 : 2;
    return (long) ((1 + below + (below - 1) * slope) * 0x1p41);
  }

  private List<int[]> undominated() {
    List<int[]> sets = new ArrayList<>();
    Peak[] kept = new Peak[peaks.size()];
    long[] mayHold = new long[peaks.size()];
    IntList[] holding = IntList.array(problem.size());
    for (Peak peak : largestFirst()) {
      int[] members = members(peak);
      long signature = Signatures.of(members);
      IntList rivals = holding[peak.pivot()];
      boolean dominated = false;
      for (int i = 0; i < rivals.size() && !dominated; i++) {
        int rival = rivals.get(i);
        dominated =
            Signatures.mayContain(mayHold[rival], signature)
                && holds(kept[rival], peak.entered())
                && holds(kept[rival], peak.leaving())
                && holdsAll(kept[rival], members);
      }
      if (!dominated) {
        for (int user : members) {
          holding[user].add(sets.size());
        }
        kept[sets.size()] = peak;
        mayHold[sets.size()] = signature | fringe[peak.pivot()];
        sets.add(members);
      }
    }
    return sets;
  }

  /** A counting sort, which keeps the order of equals. */
  private Peak[] largestFirst() {
    int[] next = new int[problem.size() + 2];
    for (Peak peak : peaks) {
      next[peak.size()]++;
    }
    for (int size = problem.size(); size >= 0; size--) {
      next[size] += next[size + 1];
    }
    Peak[] sorted = new Peak[peaks.size()];
    for (Peak peak : peaks) {
      sorted[next[peak.size() + 1]++] = peak;
    }
    return sorted;
  }

  private int[] members(Peak peak) {
    int[] near = neighbours[peak.pivot()];
    double[] places = neighbourPlaces[peak.pivot()];
    int count = 0;
    for (int i = 0; i < near.length; i++) {
      scratch[count] = near[i];
      double squared = Circle.squaredDistance(places[2 * i], places[2 * i + 1], peak.x(), peak.y());
      // The sign bit, as a branch would be mispredicted.
      count += (int) (~Double.doubleToRawLongBits(squaredReach - squared) >>> 63);
    }
    return Arrays.copyOf(scratch, count);
  }

  private boolean holdsAll(Peak disc, int[] users) {
    for (int user : users) {
      if (!holds(disc, user)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Peak disc, int user) {
    return Circle.squaredDistance(problem.x(user), problem.y(user), disc.x(), disc.y())
        <= squaredReach;
  }
}
