package org.beamhop.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Collectors;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Total;
import org.beamhop.error.BadInputException;
import org.beamhop.results.Document;
import org.beamhop.results.Json;
import org.beamhop.results.ResultFolder;
import org.beamhop.results.SweepTable;
import org.beamhop.results.Version;
import org.beamhop.scenario.Inputs;
import org.beamhop.scenario.Keys;
import org.beamhop.scenario.Resolved;
import org.beamhop.scenario.Settings;
import org.beamhop.scenario.Setup;
import org.beamhop.scenario.Value;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every combination of a scenario's varied keys. All points share the seeds, so they are paired.
 */
public final class Sweep {
  private static final Logger LOG = LoggerFactory.getLogger(Sweep.class);
  private static final int MAX_POINTS = 10_000;
  private static final int MAX_JOBS = 2_000_000;

  private final Settings settings;
  private final Backend backend;
  private final Inputs inputs = new Inputs();
  private final Resolved resolved;
  private final List<Point> points = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Journal journal;
  private Document timing = new Document();

  /** One combination, and what is known of it so far. */
  private static final class Point {
    final Document result;
    final Settings settings;
    final Summary summary;
    final String fingerprint;
    final int replications;
    Pool pool = new Pool();
    int failedReplication = Integer.MAX_VALUE;
    boolean badInput;

    Point(Document values, Setup setup) {
      result = new Document().put("values", values);
      settings = setup.settings();
      summary = new Summary(setup);
      fingerprint = Resolved.of(setup).fingerprint();
      replications = setup.replications();
    }
  }

  /** Reads and checks every point, and throws {@link BadInputException} at the first bad one. */
  public Sweep(Settings settings, Backend backend) {
    this.settings = settings;
    this.backend = backend;
    resolved = new Resolved(settings, inputs);
    double count =
        settings.vary().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    if (count > MAX_POINTS) {
      throw new BadInputException(
          "vary makes "
              + Words.count(count)
              + " points, past the limit of "
              + Words.count(MAX_POINTS)
              + ". Vary fewer values.");
    }
    Set<String> ignoredByAll = new LinkedHashSet<>(Keys.all().keySet());
    long jobs = 0;
    for (int index = 0; index < count; index++) {
      Setup setup = check(index, (int) count);
      resolved.include(setup);
      notes.addAll(setup.notes());
      ignoredByAll.retainAll(setup.ignoredKeys());
      jobs += setup.replications();
      if (jobs > MAX_JOBS) {
        throw new BadInputException(
            "the sweep has more than "
                + Words.count(MAX_JOBS)
                + " replications in all. Lower replications, or vary fewer values.");
      }
    }
    ignoredByAll.forEach(key -> notes.add(Setup.noEffect(key)));
  }

  /** Sets up the point at an index; the last varied key changes fastest. */
  private Setup check(int index, int count) {
    Document values = new Document();
    Settings point = settings;
    int stride = count;
    for (Map.Entry<String, List<Value>> axis : settings.vary().entrySet()) {
      stride /= axis.getValue().size();
      int choice = index / stride % axis.getValue().size();
      point = point.with(axis.getKey(), axis.getValue().get(choice));
      values.put(axis.getKey(), settings.label(axis.getKey(), choice));
    }
    try {
      Setup setup = new Setup(point, inputs);
      Load.of(setup)
          .requireFits((int) Math.min(backend.simultaneous(), (long) count * setup.replications()));
      points.add(new Point(values, setup));
      return setup;
    } catch (BadInputException e) {
      throw values.fields().isEmpty()
          ? e
          : new BadInputException("at the point " + label(values) + ": " + e.getMessage(), e);
    }
  }

  /** A point's values as one line. */
  public static String label(Document values) {
    return values.fields().entrySet().stream()
        .map(value -> value.getKey() + "=" + value.getValue())
        .collect(Collectors.joining(", "));
  }

  /** How many points there are. */
  public int size() {
    return points.size();
  }

  /** The first point's setup. */
  public Setup firstSetup() {
    return new Setup(points.get(0).settings, inputs);
  }

