package org.beamhop.scenario.setup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.OnTimes;
import org.beamhop.input.text.FileReading;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.Settings;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.threads.Crew;
import org.beamhop.traffic.RandomStream;
import org.beamhop.traffic.Trace;
import org.beamhop.traffic.Traffic;
import org.beamhop.visibility.AttachmentPolicy;
import org.beamhop.visibility.Coverage;
import org.beamhop.visibility.PolicyAttachment;
import org.beamhop.visibility.Stay;
import org.jspecify.annotations.Nullable;

/** A scenario with all its inputs read and checked, ready to run. Safe to share between threads. */
public final class Setup {
  private static final double MAX_RATE = 1e8;
  private static final double MAX_PACKETS = 1e12;

  final KeyReader keys;

  private final Geography geography;
  private final Sessions sessions;
  private final Rules rules;
  private final long seed;
  private final int replications;
  private final Instant start;
  private final BiFunction<Integer, UniformRandomProvider, double[]> rates;
  private @Nullable World first;
  private List<String> unpropagated = List.of();

  /** Reads every input, or throws {@link BadInputException} at the first that is wrong. */
  public Setup(Settings settings, InputStore inputs) {
    this(settings, inputs, UnaryOperator.identity());
  }

  /** The same, with each scheduler that the scenario names replaced by one made from it. */
  public Setup(Settings settings, InputStore inputs, UnaryOperator<Scheduler> replacement) {
    keys = new KeyReader(settings, inputs);
    keys.readHeading();
    seed = keys.get(Keys.SEED);
    replications = keys.get(Keys.REPLICATIONS);
    geography = new Geography(keys);
    sessions = new Sessions(keys);
    rules = RulesReader.read(keys, geography).withScheduler(replacement);
    rates = rates(keys, geography, rules);
    start = geography.start();
    if (!geography.fleet.startIsFixed) {
      keys.derive(Keys.START, start.toString());
    }
    geography.fleet.earthDataNote(start, start.plusNanos(rules.endNs())).ifPresent(keys.notes::add);
  }

  public Settings settings() {
    return keys.settings;
  }

  public Rules rules() {
    return rules;
  }

  public long seed() {
    return seed;
  }

  public int replications() {
    return replications;
  }

  /** The date and time at which the warm-up begins. */
  public Instant start() {
    return start;
  }

  public Coverage coverage() {
    return geography.coverage;
  }

  /** Whether anything makes a plan go stale: satellites or users that move, or sessions. */
  public boolean moves() {
    return geography.fleet.moves() || geography.usersMove() || sessions.any();
  }

  /** The users, satellites and stays of a replication, counted from 0. */
  public World world(int replication) {
    return replication == 0
        ? firstWorld()
        : makeWorld(geography.survey(seed, replication, Crew.ALONE), replication);
  }

  private World firstWorld() {
    return firstWorld(Crew.ALONE);
  }

  /** The world of replication 0, which the crew works out if nobody has yet. */
  public synchronized World firstWorld(Crew crew) {
    if (first == null) {
      Geography.Survey survey = geography.survey(seed, 0, crew);
      unpropagated = survey.unusable();
      first = makeWorld(survey, 0);
    }
    return first;
  }

