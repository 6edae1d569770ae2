package org.beamhop.visibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.OnTimes;
import org.beamhop.ground.Track;
import org.beamhop.orbit.Ephemeris;

/**
 * Attaches all users in order of time, so that an {@link AttachmentPolicy} sees the load that
 * earlier choices have left.
 */
public final class PolicyAttachment {
  /**
   * One user.
   *
   * @param rate their mean packets/s
   * @param serving the satellite that has them at the start, or -1
   */
  public record Applicant(Track track, OnTimes on, double rate, int serving) {}

  /**
   * At one instant, all who leave a satellite do so before anyone chooses, and those who have one
   * keep it.
   */
  private enum Step {
    LEAVE,
    KEEP,
    CHOOSE
  }

  private record AttachmentEvent(long timeNs, Step step, int user, int satellite) {}

  private final AttachmentPolicy policy;
  private final List<Applicant> users;

  private final Map<Integer, List<ViewSpan>> views = new HashMap<>();
  private final double[] loads;
  private final int[] counts;
  private final List<Stay> stays = new ArrayList<>();
  private final PriorityQueue<AttachmentEvent> events =
      new PriorityQueue<>(
          Comparator.comparingLong(AttachmentEvent::timeNs)
              .thenComparing(AttachmentEvent::step)
              .thenComparingInt(AttachmentEvent::user));
  private int viewCount;

  private PolicyAttachment(AttachmentPolicy policy, int satellites, List<Applicant> users) {
    this.policy = policy;
    this.users = users;

    loads = new double[satellites];
    counts = new int[satellites];
  }

  /** The stays within a span, sorted by start and then user. */
  public static List<Stay> stays(
      AttachmentPolicy policy,
      Coverage coverage,
      List<Ephemeris> satellites,
      List<Applicant> users,
      long fromNs,
      long untilNs) {
    PolicyAttachment all = new PolicyAttachment(policy, satellites.size(), users);
    List<Track> tracks = users.stream().map(Applicant::track).toList();
    if (!new UserTree(tracks, untilNs)
        .visit(
            ApproachWindow.ofAll(satellites, coverage, fromNs, untilNs),
            (user, near) ->
                all.enrol(
                    user, new GroundViewpoint(tracks.get(user), coverage).views(near), fromNs))) {
      throw new BadInputException(
          "handover.policy: "
              + policy.name()
              + " would have to weigh more than the limit of 10,000,000 views of a satellite by a"
              + " user; shorten duration, use fewer users or narrow the coverage");
    }
    while (!all.events.isEmpty()) {
      all.handle(all.events.remove());
    }
    all.stays.sort(Stay.BY_START);
    return Collections.unmodifiableList(all.stays);
  }

  private boolean enrol(int user, List<ViewSpan> seen, long fromNs) {
    List<ViewSpan> whileOn = new ArrayList<>();
    for (ViewSpan view : seen) {
      users
          .get(user)
          .on()
          .within(
              view.fromNs(), view.untilNs(), (from, until) -> whileOn.add(view.part(from, until)));
    }
    // The latest first, so that those which are over come off the end.
    whileOn.sort(
        Comparator.comparingLong(ViewSpan::fromNs)
            .thenComparingInt(ViewSpan::satellite)
            .reversed());
    views.put(user, whileOn);
    int serving = users.get(user).serving();
    if (whileOn.stream().anyMatch(view -> view.satellite() == serving && view.fromNs() == fromNs)) {
      events.add(new AttachmentEvent(fromNs, Step.KEEP, user, serving));
    } else {
      events.add(new AttachmentEvent(fromNs, Step.CHOOSE, user, -1));
    }
    viewCount += whileOn.size();
    return viewCount <= Visibility.MAX_STAYS;
  }

  private void handle(AttachmentEvent event) {
    int user = event.user();
    long nowNs = event.timeNs();
    if (event.step() == Step.LEAVE) {
      loads[event.satellite()] =
          --counts[event.satellite()] == 0 ? 0 : loads[event.satellite()] - users.get(user).rate();
      events.add(new AttachmentEvent(nowNs, Step.CHOOSE, user, -1));
      return;
    }
    List<ViewSpan> left = Objects.requireNonNull(views.get(user));
    int risen = left.size();
    while (risen > 0 && left.get(risen - 1).fromNs() <= nowNs) {
      risen--;
    }
    List<ViewSpan> inView = left.subList(risen, left.size());
    inView.removeIf(view -> view.untilNs() <= nowNs);
    if (!inView.isEmpty()) {
      attach(
          user,
          event.step() == Step.KEEP
              ? inView.stream()
                  .filter(view -> view.satellite() == event.satellite())
                  .findFirst()
                  .orElseThrow()
              : choose(new Candidates(user, List.copyOf(inView), nowNs)),
          nowNs);
    } else if (!left.isEmpty()) {
      events.add(new AttachmentEvent(left.get(left.size() - 1).fromNs(), Step.CHOOSE, user, -1));
    }
  }

  private ViewSpan choose(Candidates candidates) {
    int chosen = policy.choose(candidates);
    if (chosen < 0 || chosen >= candidates.count()) {
      throw new BadInputException(
          "handover.policy "
              + policy.name()
              + " chose satellite "
              + chosen
              + " of "
              + candidates.count()
              + ". Return a number from 0 to count() - 1.");
    }
    return candidates.inView.get(chosen);
  }

  private void attach(int user, ViewSpan view, long nowNs) {
    stays.add(new Stay(user, view.satellite(), nowNs, view.untilNs()));
    loads[view.satellite()] += users.get(user).rate();
    counts[view.satellite()]++;
    events.add(new AttachmentEvent(view.untilNs(), Step.LEAVE, user, view.satellite()));
  }

  private final class Candidates implements SatellitesInView {
    private final int user;
    private final List<ViewSpan> inView;
    private final long nowNs;

    Candidates(int user, List<ViewSpan> inView, long nowNs) {
      this.user = user;
      this.inView = inView;
      this.nowNs = nowNs;
    }

    @Override
    public int count() {
      return inView.size();
    }

    @Override
    public double userRate() {
      return users.get(user).rate();
    }

    @Override
    public String name(int satellite) {
      return inView.get(satellite).ephemeris().name();
    }

    @Override
    public double elevationDeg(int satellite) {
      return Math.toDegrees(Math.asin(inView.get(satellite).sinElevation(nowNs)));
    }

    /**
     * A view may have been cut short by the end of a session, which nobody can foresee, so its
     * setting is looked for afresh.
     */
    @Override
    public double secondsLeft(int satellite) {
      ViewSpan view = inView.get(satellite);
      long setsNs = view.viewpoint().foreseenSetting(view.ephemeris(), nowNs);
      return setsNs == SmoothCurve.NEVER ? Double.POSITIVE_INFINITY : (setsNs - nowNs) / 1e9;
    }

    @Override
    public double load(int satellite) {
      return loads[inView.get(satellite).satellite()];
    }

    @Override
    public int users(int satellite) {
      return counts[inView.get(satellite).satellite()];
    }
  }
}