  /** The scenario in full, with its vary block. */
  public Resolved resolved() {
    return resolved;
  }

  /** Remarks on the inputs, which change no result. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * Where finished points are kept for a sweep into that folder, or into a new one if it is null.
   */
  public Path journalFolder(@Nullable Path out) {
    if (out == null) {
      return ResultFolder.RUNS.resolve(
          "sweep-" + resolved.fingerprint().substring(0, 12) + ".partial");
    }
    Path target = out.toAbsolutePath().normalize();
    return target.resolveSibling(target.getFileName() + ".partial");
  }

  /**
   * Runs the points that the journal does not hold yet.
   *
   * @return each point's {@code values}, with its {@code summary} or its {@code error}
   */
  public List<Document> run(Path journalFolder, Progress progress) {
    Journal log = new Journal(journalFolder);
    journal = log;
    List<Job> jobs = new ArrayList<>();
    int resumed = 0;
    for (int index = 0; index < points.size(); index++) {
      Point point = points.get(index);
      Optional<Document> finished = log.find(point.fingerprint);
      finished.ifPresent(summary -> point.result.put("summary", summary));
      resumed += finished.isPresent() ? 1 : 0;
      for (int replication = 0;
          finished.isEmpty() && replication < point.replications;
          replication++) {
        jobs.add(new Job(index, replication, point.settings));
      }
    }
    if (resumed > 0) {
      LOG.info("Resuming: {} of {} points are already done.", resumed, points.size());
    }
    long started = System.nanoTime();
    DoubleAdder packets = new DoubleAdder();
    progress.expect(jobs.size());
    backend.run(
        jobs,
        inputs,
        progress,
        (job, ending) -> {
          packets.add(ending.outcome() == null ? 0 : ending.outcome().totals().get(Total.OFFERED));
          record(points.get(job.point()), job.replication(), ending, log);
        });
    timing =
        Run.timing(started, packets.sum(), backend.simultaneous()).put("resumed_points", resumed);
    return points.stream().map(point -> point.result).toList();
  }

  private static void record(Point point, int replication, Job.Ending ending, Journal journal) {
    Outcome outcome = ending.outcome();
    if (outcome == null && replication < point.failedReplication) {
      // The first replication to fail speaks for the point, whichever finished first.
      point.failedReplication = replication;
      point.badInput = ending.badInput();
      point.result.put("error", ending.error());
      point.pool = new Pool();
    } else if (outcome != null && point.failedReplication == Integer.MAX_VALUE) {
      point.pool.add(replication, outcome);
      if (point.pool.count() == point.replications) {
        Document summary = point.summary.of(point.pool);
        point.pool = new Pool();
        journal.save(point.fingerprint, summary);
        point.result.put("summary", summary);
        LOG.debug("finished {}", label(point.result.child("values")));
      }
    }
  }

  /** Whether every point that failed did so for bad input. */
  public boolean failedOnlyForBadInput() {
    return points.stream().allMatch(point -> point.badInput || point.result.get("error") == null);
  }

  /** Writes every result file but the report, and returns the summary. */
  public Document writeTo(Path folder, String command, Document conclusions) throws IOException {
    List<Document> results = points.stream().map(point -> point.result).toList();
    Document summary = Version.heading(command).put("name", settings.name());
    if (settings.vary().isEmpty()) {
      summary.putAll(results.get(0).child("summary")).put("command", command);
    }
    summary
        .put("seed", settings.vary().containsKey("seed") ? null : settings.seed())
        .put("varied", List.copyOf(settings.vary().keySet()))
        .putAll(conclusions)
        .put("points", results);
    Json.write(folder.resolve("summary.json"), summary);
    Json.write(folder.resolve("timing.json"), timing);
    SweepTable.write(folder, results);
    resolved.writeTo(folder);
    return summary;
  }

  /** Forgets the finished points, once the results are safely in place. */
  public void discardJournal() {
    if (journal != null) {
      journal.discard();
    }
  }
}
