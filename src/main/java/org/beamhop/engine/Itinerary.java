package org.beamhop.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beamhop.orbit.Stay;
import org.beamhop.traffic.Presence;

/** A world's stays, as a list of changes in order of time and as spans of unbroken coverage. */
final class Itinerary {
  /** The satellite of a user who leaves coverage. */
  static final int NOWHERE = -1;

  /** A user enters coverage, is handed over, or leaves. */
  record Move(long timeNs, int user, int satellite) {}

  final List<Move> moves = new ArrayList<>();
  final List<Presence> presences = new ArrayList<>();

  Itinerary(World world, long endNs) {
    int[] latest = new int[world.sites().size()];
    Arrays.fill(latest, -1);
    for (Stay stay : world.stays()) {
      int user = stay.user();
      moves.add(new Move(stay.fromNs(), user, stay.satellite()));
      if (latest[user] >= 0 && presences.get(latest[user]).untilNs() == stay.fromNs()) {
        long since = presences.get(latest[user]).fromNs();
        presences.set(latest[user], new Presence(user, since, stay.untilNs()));
      } else {
        latest[user] = presences.size();
        presences.add(new Presence(user, stay.fromNs(), stay.untilNs()));
      }
    }
    for (Presence presence : presences) {
      if (presence.untilNs() < endNs) {
        moves.add(new Move(presence.untilNs(), presence.user(), NOWHERE));
      }
    }
    moves.sort(Comparator.comparingLong(Move::timeNs));
  }
}
