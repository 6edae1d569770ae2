package org.beamhop.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beamhop.ground.Vec3;
import org.beamhop.link.Beam;
import org.beamhop.link.LinkBudget;
import org.jspecify.annotations.Nullable;

/** A beam position in force: its circle, its members, their queue and their link. */
final class Cell {
  private static final double NS_PER_METRE = 1e9 / 299_792_458;

  /** Forgives rounding for a user on the very edge. */
  private static final double EDGE_M = 1;

  final int index;
  final Vec3 plannedCentre;
  final double radiusM;
  final Queues.Queue queue;
  final List<User> members = new ArrayList<>();

  Vec3 centre;
  double rate;
  double capacity;

  /** The packets that its members' rates gathered while they were without a position. */
  double gathered;

  boolean aboveHorizon = true;
  long lastLitNs;
  long visitStartNs;

  private @Nullable Beam beam;
  private double worstSnr;

  Cell(int index, Vec3 centre, double radiusM, Queues.Queue queue, long nowNs) {
    this.index = index;
    this.plannedCentre = centre;
    this.centre = centre;
    this.radiusM = radiusM;
    this.queue = queue;
    lastLitNs = nowNs;
    visitStartNs = nowNs;
  }

  boolean holds(User user) {
    return centre.distanceTo(user.place) <= radiusM + EDGE_M;
  }

  Beam beam() {
    return Objects.requireNonNull(beam);
  }

  void add(User user, long nowNs) {
    user.cell = this;
    user.placeInCell = members.size();
    user.seatedNs = nowNs;
    members.add(user);
    rate += user.rate;
  }

  /** Removes a member, who keeps their turn: the time at which they were last lit. */
  void remove(User user) {
    User last = members.remove(members.size() - 1);
    if (last != user) {
      members.set(user.placeInCell, last);
      last.placeInCell = user.placeInCell;
    }
    user.cell = null;
    if (lastLitNs >= user.seatedNs) {
      user.lastLitNs = lastLitNs;
      user.visitStartNs = visitStartNs;
    }
    rate = rate - user.rate < 1e-12 * rate ? 0 : rate - user.rate;
  }

  /** Takes the turn of the member who has gone longest without being lit. */
  void inheritTurn() {
    for (User member : members) {
      if (member.lastLitNs < lastLitNs) {
        lastLitNs = member.lastLitNs;
        visitStartNs = member.visitStartNs;
      }
    }
  }

  /** Points the beam and finds the worst member's capacity: equations (4) and (5). */
  void aim(LinkBudget link, Vec3 satellite, double altitudeM, int beamsSharingPower, long nowNs) {
    Beam aimed = link.beam(satellite, centre, radiusM, beamsSharingPower, altitudeM);
    beam = aimed;
    worstSnr = Double.POSITIVE_INFINITY;
    for (int i = 0; i < members.size(); i++) {
      measure(members.get(i), link, satellite, nowNs);
    }
    // An emptied position keeps its last capacity, and with it its share of the slots.
    if (!members.isEmpty()) {
      capacity = link.capacity(worstSnr);
    } else if (capacity == 0) {
      capacity = link.capacity(aimed.eirpTowards(centre) * link.path(satellite, centre, nowNs));
    }
  }

  /** Takes account of a member who has joined since the beam was last pointed. */
  void include(User user, LinkBudget link, Vec3 satellite, long nowNs) {
    measure(user, link, satellite, nowNs);
    capacity = link.capacity(worstSnr);
  }

  private void measure(User user, LinkBudget link, Vec3 satellite, long nowNs) {
    user.path = link.path(satellite, user.place, nowNs);
    user.snr = beam().eirpTowards(user.place) * user.path;
    user.snrSum += user.snr;
    user.snrSamples++;
    user.propagationNs = (long) (satellite.distanceTo(user.place) * NS_PER_METRE);
    worstSnr = Math.min(worstSnr, user.snr);
  }
}
