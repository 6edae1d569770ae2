package org.beamhop.planning.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.geometry.Discs;
import org.beamhop.planning.geometry.Welzl;
import org.beamhop.planning.ints.IntList;

/** M positions, each on a disc, and the position of each user. */
final class DiscAssignment {
  /** A copy of the state, to go back to. */
  @SuppressWarnings("ArrayRecordComponent") // never changed or compared
  record SavedAssignment(int[] discOf, int[] owner, double cost) {}

  private final PlanningProblem problem;
  private final Discs discs;
  private final LoadCost price;
  private final int[] discOf;
  private final double[] load;
  private final int[] owner;

  private final IntList[] options;

  private long work;

  DiscAssignment(PlanningProblem problem, Discs discs, int[] cover, LoadCost price) {
    this.problem = problem;
    this.discs = discs;
    this.price = price;
    discOf = cover.clone();
    load = new double[cover.length];
    owner = new int[problem.size()];
    options = IntList.array(problem.size());
    for (int m = 0; m < cover.length; m++) {
      for (int user : discs.users[cover[m]]) {
        options[user].add(m);
      }
    }
    for (int user = 0; user < owner.length; user++) {
      owner[user] = options[user].get(0);
      load[owner[user]] += problem.rate(user);
    }
  }

  int size() {
    return discOf.length;
  }

  int disc(int m) {
    return discOf[m];
  }

  double load(int m) {
    return load[m];
  }

  int owner(int user) {
    return owner[user];
  }

  /** The positions whose disc holds a user. The list is live, and not for the caller to change. */
  IntList options(int user) {
    return options[user];
  }

  /** The steps charged so far: a measure of effort that does not depend on the machine. */
  long work() {
    return work;
  }

  SavedAssignment snapshot() {
    double total = 0;
    for (double each : load) {
      total += price.of(each);
    }
    work += owner.length + 4L * load.length;
    return new SavedAssignment(discOf.clone(), owner.clone(), total);
  }

  void restore(SavedAssignment snapshot) {
    for (int m = 0; m < discOf.length; m++) {
      setDisc(m, snapshot.discOf()[m]);
    }
    Arrays.fill(load, 0);
    for (int user = 0; user < owner.length; user++) {
      owner[user] = snapshot.owner()[user];
      load[owner[user]] += problem.rate(user);
    }
    work += 2L * owner.length;
  }

  /** The positions that have users, each shrunk to the smallest circle around them. */
  List<BeamPosition> positions() {
    Welzl welzl = new Welzl(problem);
    List<BeamPosition> positions = new ArrayList<>();
    IntList members = new IntList();
    for (int m = 0; m < discOf.length; m++) {
      members.clear();
      listMembers(m, members);
      if (!members.isEmpty()) {
        int[] users = members.toArray();
        Arrays.sort(users);
        positions.add(welzl.around(users).toPosition(problem, users));
      }
    }
    return positions;
  }

  /** The position, other than one, where a user adds least cost; -1 if no other holds it. */
  int cheapest(int user, int except) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < options[user].size(); i++) {
      int m = options[user].get(i);
      double added = m == except ? 0 : change(m, problem.rate(user));
      if (m != except && (best < 0 || added < least)) {
        least = added;
        best = m;
      }
    }
    work += 15L * options[user].size();
    return best;
  }

  /** What some more rate adds to the cost of a position. */
  double change(int m, double rate) {
    return price.of(load[m] + rate) - price.of(load[m]);
  }

  void give(int user, int m) {
    load[owner[user]] -= problem.rate(user);
    load[m] += problem.rate(user);
    owner[user] = m;
  }

  /** Appends the users of a position to a list. */
  void listMembers(int m, IntList members) {
    for (int user : discs.users[discOf[m]]) {
      if (owner[user] == m) {
        members.add(user);
      }
    }
  }

  void setDisc(int m, int disc) {
    if (disc == discOf[m]) {
      return;
    }
    for (int user : discs.users[discOf[m]]) {
      options[user].removeItem(m);
    }
    discOf[m] = disc;
    for (int user : discs.users[disc]) {
      options[user].add(m);
    }
    work += 12L * discs.users[disc].length;
  }
}
