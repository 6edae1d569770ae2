package org.beamhop.planning.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.planning.geometry.Discs;
import org.beamhop.planning.ints.IndexSet;
import org.beamhop.planning.ints.IntList;
import org.beamhop.planning.ints.Signatures;

/** The moves that lower the cost of a {@link DiscAssignment}. */
final class AssignmentMoves {
  /** The steps charged for each user of a disc that is considered for a position. */
  private static final long TALLY_WORK = 6;

  private final PlanningProblem problem;
  private final Discs discs;
  private final DiscAssignment assignment;
  private final LoadCost price;
  private final double negligible;

  /** Positions that may have a better move than when they were last looked at. */
  private final IndexSet unsettled;

  private final IntList members = new IntList();

  private final long[] signatures;

  private final IndexSet wanted;
  private final Donors donors;
  private long work;

  AssignmentMoves(PlanningProblem problem, Discs discs, DiscAssignment assignment, LoadCost price) {
    this.problem = problem;
    this.discs = discs;
    this.assignment = assignment;
    this.price = price;
    int count = assignment.size();
    double total = IntStream.range(0, problem.size()).mapToDouble(problem::rate).sum();
    negligible = 1e-6 * Math.sqrt(total / count);
    signatures = Arrays.stream(discs.users).mapToLong(Signatures::of).toArray();
    wanted = new IndexSet(discs.users.length);
    donors = new Donors(problem, assignment);
    unsettled = new IndexSet(count);
    for (int m = 0; m < count; m++) {
      unsettled.add(m);
    }
  }

  /** The steps charged so far, with those of the assignment. */
  long work() {
    return work + assignment.work();
  }

  /** Goes back to an earlier state, and takes it as settled. */
  void restore(DiscAssignment.SavedAssignment snapshot) {
    assignment.restore(snapshot);
    unsettled.clear();
  }

  /** Changes to another cover of the same size. Positions whose disc is in it keep their users. */
  void switchTo(int[] cover) {
    for (int disc : cover) {
      wanted.add(disc);
    }
    IntList free = new IntList();
    for (int m = 0; m < assignment.size(); m++) {
      if (wanted.contains(assignment.disc(m))) {
        wanted.remove(assignment.disc(m));
      } else {
        free.add(m);
      }
    }
    int[] missing = wanted.toArray();
    wanted.clear();
    Arrays.sort(missing);
    members.clear();
    for (int disc : missing) {
      int m = free.removeLast();
      assignment.listMembers(m, members);
      assignment.setDisc(m, disc);
      unsettleAround(m);
    }
    for (int i = 0; i < members.size(); i++) {
      int user = members.get(i);
      assignment.give(user, assignment.cheapest(user, -1));
      unsettled.add(assignment.owner(user));
    }
    work += 20L * cover.length;
  }

  /** Improves one position after another, until none improves or the work reaches a deadline. */
  void settle(long deadline) {
    for (int turn = 0; !unsettled.isEmpty() && work() < deadline; turn++) {
      int m = unsettled.get(turn % unsettled.size());
      if (replace(m) || relieveOverloads(m)) {
        unsettleAround(m);
      }
      unsettled.remove(m);
    }
  }

  /** Moves single users to their cheapest position, and says whether any moved. */
  boolean moveUsers() {
    boolean moved = false;
    for (int user = 0; user < problem.size(); user++) {
      moved |= moveIfCheaper(user);
    }
    return moved;
  }

  /**
   * Empties a position of all who can go elsewhere, then gives it the best disc that holds the
   * others, with the users worth taking from that disc. Undoes it all unless the cost falls.
   */
  private boolean replace(int m) {
    members.clear();
    assignment.listMembers(m, members);
    double delta = 0;
    int stuck = 0;
    long stuckBits = 0;
    int[] choices = {assignment.disc(m)};
    for (int i = 0; i < members.size(); i++) {
      int user = members.get(i);
      int to = assignment.cheapest(user, m);
      if (to >= 0) {
        delta +=
            assignment.change(to, problem.rate(user)) + assignment.change(m, -problem.rate(user));
        assignment.give(user, to);
      } else {
        stuckBits |= Signatures.of(user);
        if (stuck++ == 0 || discs.holding[user].length < choices.length) {
          choices = discs.holding[user];
        }
      }
    }
    int best = -1;
    double least = -delta - negligible;
    for (int disc : choices) {
      work += TALLY_WORK * discs.users[disc].length;
      boolean holdsStuck =
          Signatures.mayContain(signatures[disc], stuckBits)
              && donors.tally(m, discs.users[disc]) == stuck;
      double saving = holdsStuck ? chooseDonors(m) : Double.POSITIVE_INFINITY;
      if (saving < least) {
        least = saving;
        best = disc;
      }
    }
    if (best < 0) {
      for (int i = 0; i < members.size(); i++) {
        assignment.give(members.get(i), m);
      }
      return false;
    }
    unsettleAround(m);
    work += TALLY_WORK * discs.users[best].length;
    donors.tally(m, discs.users[best]);
    chooseDonors(m);
    assignment.setDisc(m, best);
    for (int user : discs.users[best]) {
      if (donors.offers(assignment.owner(user))) {
        assignment.give(user, m);
      }
    }
    return true;
  }

  /** {@link #replace} takes all of a donor's users in a disc or none; sharing load needs less. */
  private boolean relieveOverloads(int m) {
    boolean moved = false;
    for (int user : discs.users[assignment.disc(m)]) {
      moved |= price.isOverload(assignment.load(assignment.owner(user))) && moveIfCheaper(user);
    }
    return moved;
  }

  private boolean moveIfCheaper(int user) {
    int from = assignment.owner(user);
    int to = assignment.cheapest(user, from);
    double rate = problem.rate(user);
    boolean cheaper =
        to >= 0 && assignment.change(to, rate) + assignment.change(from, -rate) < -negligible;
    if (cheaper) {
      assignment.give(user, to);
    }
    return cheaper;
  }

  /** Keeps the donors whose users are cheaper in m, and returns the change in cost. */
  private double chooseDonors(int m) {
    double taken = 0;
    for (int i = 0; i < donors.size(); i++) {
      taken += donors.rate(donors.get(i));
    }
    double delta = 0;
    for (int i = donors.size() - 1; i >= 0; i--) {
      int donor = donors.get(i);
      double offered = donors.rate(donor);
      double relief = assignment.change(donor, -offered);
      if (price.of(assignment.load(m) + taken)
              - price.of(assignment.load(m) + taken - offered)
              + relief
          > 0) {
        taken -= offered;
        donors.decline(donor);
      } else {
        delta += relief;
      }
      work += 20;
    }
    return delta + assignment.change(m, taken);
  }

  private void unsettleAround(int m) {
    for (int user : discs.users[assignment.disc(m)]) {
      for (int i = 0; i < assignment.options(user).size(); i++) {
        unsettled.add(assignment.options(user).get(i));
      }
    }
    work += 6L * discs.users[assignment.disc(m)].length;
  }
}