  private World makeWorld(Geography.Survey survey, int replication) {
    List<OnTimes> on =
        sessions.draw(survey.users(), rules.endNs(), RandomStream.SESSIONS.open(seed, replication));
    List<Stay> stays = sessions.cut(survey.stays(), on);
    double[] rate = rates.apply(survey.users().size(), RandomStream.RATES.open(seed, replication));
    if (rules.traffic() instanceof Traffic.Replay replay) {
      // Planners, schedulers and f(M) need the rates that the trace will really bring.
      double inView = meanRateInView(stays, rate);
      Arrays.setAll(
          rate,
          k -> replay.trace().rate() * (replay.perUser() ? 1 : inView > 0 ? rate[k] / inView : 0));
    }
    double inView = meanRateInView(stays, rate);
    if (inView > MAX_RATE || inView * rules.endNs() * 1e-9 > MAX_PACKETS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: the users offer %.3g packets/s for %.0f s, past the limits of 1e8 packets/s and"
                  + " 1e12 packets. Lower traffic.rate, the number of users or the duration.",
              settings().source(),
              inView,
              rules.endNs() * 1e-9));
    }
    List<Site> sites = new ArrayList<>();
    for (int k = 0; k < rate.length; k++) {
      sites.add(new Site(geography.users.id(k), survey.users().get(k), rate[k], on.get(k)));
    }
    CellCoverage.require(keys, rules.planning().cells(), sites);
    Supplier<AttachmentPolicy> policy = geography.policy;
    List<Stay> chosen =
        policy == null
            ? stays
            : PolicyAttachment.stays(
                policy.get(),
                geography.coverage,
                survey.satellites(),
                sites.stream()
                    .map(
                        site ->
                            new PolicyAttachment.Applicant(
                                site.track(), site.on(), site.rate(), -1))
                    .toList(),
                0,
                rules.endNs());
    return new World(
        survey.satellites(),
        sites,
        chosen,
        policy == null ? survey.stays() : chosen,
        geography.visibility,
        policy,
        seed,
        replication);
  }

  private double meanRateInView(List<Stay> stays, double[] rate) {
    double sum = 0;
    for (Stay stay : stays) {
      sum += rate[stay.user()] * (stay.untilNs() - stay.fromNs());
    }
    return sum / rules.endNs();
  }

  /** Each element set that could not be used, with the reason. */
  public synchronized List<String> unusableSets() {
    firstWorld();
    return Stream.concat(geography.fleet.unusable.stream(), unpropagated.stream()).toList();
  }

  /** What a reader of the results should know about the inputs. */
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(geography.fleet.warnings(start, geography.middle(start)));
    List<String> unusable = unusableSets();
    if (!unusable.isEmpty()) {
      warnings.add(
          unusable.size()
              + " element set"
              + (unusable.size() == 1 ? " is" : "s are")
              + " left out: "
              + String.join("; ", unusable.subList(0, Math.min(3, unusable.size())))
              + (unusable.size() > 3 ? "; summary.json names them all." : "."));
    }
    traceWarning().ifPresent(warnings::add);
    CellCoverage.warning(rules.planning().cells(), firstWorld()).ifPresent(warnings::add);
    return warnings;
  }

  /** A warning if a shared trace leaves a twentieth of the run or more without traffic. */
  public Optional<String> traceWarning() {
    if (!(rules.traffic() instanceof Traffic.Replay replay) || replay.perUser()) {
      return Optional.empty();
    }
    Trace trace = replay.trace();
    if (trace.startNs() > rules.warmupNs() + 0.05 * rules.span().durationNs()) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The trace starts at %s s, %s. Its times count from the start of the warm-up,"
                  + " so subtract the first from them all.",
              String.format(
                  Locale.ROOT, trace.startNs() < 1e11 ? "%.2f" : "%,.0f", trace.startNs() * 1e-9),
              trace.startNs() >= rules.endNs() ? "after the run ends" : "well into the run"));
    }
    return replay.repeat() || trace.endNs() >= 0.95 * rules.endNs()
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The trace ends at %.1f s, before the run does. Set traffic.repeat: true to loop"
                    + " it.",
                trace.endNs() * 1e-9));
  }

  /** Whether the scenario flies more than one satellite, however many pass over the users. */
  public boolean hasSeveralSatellites() {
    return geography.fleet.several();
  }

  /** Whether the users are generated along one satellite's track. */
  public boolean usersFollowTheTrack() {
    return geography.usersFollowTheTrack();
  }

  /**
   * The keys that a run of these settings would find to have no effect, as far as it could read
   * them.
   */
  static List<String> keysThatARunIgnores(Settings settings, InputStore inputs) {
    KeyReader keys = new KeyReader(settings, inputs);
    try {
      keys.readHeading();
      keys.get(Keys.SEED);
      keys.get(Keys.REPLICATIONS);
      Geography geography = new Geography(keys);
      new Sessions(keys);
      var unused = rates(keys, geography, RulesReader.read(keys, geography));
      return keys.ignoredKeys();
    } catch (BadInputException e) {
      // A command that needs only the geometry works even if the rest does not.
      return List.of();
    }
  }

  private static BiFunction<Integer, UniformRandomProvider, double[]> rates(
      KeyReader keys, Geography geography, Rules rules) {
    return geography.users.rates(
        keys,
        rules.traffic().sizes(),
        rules.traffic() instanceof Traffic.Replay ? 1 : keys.get(Keys.SCALE));
  }

  /** Remarks on how the input files were read; they change no result. */
  public List<String> notes() {
    return List.copyOf(keys.notes);
  }

  /** How each data file was read. */
  public List<FileReading> readings() {
    return List.copyOf(keys.readings);
  }

  /** The remark on one of the {@link #ignoredKeys}. */
  public static String noEffect(String key) {
    return key + " has no effect with this scenario's other choices.";
  }

  /** The keys that were given a value to no effect, because another key's choice rules them out. */
  public List<String> ignoredKeys() {
    return keys.ignoredKeys();
  }
}
