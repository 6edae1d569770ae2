package org.beamhop.visibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;

/**
 * The users, halved again and again by place. Windows are narrowed on the way down, so each user
 * meets only the satellites that come near it, and only while they are near.
 */
final class UserTree {
  private static final int LEAF_USERS = 16;
  private static final int PART_USERS = 500;

  /** About 30 km: a smaller group narrows no window further. */
  private static final double LEAF_RADIUS = 0.005;

  /** Receives a user and its windows, and returns whether to go on. */
  interface Visitor {
    boolean visit(int user, List<ApproachWindow> windows);
  }

  private record Node(UserCap cap, int from, int to, List<Node> halves) {}

  private final int[] order;
  private final Vec3[] directions;

  /** By user: how far their direction from the Earth's centre can get from where it starts. */
  private final double[] wander;

  private final Node root;

  /** Takes users who may move until a time. */
  UserTree(List<Track> users, long untilNs) {
    wander =
        users.stream()
            .mapToDouble(user -> Math.min(2, 1.01 * user.range(untilNs) / Earth.MEAN_RADIUS))
            .toArray();
    order = new int[users.size()];
    Arrays.setAll(order, i -> i);
    directions = users.stream().map(user -> user.start().unit()).toArray(Vec3[]::new);
    root =
        users.isEmpty()
            ? new Node(new UserCap(new Vec3(0, 0, 1), 0), 0, 0, List.of())
            : build(0, order.length);
  }

  /** The cap around all users. */
  UserCap cap() {
    return root.cap();
  }

  /** Visits each user that some window may concern; returns false if the visitor stopped it. */
  boolean visit(List<ApproachWindow> windows, Visitor visitor) {
    return visit(root, windows, visitor);
  }

  /** The same visit as several, of a few hundred users each at most, that threads can share out. */
  List<Predicate<Visitor>> parts(List<ApproachWindow> windows) {
    List<Predicate<Visitor>> parts = new ArrayList<>();
    split(root, windows, parts);
    return parts;
  }

  private void split(Node node, List<ApproachWindow> windows, List<Predicate<Visitor>> parts) {
    if (node.to() - node.from() <= PART_USERS || node.halves().isEmpty()) {
      parts.add(visitor -> visit(node, windows, visitor));
    } else {
      List<ApproachWindow> near = narrow(node, windows);
      node.halves().forEach(half -> split(half, near, parts));
    }
  }

  private static List<ApproachWindow> narrow(Node node, List<ApproachWindow> windows) {
    List<ApproachWindow> near = new ArrayList<>();
    for (ApproachWindow window : windows) {
      node.cap().narrow(window, near);
    }
    return near;
  }

  private boolean visit(Node node, List<ApproachWindow> windows, Visitor visitor) {
    List<ApproachWindow> near = narrow(node, windows);
    if (near.isEmpty()) {
      return true;
    }
    if (!node.halves().isEmpty()) {
      return visit(node.halves().get(0), near, visitor)
          && visit(node.halves().get(1), near, visitor);
    }
    for (int i = node.from(); i < node.to(); i++) {
      if (!visitor.visit(order[i], near)) {
        return false;
      }
    }
    return true;
  }

  /** Each split halves the longest side of the bounding box, so the depth stays below 30. */
  private Node build(int from, int to) {
    double[] low = {1, 1, 1};
    double[] high = {-1, -1, -1};
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], coordinate(i, axis));
        high[axis] = Math.max(high[axis], coordinate(i, axis));
      }
    }
    Vec3 middle = new Vec3(low[0] + high[0], low[1] + high[1], low[2] + high[2]);
    Vec3 centre = middle.norm() < 1e-9 ? directions[from] : middle.unit();
    double radius = 0;
    double reach = 0;
    for (int i = from; i < to; i++) {
      radius = Math.max(radius, directions[i].distanceTo(centre));
      reach = Math.max(reach, directions[i].distanceTo(centre) + wander[order[i]]);
    }
    UserCap cap = new UserCap(centre, reach);
    if (to - from <= LEAF_USERS || radius <= LEAF_RADIUS) {
      return new Node(cap, from, to, List.of());
    }
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (high[axis] - low[axis] > high[longest] - low[longest]) {
        longest = axis;
      }
    }
    int split = partition(from, to, longest, (low[longest] + high[longest]) / 2);
    return new Node(cap, from, to, List.of(build(from, split), build(split, to)));
  }

  private int partition(int from, int to, int axis, double pivot) {
    int split = from;
    for (int i = from; i < to; i++) {
      if (coordinate(i, axis) < pivot) {
        int user = order[i];
        order[i] = order[split];
        order[split] = user;
        Vec3 direction = directions[i];
        directions[i] = directions[split];
        directions[split] = direction;
        split++;
      }
    }
    return split;
  }

  private double coordinate(int i, int axis) {
    Vec3 direction = directions[i];
    return axis == 0 ? direction.x() : axis == 1 ? direction.y() : direction.z();
  }
}
