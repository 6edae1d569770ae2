package org.beamhop.engine.attachment;

import org.beamhop.engine.measure.Meter;
import org.beamhop.engine.measure.StaleCause;
import org.beamhop.engine.measure.UserCounts;
import org.beamhop.engine.measure.UserOutcome;
import org.beamhop.engine.payload.Member;
import org.beamhop.engine.spec.Site;
import org.jspecify.annotations.Nullable;

/** How one user is served, and has been. Only {@link UserAttachments} writes it. */
final class UserAttachment {
  /** Stands for a time that has not happened. */
  static final long NO_TIME = Long.MIN_VALUE;

  final Member member;

  @Nullable ServingSatellite satellite;

  /** When a handover's interruption ends. */
  long readyNs;

  /** What would be to blame if they were without a position. */
  StaleCause cause = StaleCause.ENTERING;

  // While they are covered.
  @Nullable Meter satelliteMeter;
  @Nullable Meter cellMeter;

  boolean hadService;
  long seatedNs = NO_TIME;

  /**
   * How much of their time without a position is expected not to have been made good by a visit
   * yet.
   */
  double unvisitedNs;

  long unservedSinceNs = NO_TIME;
  long strandedSinceNs = NO_TIME;
  long coveredSinceNs = NO_TIME;
  long leftNs = NO_TIME;

  // In the measured time.
  long strandedNs;
  long coveredNs;
  int handovers;

  UserAttachment(Member member) {
    this.member = member;
  }

  UserOutcome outcome(Site site) {
    UserCounts packets = member.queue;
    return new UserOutcome(
        site,
        packets.offered(),
        packets.delivered(),
        packets.dropped(),
        packets.meanWaitNs(),
        packets.meanLatencyNs(),
        coveredNs,
        strandedNs,
        handovers,
        member.link.meanSnr(),
        member.link.meanSinr());
  }
}
