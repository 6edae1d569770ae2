package org.beamhop.engine.payload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.beamhop.engine.queue.Queues;
import org.beamhop.engine.spec.PlanningRules;
import org.beamhop.ground.CellLayout;
import org.beamhop.ground.Vec3;
import org.beamhop.link.Beam;
import org.beamhop.link.LinkBudget;
import org.jspecify.annotations.Nullable;

/** A beam position in force: its circle, its members, their queue and their link. */
public final class ActivePosition {
  private static final double NS_PER_METRE = 1e9 / 299_792_458;

  public final int index;
  public final double radiusM;

  /** The cell that it is, or -1; and that cell's colour. */
  public final int cell;

  final int colour;

  final List<Member> members = new ArrayList<>();
  final Turn turn = new Turn();
  double rate;
  double capacity;
  boolean aboveHorizon = true;

  private final Queues queues;

  /**
   * Null if positions overlap: its members are then only those whom it holds for the books, and
   * each has a queue of their own.
   */
  private final Queues.@Nullable GroupQueue queue;

  private final Vec3 plannedCentre;
  private Vec3 centre;
  private double gathered;
  private @Nullable Beam beam;
  private double worstSnr;

  public ActivePosition(
      int index,
      Vec3 centre,
      double radiusM,
      int cell,
      Queues queues,
      PlanningRules rules,
      long nowNs) {
    this.cell = cell;
    colour = cell < 0 ? 0 : rules.cells().cells().get(cell).colour();
    this.index = index;
    this.plannedCentre = centre;
    this.centre = centre;
    this.radiusM = radiusM;
    this.queues = queues;
    queue = rules.overlapping() ? null : queues.open();
    turn.restart(nowNs);
  }

  public Vec3 centre() {
    return centre;
  }

  /** Puts the centre where a drift has carried the planned one. */
  public void drift(UnaryOperator<Vec3> sincePlanned) {
    centre = sincePlanned.apply(plannedCentre);
  }

  public List<Member> members() {
    return Collections.unmodifiableList(members);
  }

  /** The packets that its members' rates gathered while they were without a position. */
  public double gathered() {
    return gathered;
  }

  public boolean holds(Member user) {
    return depthM(user) >= 0;
  }

  /** How far inside the edge a user is; negative outside. */
  double depthM(Member user) {
    return radiusM + CellLayout.EDGE_M - centre.distanceTo(user.place);
  }

  /** Takes in a user, with their packets, who has been without a position for so long. */
  public void add(Member user, long nowNs, long unservedNs) {
    user.position = this;
    user.parked = false;
    user.tooWeak = false;
    user.seat = members.size();
    user.seatedNs = nowNs;
    members.add(user);
    rate += user.rate;
    gathered += user.rate * unservedNs * 1e-9;
    if (queue == null) {
      user.queueAlone(queues);
    } else {
      queues.move(user.queue, queue);
    }
  }

  /** Removes a member, who keeps their turn. */
  public void remove(Member user, long nowNs) {
    user.link.end(nowNs);
    Member last = members.remove(members.size() - 1);
    if (last != user) {
      members.set(user.seat, last);
      last.seat = user.seat;
    }
    user.position = null;
    if (queue != null && turn.lastLitNs >= user.seatedNs) {
      user.turn.copy(turn);
    }
    rate = rate - user.rate < 1e-12 * rate ? 0 : rate - user.rate;
  }

  /** Takes the turn of the member who has gone longest without being lit. */
  public void inheritTurn() {
    for (Member member : members) {
      if (member.turn.lastLitNs < turn.lastLitNs) {
        turn.copy(member.turn);
      }
    }
  }

  Queues.GroupQueue queue() {
    return Objects.requireNonNull(queue);
  }

  Beam beam() {
    return Objects.requireNonNull(beam);
  }

  /** Points the beam and finds the worst member's capacity: equations (4) and (5). */
  void aim(LinkBudget link, Vec3 satellite, Beam aimed, long nowNs) {
    beam = aimed;
    worstSnr = Double.POSITIVE_INFINITY;
    // A short loop goes first, in which the processor fetches many members from memory at once.
    for (int i = 0; i < members.size(); i++) {
      relink(members.get(i), satellite, nowNs);
    }
    for (int i = 0; i < members.size(); i++) {
      measure(members.get(i), link, satellite, nowNs);
    }
    // An emptied position keeps its last capacity, and with it its share of the slots.
    if (!members.isEmpty()) {
      capacity = link.capacity(worstSnr);
    } else if (capacity == 0 || cell >= 0) {
      capacity = link.capacity(aimed.eirpTowards(centre) * link.path(satellite, centre, nowNs));
    }
  }

  /** Takes account of a member who has joined since the beam was last pointed. */
  void include(Member user, LinkBudget link, Vec3 satellite, long nowNs) {
    relink(user, satellite, nowNs);
    measure(user, link, satellite, nowNs);
    capacity = link.capacity(worstSnr);
  }

  /** Ends a member's last link, and gives them the range of the next. */
  private static void relink(Member user, Vec3 satellite, long nowNs) {
    user.link.end(nowNs);
    user.queue.setPropagationNs((long) (satellite.distanceTo(user.antenna) * NS_PER_METRE));
  }

  private void measure(Member user, LinkBudget link, Vec3 satellite, long nowNs) {
    double snr =
        user.link.update(
            beam().eirpTowards(user.antenna),
            link.path(satellite, user.antenna, user.altitudeM, nowNs),
            nowNs);
    worstSnr = Math.min(worstSnr, snr);
  }
}
