package org.beamhop.engine.attachment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beamhop.engine.queue.SortedArrivals;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.World;
import org.beamhop.traffic.Presence;
import org.beamhop.visibility.Stay;

/** A world's stays, as a list of changes in order of time and as spans of unbroken coverage. */
public final class Itinerary {
  /** The satellite of a user who leaves coverage. */
  static final int NOWHERE = -1;

  /** A user enters coverage, is handed over, or leaves. */
  record Move(long timeNs, int user, int from, int satellite) {}

  final List<Move> moves = new ArrayList<>();
  public final List<Presence> presences = new ArrayList<>();

  public Itinerary(World world, long endNs) {
    int[] latest = new int[world.sites().size()];
    Arrays.fill(latest, -1);
    for (Stay stay : world.stays()) {
      int user = stay.user();
      moves.add(new Move(stay.fromNs(), user, NOWHERE, stay.satellite()));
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
        moves.add(new Move(presence.untilNs(), presence.user(), NOWHERE, NOWHERE));
      }
    }
    moves.sort(Comparator.comparingLong(Move::timeNs));
    int[] serving = new int[latest.length];
    Arrays.fill(serving, NOWHERE);
    moves.replaceAll(
        move -> {
          int from = serving[move.user];
          serving[move.user] = move.satellite;
          return new Move(move.timeNs, move.user, from, move.satellite);
        });
  }

  /** Follows the moves by itself, ahead of the simulation. */
  SortedArrivals.Routes routes(int users) {
    int[] satellites = new int[users];
    Arrays.fill(satellites, NOWHERE);
    return new SortedArrivals.Routes() {
      private int next;

      @Override
      public long advance(long timeNs) {
        for (; next < moves.size() && moves.get(next).timeNs() <= timeNs; next++) {
          satellites[moves.get(next).user()] = moves.get(next).satellite();
        }
        return next < moves.size() ? moves.get(next).timeNs() : Rules.NEVER;
      }

      @Override
      public int[] satellites() {
        return satellites;
      }
    };
  }

  /** Moments that each stand for an equal share of the time that users spend covered in a span. */
  public List<Long> typicalMoments(int count, long fromNs, long untilNs) {
    double total = coveredNs(fromNs, untilNs);
    List<Long> moments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long low = fromNs;
      long high = untilNs - 1;
      while (high - low > (untilNs - fromNs) >> 20) {
        long middle = (low + high) / 2;
        boolean early = coveredNs(fromNs, middle) < total * (i + 0.5) / count;
        low = early ? middle + 1 : low;
        high = early ? high : middle;
      }
      moments.add(high);
    }
    return moments;
  }

  private double coveredNs(long fromNs, long untilNs) {
    double sum = 0;
    for (Presence presence : presences) {
      sum +=
          (double)
              Math.max(
                  0, Math.min(untilNs, presence.untilNs()) - Math.max(fromNs, presence.fromNs()));
    }
    return sum;
  }
}
