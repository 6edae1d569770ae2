package org.beamhop.engine.attachment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.Instruments;
import org.beamhop.engine.measure.Meter;
import org.beamhop.engine.measure.SimulationListener.ServiceChange;
import org.beamhop.engine.measure.StaleCause;
import org.beamhop.engine.measure.Total;
import org.beamhop.engine.payload.ActivePosition;
import org.beamhop.engine.payload.Member;
import org.beamhop.engine.payload.UserLink;
import org.beamhop.engine.queue.UserQueue;
import org.beamhop.engine.spec.Site;

/** Moves users in and out of coverage and of positions, and accounts for the time between. */
final class UserAttachments {

  /** Whether any user is off the ground or on the move. */
  final boolean anyMove;

  /**
   * By user, the index of their satellite or of the last one that they had; -1 before the first.
   */
  final int[] lastSatellites;

  private final ReplicationContext context;
  private final Instruments instruments;
  private final UserAttachment[] users;

  UserAttachments(ReplicationContext context, List<Site> sites, UserQueue[] queues) {
    this.context = context;
    instruments = context.instruments();

    anyMove = !sites.stream().allMatch(site -> site.track().isGrounded());
    lastSatellites = new int[sites.size()];
    Arrays.fill(lastSatellites, -1);
    users = new UserAttachment[sites.size()];
    Arrays.setAll(
        users,
        i ->
            new UserAttachment(new Member(i, sites.get(i), queues[i], context.rules().warmupNs())));
  }

  UserAttachment get(int user) {
    return users[user];
  }

  /** Brings a user into coverage, or hands them over to the satellite. */
  void attach(UserAttachment user, ServingSatellite to, boolean switchingOn) {
    user.cause = switchingOn ? StaleCause.SWITCHING_ON : StaleCause.ENTERING;
    long now = context.now();
    if (user.satellite == null) {
      enter(user, switchingOn);
      tell(user, switchingOn ? ServiceChange.ON : ServiceChange.ENTER, to);
    } else {
      detach(user, user.satellite);
      user.readyNs = now + context.rules().handoverNs();
      user.handovers += instruments.measuring(now) ? 1 : 0;
      context.count(Total.HANDOVERS, 1);
      tell(user, ServiceChange.HANDOVER, to);
    }
    to.queues.move(user.member.queue, to.unserved);
    Objects.requireNonNull(user.satelliteMeter).switchTo(to.beams.statistics.traffic, now);
    user.satellite = to;
    lastSatellites[user.member.index] = to.index;
    to.attached.set(user.member.index);
    context.roster().review(to);
  }

  private void enter(UserAttachment user, boolean switchingOn) {
    long now = context.now();
    if (user.leftNs != UserAttachment.NO_TIME && !switchingOn) {
      context.count(Total.COVERAGE_GAPS, 1);
      context.count(Total.COVERAGE_GAP_NS, (double) context.measuredSince(user.leftNs));
    }
    user.readyNs = now;
    user.coveredSinceNs = now;
    user.satelliteMeter = new Meter(user.member.queue, context.rules().warmupNs(), now);
    user.cellMeter =
        instruments.cells().isEmpty()
            ? null
            : new Meter(user.member.queue, context.rules().warmupNs(), now);
    user.unservedSinceNs = now;
    user.hadService = false;
    user.unvisitedNs = 0;
    instruments.timeline.inView.add(now, 1);
    instruments.service.demandChanged(now, user.member.rate);
  }

  /** Ends a user's coverage, because the satellite, their session or the run has gone. */
  void release(UserAttachment user, ServingSatellite from, Fate fate) {
    long now = context.now();
    detach(user, from);
    instruments.service.leftUnserved(user.member.rate, context.measuredSince(user.unservedSinceNs));
    from.queues.remove(user.member.queue, fate, now);
    instruments.timeline.inView.add(now, -1);
    instruments.service.demandChanged(now, -user.member.rate);
    user.coveredNs += context.measuredSince(user.coveredSinceNs);
    user.leftNs = fate == Fate.LEFT_COVERAGE ? now : UserAttachment.NO_TIME;
    user.satellite = null;
    Stream.of(user.satelliteMeter, user.cellMeter)
        .filter(Objects::nonNull)
        .forEach(meter -> meter.switchTo(null, now));
    user.satelliteMeter = null;
    user.cellMeter = null;
    if (fate != Fate.QUEUED_AT_END) {
      tell(user, fate == Fate.SWITCHED_OFF ? ServiceChange.OFF : ServiceChange.LEAVE, from);
    }
  }

