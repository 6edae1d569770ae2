package org.beamhop.engine.replanning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.ground.OnTimes;
import org.beamhop.ground.Track;
import org.beamhop.threads.Crew;
import org.beamhop.visibility.AttachmentPolicy;
import org.beamhop.visibility.PolicyAttachment;
import org.beamhop.visibility.Stay;

/**
 * Foresees who will come to each satellite. It knows the orbits, who is switched on now, and their
 * last place and velocity; nothing else of their future reaches it.
 */
public final class LookAhead {
  private final World world;
  private final long spanNs;
  private final long endNs;
  private final IntUnaryOperator serving;

  /**
   * Whether that knowledge gives every user's true way, so that the stays worked out before the run
   * will do.
   */
  private final boolean foreseeable;

  /** By satellite, in order of their start. */
  private Map<Integer, List<Stay>> stays = Map.of();

  private final int[] nextStay;
  private long forecastNs = -1;

  /**
   * Prepares to look as far as a plan has to last.
   *
   * @param serving by user, the satellite that has them now, or -1
   */
  public LookAhead(Rules rules, World world, IntUnaryOperator serving) {
    this.world = world;
    this.serving = serving;
    spanNs = rules.replanning().delayNs() + rules.replanning().periodNs();
    endNs = rules.endNs();
    foreseeable =
        world.sites().stream()
            .allMatch(
                site ->
                    site.track().isForeseeable()
                        && (world.policy() == null || site.on().isAlways()));
    nextStay = new int[world.satellites().size()];
    if (foreseeable && rules.replanning().lookahead()) {
      stays = world.staysIfAlwaysOn().stream().collect(Collectors.groupingBy(Stay::satellite));
    }
  }

  /**
   * Hands over each user who is expected to come to a satellite before its next plan takes effect.
   */
  void forEachComing(int satellite, long nowNs, IntConsumer coming) {
    if (!foreseeable && nowNs != forecastNs) {
      forecast(nowNs);
    }
    List<Stay> own = stays.getOrDefault(satellite, List.of());
    while (nextStay[satellite] < own.size() && own.get(nextStay[satellite]).fromNs() <= nowNs) {
      nextStay[satellite]++;
    }
    for (int i = nextStay[satellite]; i < own.size() && own.get(i).fromNs() < nowNs + spanNs; i++) {
      if (world.sites().get(own.get(i).user()).on().isOn(nowNs)) {
        coming.accept(own.get(i).user());
      }
    }
  }

  private void forecast(long nowNs) {
    List<Site> sites = world.sites();
    int[] known =
        IntStream.range(0, sites.size()).filter(user -> sites.get(user).on().isOn(nowNs)).toArray();
    List<Track> courses =
        Arrays.stream(known).mapToObj(user -> sites.get(user).track().extrapolated(nowNs)).toList();
    long untilNs = Math.min(endNs, nowNs + spanNs);
    Supplier<AttachmentPolicy> policy = world.policy();
    List<Stay> expected =
        policy == null
            ? world
                .visibility()
                .staysBetween(
                    world.satellites(),
                    courses,
                    i -> serving.applyAsInt(known[i]),
                    nowNs,
                    untilNs,
                    Crew.ALONE)
            : PolicyAttachment.stays(
                policy.get(),
                world.visibility().coverage(),
                world.satellites(),
                IntStream.range(0, known.length)
                    .mapToObj(
                        i ->
                            new PolicyAttachment.Applicant(
                                courses.get(i),
                                OnTimes.ALWAYS,
                                sites.get(known[i]).rate(),
                                serving.applyAsInt(known[i])))
                    .toList(),
                nowNs,
                untilNs);
    stays =
        expected.stream()
            .map(
                stay ->
                    new Stay(known[stay.user()], stay.satellite(), stay.fromNs(), stay.untilNs()))
            .sorted(Stay.BY_START)
            .collect(Collectors.groupingBy(Stay::satellite));
    Arrays.fill(nextStay, 0);
    forecastNs = nowNs;
  }
}
