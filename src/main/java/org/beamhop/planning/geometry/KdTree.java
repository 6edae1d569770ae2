package org.beamhop.planning.geometry;

import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.ints.IntList;

/**
 * A balanced k-d tree over points, from which points can be removed. Node 1 is the root, node n has
 * children 2n and 2n + 1, and each node owns a range of slots.
 */
public final class KdTree {
  private static final int LEAF_SIZE = 16;

  /** The depth of every leaf; the root has depth 0. */
  public final int depth;

  /** By slot: the point's index and coordinates. */
  public final int[] points;

  public final double[] xs;
  public final double[] ys;

  /** By node: its first slot, and the one after its last. */
  public final int[] from;

  public final int[] to;

  private final double[] boxes;
  private final int[] counts;
  private final int[] leafOf;
  private final boolean[] removed;

  public KdTree(double[] x, double[] y) {
    int levels = 0;
    while (x.length > (long) LEAF_SIZE << levels) {
      levels++;
    }
    depth = levels;
    xs = x.clone();
    ys = y.clone();
    points = new int[x.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = i;
    }
    from = new int[2 << depth];
    to = new int[2 << depth];
    counts = new int[2 << depth];
    boxes = new double[8 << depth];
    leafOf = new int[x.length];
    removed = new boolean[x.length];
    build(1, 0, x.length);
  }

  public boolean isLeaf(int node) {
    return node >= 1 << depth;
  }

  /** How many of a node's points have not been removed. */
  public int count(int node) {
    return counts[node];
  }

  public boolean has(int point) {
    return !removed[point];
  }

  public void remove(int point) {
    removed[point] = true;
    for (int node = leafOf[point]; node > 0; node /= 2) {
      counts[node]--;
    }
  }

  /** The squared distance from a place to a node's bounding box. */
  public double squaredGap(int node, double x, double y) {
    double dx = gap(boxes[4 * node], boxes[4 * node + 1], x);
    double dy = gap(boxes[4 * node + 2], boxes[4 * node + 3], y);
    return dx * dx + dy * dy;
  }

  /** Replaces the list's content with the remaining points within a distance of a place. */
  public void within(double x, double y, double distance, IntList found) {
    found.clear();
    collect(1, x, y, distance * distance, found);
  }

  private void collect(int node, double x, double y, double squared, IntList found) {
    if (counts[node] == 0 || squaredGap(node, x, y) > squared) {
      return;
    }
    if (!isLeaf(node)) {
      collect(2 * node, x, y, squared, found);
      collect(2 * node + 1, x, y, squared, found);
      return;
    }
    for (int slot = from[node]; slot < to[node]; slot++) {
      boolean near = Circle.squaredDistance(xs[slot], ys[slot], x, y) <= squared;
      found.addIf(has(points[slot]) && near, points[slot]);
    }
  }

  private static double gap(double low, double high, double value) {
    return value < low ? low - value : value > high ? value - high : 0;
  }

  private void build(int node, int first, int end) {
    from[node] = first;
    to[node] = end;
    counts[node] = end - first;
    double width = span(xs, first, end, 4 * node);
    double height = span(ys, first, end, 4 * node + 2);
    if (isLeaf(node)) {
      for (int slot = first; slot < end; slot++) {
        leafOf[points[slot]] = node;
      }
      return;
    }
    int middle = (first + end) >>> 1;
    select(width >= height ? xs : ys, first, end - 1, middle);
    build(2 * node, first, middle);
    build(2 * node + 1, middle, end);
  }

  private double span(double[] values, int first, int end, int boxIndex) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int slot = first; slot < end; slot++) {
      low = values[slot] < low ? values[slot] : low;
      high = values[slot] > high ? values[slot] : high;
    }
    boxes[boxIndex] = low;
    boxes[boxIndex + 1] = high;
    return high - low;
  }

  /** Hoare's selection, with a scrambled pivot so that ordered input is no slower. */
  private void select(double[] keys, int first, int last, int rank) {
    int low = first;
    int high = last;
    long scramble = rank;
    while (low < high) {
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      double pivot = keys[low + (int) (scramble >>> 33) % (high - low + 1)];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int point = points[i];
    points[i] = points[j];
    points[j] = point;
    double x = xs[i];
    xs[i] = xs[j];
    xs[j] = x;
    double y = ys[i];
    ys[i] = ys[j];
    ys[j] = y;
  }

  /** A tree over a problem's users. */
  public static KdTree of(PlanningProblem problem) {
    return new KdTree(
        ProblemMaths.each(problem, problem::x), ProblemMaths.each(problem, problem::y));
  }
}