  /** Releases all who are still covered when the run ends. */
  void releaseAll() {
    for (UserAttachment user : users) {
      if (user.satellite != null) {
        release(user, user.satellite, Fate.QUEUED_AT_END);
      }
      UserLink link = user.member.link;
      instruments.sinr.add(Double.isNaN(link.meanSinr()) ? link.meanSnr() : link.meanSinr());
    }
  }

  private void detach(UserAttachment user, ServingSatellite from) {
    unseat(user, from);
    endStranding(user, from);
    from.attached.clear(user.member.index);
    context.roster().review(from);
  }

  /** Makes a user a member of a position, whether or not they are in another. */
  void seat(UserAttachment user, ActivePosition position, ServingSatellite satellite) {
    long now = context.now();
    Member member = user.member;
    ActivePosition before = member.position();
    long unservedNs = 0;
    if (before != null) {
      before.remove(member, now);
    } else {
      unservedNs = context.measuredSince(user.unservedSinceNs);
      instruments.service.seated(
          member.rate, unservedNs, user.hadService, user.unvisitedNs, user.cause);
      user.unvisitedNs += unservedNs;
      user.seatedNs = now;
      if (!user.hadService || user.unservedSinceNs < now) {
        member.restartTurn(now);
      }
      if (endStranding(user, satellite)) {
        tell(user, ServiceChange.RECOVERED, satellite);
      }
    }
    position.add(member, now, unservedNs);
    if (user.cellMeter != null) {
      user.cellMeter.switchTo(instruments.cells().get(position.cell).traffic, now);
    }
  }

  /** Takes a user out of their position, if they have one. */
  private void unseat(UserAttachment user, ServingSatellite from) {
    ActivePosition position = user.member.position();
    if (position != null) {
      user.unvisitedNs *= from.chanceUnvisitedSince(user.seatedNs);
      position.remove(user.member, context.now());
      user.unservedSinceNs = context.now();
      user.hadService = true;
      user.member.queueUnserved(from.queues, from.unserved);
    }
  }

  /** Notes that a user has crossed the edge of their position. */
  void movedOut(UserAttachment user) {
    user.cause = StaleCause.MOVING_OUT;
  }

  /** Marks a user whom no position covers. */
  void strand(UserAttachment user, ServingSatellite satellite) {
    unseat(user, satellite);
    int cell =
        user.cellMeter == null
            ? -1
            : context.rules().planning().cells().cellOf(user.member.place());
    if (user.cellMeter != null && cell >= 0) {
      // The move brings their counts up to date for the meter.
      satellite.queues.move(user.member.queue, satellite.unserved);
      user.cellMeter.switchTo(instruments.cells().get(cell).traffic, context.now());
    }
    if (user.strandedSinceNs == UserAttachment.NO_TIME) {
      user.strandedSinceNs = context.now();
      satellite.stranded++;
      instruments.timeline.stranded.add(context.now(), 1);
      context.count(Total.STRANDINGS, 1);
      tell(user, ServiceChange.STRANDED, satellite);
    }
  }

  private boolean endStranding(UserAttachment user, ServingSatellite satellite) {
    if (user.strandedSinceNs == UserAttachment.NO_TIME) {
      return false;
    }
    user.strandedNs += context.measuredSince(user.strandedSinceNs);
    user.strandedSinceNs = UserAttachment.NO_TIME;
    satellite.stranded--;
    instruments.timeline.stranded.add(context.now(), -1);
    return true;
  }

  private void tell(UserAttachment user, ServiceChange change, ServingSatellite satellite) {
    instruments.listener.user(context.now(), user.member.index, change, satellite.index);
  }
}
