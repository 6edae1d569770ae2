package org.beamhop.engine.payload;

import java.util.Arrays;
import java.util.List;
import org.beamhop.engine.clock.SatelliteClock;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.LinkCounts;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.queue.Queues;
import org.beamhop.engine.spec.Rules;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/** One satellite's plan in force: what its scheduler sees, and whom a lit position serves. */
public abstract sealed class ActivePlan implements Positions permits DisjointPlan, OverlappingPlan {
  final Rules rules;
  final SatelliteClock clock;
  final ActivePosition[] positions;
  final boolean[] available;
  final RateAdaptation adaptation;

  // As the beams were last pointed.
  Vec3 aimedFrom = new Vec3(0, 0, 0);
  double equalPower = 1;

  private final double meanBits;
  private final double[] packetsPerSlot;
  private final int beams;
  private final int[] @Nullable [] queuedUsers;
  private final long slotNs;
  private int revision;
  private int availableCount;

  ActivePlan(Rules rules, SatelliteClock clock, List<ActivePosition> positions) {
    this.rules = rules;
    this.clock = clock;
    adaptation = new RateAdaptation(rules);
    this.positions = positions.toArray(new ActivePosition[0]);
    available = new boolean[positions.size()];
    meanBits = rules.traffic().sizes().moment(1);
    slotNs = rules.slotNs();
    beams = rules.payload().beams();
    packetsPerSlot = new double[positions.size()];
    queuedUsers = new int[positions.size()][];
  }

  /** The kind of plan that the rules call for. */
  public static ActivePlan of(
      Rules rules, SatelliteClock clock, Queues queues, List<ActivePosition> positions) {
    return rules.planning().overlapping()
        ? new OverlappingPlan(rules, clock, queues, positions)
        : new DisjointPlan(rules, clock, queues, positions);
  }

  public List<ActivePosition> positions() {
    return Arrays.asList(positions);
  }

  /** Whether a position is one of this plan's, and not of an earlier one or another satellite's. */
  public boolean has(ActivePosition position) {
    return position.index < positions.length && positions[position.index] == position;
  }

  /** The position whose centre is nearest a user, among those that hold them. */
  public @Nullable ActivePosition nearestHolding(Member user) {
    ActivePosition best = null;
    for (ActivePosition position : positions) {
      if (position.holds(user)
          && (best == null
              || position.centre().distanceTo(user.place) < best.centre().distanceTo(user.place))) {
        best = position;
      }
    }
    return best;
  }

  /**
   * Whether a user is to stay in the position that they have. Among cells it must be the nearest.
   */
  public boolean keeps(Member user) {
    ActivePosition position = user.position;
    return position != null
        && (rules.planning().hasCells() ? nearestHolding(user) == position : position.holds(user));
  }

  /** How far a user is from the nearest edge whose crossing would change how they are served. */
  public double metresToAnEdge(Member user) {
    ActivePosition own = user.position;
    if (own == null) {
      return metresToAnyEdge(user);
    }
    double metres = own.depthM(user);
    for (int m = 0; own.cell >= 0 && m < positions.length; m++) {
      double nearer =
          (positions[m].centre().distanceTo(user.place) - own.centre().distanceTo(user.place)) / 2;
      metres =
          m == own.index ? metres : Math.min(metres, Math.max(nearer, -positions[m].depthM(user)));
    }
    return metres;
  }

  final double metresToAnyEdge(Member user) {
    double nearest = Double.POSITIVE_INFINITY;
    for (ActivePosition position : positions) {
      nearest = Math.min(nearest, Math.abs(position.depthM(user)));
    }
    return nearest;
  }

  /**
   * Whether a user who keeps their position has moved into or out of another that can serve them.
   * If so, a refresh must follow.
   */
  public boolean regroups(Member user) {
    return false;
  }

  /** The packets queued for all its users. */
  public abstract long queued();

  /** Its positions as listeners see them. */
  public List<SimulationListener.PositionSnapshot> snapshot() {
    return Arrays.stream(positions)
        .map(
            position ->
                new SimulationListener.PositionSnapshot(
                    number(position.index),
                    position.centre(),
                    position.radiusM,
                    userCount(position.index),
                    rate(position.index),
                    capacity(position.index)))
        .toList();
  }

