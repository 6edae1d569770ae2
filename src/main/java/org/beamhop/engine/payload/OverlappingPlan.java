package org.beamhop.engine.payload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.beamhop.engine.clock.SatelliteClock;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.LinkCounts;
import org.beamhop.engine.queue.Queues;
import org.beamhop.engine.spec.Rules;
import org.beamhop.scheduling.OverlappingPositions;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/**
 * A plan whose positions share users. Each user has a queue of their own. A lit position takes
 * those of its users whom no earlier beam of the slot has, and their packets join that beam's queue
 * until the next slot.
 */
final class OverlappingPlan extends ActivePlan implements OverlappingPositions {
  private static final int NO_BEAM = -1;

  private final Queues queues;
  private final Queues.GroupQueue[] beamQueues;

  /** The users whose packets are in a beam's queue. */
  private final List<Member> onBeams = new ArrayList<>();

  private final Map<Member, Reach> reaches = new HashMap<>();
  private Overlaps overlaps;

  // In this slot, by user.
  private int[] beamOf = {};
  private long[] waiting = {};
  private long[] oldestNs = {};
  private double[] weighted = {};

  // In this slot, by position, over the users whom no beam has yet.
  private final long[] backlogs;
  private final double[] weightedBacklogs;

  private @Nullable Slot slot;
  private int beamsSeen;

  OverlappingPlan(
      Rules rules, SatelliteClock clock, Queues queues, List<ActivePosition> positions) {
    super(rules, clock, positions);
    this.queues = queues;
    beamQueues = new Queues.GroupQueue[Math.min(beams(), count())];
    Arrays.setAll(beamQueues, beam -> queues.open());
    overlaps = new Overlaps(List.of(), count());
    backlogs = new long[count()];
    weightedBacklogs = new double[count()];
  }

  @Override
  public long queued() {
    return Arrays.stream(beamQueues).mapToLong(Queues.GroupQueue::packets).sum()
        + Arrays.stream(overlaps.users).mapToLong(user -> user.member.ownQueue().packets()).sum();
  }

  @Override
  public void close() {
    Arrays.stream(beamQueues).forEach(Queues.GroupQueue::close);
  }

  @Override
  int userCount(int position) {
    return overlaps.usersOf[position].length;
  }

  @Override
  int[] findQueuedUsers(int position) {
    return Arrays.stream(overlaps.usersOf[position])
        .map(user -> overlaps.users[user].member.index)
        .toArray();
  }

  @Override
  boolean inUse(ActivePosition position) {
    return true;
  }

  @Override
  void takeStock(boolean aimed) {
    Map<Member, Reach> known = aimed ? new HashMap<>() : new HashMap<>(reaches);
    reaches.clear();
    List<Reach> users = new ArrayList<>();
    for (ActivePosition position : positions) {
      position.members.forEach(
          member ->
              users.add(known.computeIfAbsent(member, key -> new Reach(member, positions, rules))));
    }
    users.forEach(user -> reaches.put(user.member, user));
    overlaps = new Overlaps(users, count());
    for (int m = 0; m < available.length; m++) {
      available[m] = userCount(m) > 0;
    }
    beamOf = new int[users.size()];
    waiting = new long[users.size()];
    oldestNs = new long[users.size()];
    weighted = new double[users.size()];
    slot = null;
  }

  @Override
  public double metresToAnEdge(Member user) {
    return metresToAnyEdge(user);
  }

  @Override
  public boolean regroups(Member user) {
    Reach before = reaches.get(user);
    return before != null
        && !Arrays.equals(before.holding, Reach.holding(user, positions))
        && reaches.remove(user) != null;
  }

  @Override
  LinkCounts countLinks() {
    int tooWeak = 0;
    int shutOut = 0;
    for (Reach user : overlaps.users) {
      tooWeak += user.positions.length == 0 ? 1 : 0;
      shutOut += user.positions.length > 0 && user.member.turn.shutOut ? 1 : 0;
    }
    return new LinkCounts(overlaps.users.length - tooWeak - shutOut, tooWeak, shutOut);
  }

  @Override
  void observe(Slot open) {
    for (Member member : onBeams) {
      member.leaveBeam(this, queues);
    }
    onBeams.clear();
    slot = open;
    beamsSeen = 0;
    Arrays.fill(beamOf, NO_BEAM);
    Arrays.fill(backlogs, 0);
    Arrays.fill(weightedBacklogs, 0);
    for (int user = 0; user < waiting.length; user++) {
      Member member = overlaps.users[user].member;
      waiting[user] = member.ownQueue().packets();
      oldestNs[user] = waiting[user] == 0 ? clock.now() : member.ownQueue().oldestNs();
      weighted[user] =
          waiting[user]
              * member.usualGap.weight((double) (clock.now() - oldestNs[user]) / slotNs());
      addToBacklogs(user, 1);
    }
  }

  private void addToBacklogs(int user, int sign) {
    long packets = sign * waiting[user];
    if (packets != 0) {
      double weight = sign * weighted[user];
      for (int m : overlaps.users[user].positions) {
        backlogs[m] += packets;
        weightedBacklogs[m] += weight;
      }
    }
  }