  /** Gives up its queues, once its users have all been moved. */
  public abstract void close();

  abstract int userCount(int position);

  /**
   * The users whose packets make up a position's backlog. The array is not for the caller to
   * change.
   */
  public final int[] queuedUsers(int position) {
    // Under per-user adaptation, a member's packets can be parked in any slot.
    if (queuedUsers[position] == null || rules.link().perUser()) {
      queuedUsers[position] = findQueuedUsers(position);
    }
    return queuedUsers[position];
  }

  abstract int[] findQueuedUsers(int position);

  /** The SNR at one position's centre from another's beam, or from its own, at the equal power. */
  public final double centreSnr(int position, int beamOf) {
    Vec3 centre = positions[position].centre();
    return positions[position].aboveHorizon && positions[beamOf].aboveHorizon
        ? positions[beamOf].beam().eirpTowards(centre)
            * rules.link().budget().path(aimedFrom, centre, clock.now())
        : 0;
  }

  /** Whether a position takes part in the hopping, if its link works. */
  abstract boolean inUse(ActivePosition position);

  /**
   * Takes note that members, rates or capacities have changed.
   *
   * @param aimed whether the beams have been pointed anew
   */
  final void refresh(boolean aimed) {
    takeStock(aimed);
    revision++;
    Arrays.fill(queuedUsers, null);
    availableCount = 0;
    for (int m = 0; m < available.length; m++) {
      availableCount += available[m] ? 1 : 0;
      packetsPerSlot[m] = rules.slotBits(capacity(m)) / meanBits;
    }
  }

  final int availableCount() {
    return availableCount;
  }

  /** Brings {@link #available}, and all else that is derived, up to date. */
  abstract void takeStock(boolean aimed);

  /** A number that changes at each {@link #refresh}. */
  public final int revision() {
    return revision;
  }

  abstract LinkCounts countLinks();

  /** Prepares for the choice that is about to be made in a slot. */
  abstract void observe(Slot slot);

  /** The users whom a position would serve if it were lit next. */
  abstract List<Member> audience(int position);

  /** A user's SNR from one position's beam, at the equal power. */
  abstract double snr(Member user, int position);

  /** The least such SNR among those whom a position can serve; infinite if there are none. */
  abstract double weakestSnr(int position);

  /** The packets that wait for each beam of a finished choice. */
  abstract long[] backlogsByBeam(Slot slot);

  /** Works out each lit beam's bit/s. */
  abstract void resolve(Slot slot, Radiation radiation, Airspace airspace, double[] rates);

  /** The bit/s at which a beam of some rate works through a position's usual mix of traffic. */
  final double supply(int position, double beamRate) {
    double packets = 0;
    double secondsPerBit = 0;
    for (Member member : rules.link().perUser() ? positions[position].members : List.<Member>of()) {
      if (!member.sitsOut && member.queue.ownRate() > 0) {
        packets += member.rate;
        secondsPerBit += member.rate / member.queue.ownRate();
      }
    }
    return packets > 0 ? packets / secondsPerBit : beamRate;
  }

  /** Sends on one beam, and returns the bits sent. */
  abstract long transmit(Slot slot, int beam, double rate, BeamStatistics statistics);

  /** Notes one beam's visit, and returns whether that changed the {@link #countLinks}. */
  abstract boolean record(Slot slot, int beam, double rate, BeamStatistics statistics);

  @Override
  public final int count() {
    return positions.length;
  }

  @Override
  public final int number(int position) {
    return 1 + (positions[position].cell < 0 ? position : positions[position].cell);
  }

  @Override
  public final double equalPower() {
    return equalPower;
  }

  @Override
  public final double maxPower() {
    return rules.link().beams().maxPower();
  }

  @Override
  public final int colours() {
    return rules.link().beams().colours();
  }

  @Override
  public final int beams() {
    return beams;
  }

  @Override
  public final long slotNs() {
    return slotNs;
  }

  @Override
  public final boolean available(int position) {
    return available[position];
  }

  @Override
  public final boolean tooClose(int one, int other) {
    return Earth.distance(positions[one].centre(), positions[other].centre())
        < rules.scheduling().minSeparationM();
  }

  @Override
  public final double packetsPerSlot(int position) {
    return packetsPerSlot[position];
  }
}