  /** Gives the users of the positions that have been lit since the last call to their beams. */
  private void followSlot() {
    if (slot != null && beamsSeen < slot.count()) {
      dealOut(slot);
    }
  }

  private void dealOut(Slot open) {
    for (; beamsSeen < open.count(); beamsSeen++) {
      for (int user : overlaps.usersOf[open.position(beamsSeen)]) {
        if (beamOf[user] == NO_BEAM) {
          beamOf[user] = beamsSeen;
          addToBacklogs(user, -1);
        }
      }
    }
  }

  /** Whether a beam may have something to send to a user, whose link then counts. */
  private boolean serves(int beam, int user) {
    return beamOf[user] == beam && (waiting[user] > 0 || rules.scheduling().exhaustive());
  }

  @Override
  List<Member> audience(int position) {
    followSlot();
    return Arrays.stream(overlaps.usersOf[position])
        .filter(user -> serves(NO_BEAM, user))
        .mapToObj(user -> overlaps.users[user].member)
        .toList();
  }

  @Override
  double snr(Member user, int position) {
    return Objects.requireNonNull(reaches.get(user)).eirpOf(position) * user.link.path();
  }

  @Override
  double weakestSnr(int position) {
    return Arrays.stream(overlaps.usersOf[position])
        .mapToDouble(user -> snr(overlaps.users[user].member, position))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A scheduler may have cleared the slot and begun again, so the beams are dealt out afresh. */
  @Override
  long[] backlogsByBeam(Slot lit) {
    long[] packets = new long[lit.count()];
    Arrays.fill(beamOf, NO_BEAM);
    for (int beam = 0; beam < lit.count(); beam++) {
      for (int user : overlaps.usersOf[lit.position(beam)]) {
        beamOf[user] = beamOf[user] == NO_BEAM ? beam : beamOf[user];
        packets[beam] += beamOf[user] == beam ? waiting[user] : 0;
      }
    }
    slot = null;
    return packets;
  }

  @Override
  void resolve(Slot lit, Radiation radiation, Airspace airspace, double[] rates) {
    backlogsByBeam(lit);
    for (int beam = 0; beam < lit.count(); beam++) {
      int position = lit.position(beam);
      adaptation.begin();
      for (int user : overlaps.usersOf[position]) {
        if (serves(beam, user)) {
          adaptation.add(
              overlaps.users[user].member,
              overlaps.users[user].sinr(position, beam, radiation, airspace));
        }
      }
      rates[beam] = adaptation.rate(capacity(position));
    }
  }

  @Override
  long transmit(Slot lit, int beam, double rate, BeamStatistics statistics) {
    for (int user : overlaps.usersOf[lit.position(beam)]) {
      if (serves(beam, user) && !overlaps.users[user].member.sitsOut) {
        Member member = overlaps.users[user].member;
        member.joinBeam(this, queues, beamQueues[beam]);
        onBeams.add(member);
      }
    }
    return beamQueues[beam].send(clock.now(), rate, statistics);
  }

  /**
   * Visits are counted by user, since a position's own say nothing of how often anyone is served.
   */
  @Override
  boolean record(Slot lit, int beam, double rate, BeamStatistics statistics) {
    boolean changed = false;
    boolean empty = true;
    for (int user : overlaps.usersOf[lit.position(beam)]) {
      if (beamOf[user] == beam) {
        Member member = overlaps.users[user].member;
        member.usualGap.add((double) (clock.now() - member.turn.lastLitNs) / slotNs());
        changed |=
            member.turn.visit(
                clock.now(),
                slotNs(),
                serves(beam, user) && (member.sitsOut || rules.slotBits(rate) == 0),
                statistics);
        empty = false;
      }
    }
    statistics.lit(clock.now(), 1, empty);
    return changed;
  }

  @Override
  public double rate(int position) {
    return overlaps.rates[position];
  }

  @Override
  public double ownRate(int position) {
    return overlaps.ownRates[position];
  }

  @Override
  public double capacity(int position) {
    return overlaps.capacities[position];
  }

  @Override
  public long backlog(int position) {
    followSlot();
    return backlogs[position];
  }

  @Override
  public double weightedBacklog(int position) {
    return backlog(position) == 0 ? 0 : weightedBacklogs[position];
  }

  @Override
  public long sinceLitNs(int position) {
    return longestAmongUnserved(position, user -> overlaps.users[user].member.turn.lastLitNs);
  }

  @Override
  public long oldestWaitNs(int position) {
    return longestAmongUnserved(position, user -> oldestNs[user]);
  }

  private long longestAmongUnserved(int position, IntToLongFunction sinceNs) {
    followSlot();
    long earliest = clock.now();
    for (int user : overlaps.usersOf[position]) {
      earliest = beamOf[user] == NO_BEAM ? Math.min(earliest, sinceNs.applyAsLong(user)) : earliest;
    }
    return clock.now() - earliest;
  }
}
