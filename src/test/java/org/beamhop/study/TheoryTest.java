package org.beamhop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamhop.Result;
import org.beamhop.Scenario;
import org.beamhop.analytic.Rung;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.testing.JsonTree;
import org.beamhop.testing.Layouts;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measurement and the ladder against exact results of queueing theory. */
class TheoryTest {
  @TempDir Path folder;

  /** Eight equal positions under four beams: each is visited every 4 ms, and sends 10 packets. */
  private String[] bulkQueue(double utilisation, String... more) {
    double[] rates = new double[8];
    Arrays.fill(rates, 2500 * utilisation);
    return Setups.plus(
        new String[] {
          "orbit.kind=stationary",
          "scheduler.name=round-robin",
          "link.rate=60Mbit/s",
          "users.file=" + Setups.ring(folder, rates)
        },
        more);
  }

  @Test
  void eightEqualPositionsWaitTwoMilliseconds() {
    JsonTree summary = Setups.run(bulkQueue(0.1, "link.rate=1Gbit/s", "duration=200s"));
    assertThat(summary.number("wait_ms.mean")).isCloseTo(2, within(0.005));
    assertThat(summary.number("analytic_ms.paper")).isCloseTo(2, within(1e-9));
    assertThat(summary.number("dwell_ms.mean")).isEqualTo(2);
    assertThat(summary.number("revisit_ms.max")).isEqualTo(4);
    // The wait is uniform over the 4 ms between visits.
    assertThat(summary.number("wait_ms.p95")).isCloseTo(3.8, within(0.01));
    assertThat(summary.number("throughput_mbps")).isCloseTo(2000 * 0.012, withinPercentage(1));
    assertThat(summary.number("utilisation")).isCloseTo(24.0 / 4000, withinPercentage(1));
    assertThat(summary.number("fairness")).isGreaterThan(0.9999);
  }

  /** The exact means are those of Bailey's bulk-service queue, from the roots of its equation. */
  @ParameterizedTest
  @CsvSource({"0.3,2.0005", "0.5,2.0190", "0.7,2.1675", "0.8,2.4393", "0.9,3.3783", "0.95,5.3483"})
  void theBulkQueueMatchesItsExactWait(double utilisation, double exactMs) {
    List<JsonTree> runs =
        IntStream.range(0, 10)
            .mapToObj(seed -> Setups.run(bulkQueue(utilisation, "duration=50s", "seed=" + seed)))
            .toList();
    // A 95 % interval misses once in 20, so of ten, eight or more hold the mean 99 times in 100.
    assertThat(runs)
        .filteredOn(
            run -> Math.abs(run.number("wait_ms.mean") - exactMs) <= run.number("wait_ms.ci95"))
        .hasSizeGreaterThanOrEqualTo(8);
    JsonTree summary = runs.get(0);
    assertThat(summary.number("analytic_ms.loaded")).isCloseTo(exactMs, withinPercentage(0.05));
    assertThat(summary.number("busiest_utilisation")).isCloseTo(utilisation, within(1e-6));
  }

  /** Of 300 intervals, 285 should hold the mean; the bounds are three binomial deviations. */
  @ParameterizedTest
  @CsvSource({"1,8s", "5,1s"})
  void intervalsHoldTheExactMeanAbout95TimesIn100(int replications, String duration) {
    String[] keys =
        bulkQueue(0.7, "warmup=0.2s", "replications=" + replications, "duration=" + duration);
    long held =
        IntStream.range(0, 300)
            .parallel()
            .mapToObj(seed -> Setups.run(Setups.plus(keys, "seed=" + seed)))
            .filter(
                summary ->
                    Math.abs(summary.number("wait_ms.mean") - 2.1675)
                        <= summary.number("wait_ms.ci95"))
            .count();
    assertThat(held).isBetween(274L, 296L);
  }

  @ParameterizedTest
  @CsvSource({
    "capacity-share,1500B",
    "round-robin,1500B",
    "demand-share,1500B",
    "square-root,1500B",
    "table,1500B",
    "capacity-share,'{64 B: 7, 576 B: 4, 1500 B: 1}'",
  })
  void theLadderPredictsEveryTrafficBlindScheduler(String scheduler, String sizes) {
    String[] keys = {
      "orbit.kind=stationary",
      "users.file=" + Setups.ring(folder, 300, 100, 700, 250, 500, 150, 900, 400, 200, 600, 350),
      "payload={beams: 3, bandwidth: 7 MHz}",
      "traffic.packet_size=" + sizes,
      "scheduler.name=" + scheduler,
      "scheduler.file="
          + Setups.write(folder, "table.txt", "1 3 7\n2 7 10\n4 5 7\n3 6 8\n9 10 11\n-\n3 5 7\n"),
      "duration=150s"
    };
    JsonTree light = Setups.run(Setups.plus(keys, "traffic.scale=0.3"));
    assertThat(light.number("analytic_ms.scheduled"))
        .isCloseTo(light.number("wait_ms.mean"), withinPercentage(1));
    double scale = 0.3 * 0.9 * light.number("saturation_scale");
    JsonTree heavy = Setups.run(Setups.plus(keys, "traffic.scale=" + scale));
    assertThat(heavy.number("busiest_utilisation")).isCloseTo(0.9, within(0.002));
    assertThat(heavy.number("analytic_ms.loaded"))
        .isCloseTo(heavy.number("wait_ms.mean"), withinPercentage(3));
    assertThat(light.number("analytic_p99_ms"))
        .isCloseTo(light.number("wait_ms.p99"), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({
    "exhaustive,0.05,1000s",
    "exhaustive,0.5,100s",
    "exhaustive,0.8,200s",
    "exhaustive,0.9,1500s",
    "gated,0.8,100s",
    "gated,0.9,500s"
  })
  void theMeanAndTheTailArePredictedUnderEitherService(
      String service, double utilisation, String duration) {
    RunSummary run =
        Setups.summary(
            bulkQueue(
                utilisation,
                "scheduler.service=" + service,
                "replications=2",
                "duration=" + duration));
    assertThat(run.ladder().predictedMs(Rung.LOADED))
        .isCloseTo(run.waitMs().mean(), withinPercentage(1));
    assertThat(run.ladder().analyticP99Ms()).isCloseTo(run.waitMs().p99(), withinPercentage(3));
  }

  @Test
  void withNoLoadTheTailIsThatOfAnEvenSpreadOverTheGap() {
    assertThat(Setups.summary(bulkQueue(0.01, "duration=1s")).ladder().analyticP99Ms())
        .isCloseTo(0.99 * 4, withinPercentage(0.3));
    assertThat(
            Setups.summary(bulkQueue(0.01, "duration=1s", "scheduler.name=min-wait"))
                .ladder()
                .analyticP99Ms())
        .isNaN();
  }

  private RunSummary fourUnequalPositions(String... more) {
    return Setups.summary(
        Setups.plus(
            new String[] {
              "orbit.kind=stationary",
              "payload.beams=1",
              "duration=200s",
              "users.file=" + Setups.ring(folder, 1600, 400, 100, 100)
            },
            more));
  }

  /** Δt (Σ√Λ)² / (2bΛ). Shares of 1/2, 1/4, 1/8 and 1/8 can be spaced evenly in whole slots. */
  @Test
  void evenlySpacedSquareRootSharesReachTheBoundOfFixedCycles() {
    String table = Setups.write(folder, "table.txt", "1\n4\n1\n2\n1\n4\n1\n3\n");
    assertThat(fourUnequalPositions("scheduler.file=" + table).waitMs().mean())
        .isCloseTo(2 * 80.0 * 80 / (2 * 2200), withinPercentage(0.5));
  }

  /**
   * Its credits settle on a cycle of 8 slots with gaps of 2, 1, 3 and 2; 3 and 5; 8; and 8. That is
   * 7.8 % over the bound.
   */
  @Test
  void theSquareRootSchedulerHasThoseSharesButNotEvenGaps() {
    double waitSlots = (1600 * (4 + 1 + 9 + 4) + 400 * (9 + 25) + 200 * 64) / (2.0 * 8 * 2200);
    RunSummary run = fourUnequalPositions("scheduler.name=square-root");
    assertThat(run.waitMs().mean()).isCloseTo(2 * waitSlots, withinPercentage(0.5));
    assertThat(run.ladder().predictedMs(Rung.PAPER)).isCloseTo(4, withinPercentage(0.1));
  }

  @Test
  void thePapersSnapshotWaitsWithinTwoPercentOfItsFormula() {
    Result result = Scenario.load(Path.of("scenarios/paper-stationary.yaml")).run();
    assertThat(result.number("wait_ms.mean"))
        .isCloseTo(result.number("analytic_ms.paper"), withinPercentage(2));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.number("analytic_ms.moving")).isNaN();
    assertThatThrownBy(() -> result.number("wait_ms.average"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 50, 100, 150, 200, 400})
  void theFormulaMatchesAnIndependentCalculation(int users) throws IOException {
    String name = "uniform-" + users + ".csv";
    JsonTree expected = JsonTree.read(Layouts.file("expected.json")).child(name);
    JsonTree summary =
        Setups.run("orbit.kind=stationary", "duration=0.1s", "users.file=" + Layouts.file(name));
    assertThat(summary.number("beam_positions.mean")).isEqualTo(expected.number("lcud_count"));
    assertThat(summary.number("analytic_ms.paper"))
        .isCloseTo(expected.number("paper_latency_ms"), withinPercentage(0.5));
  }

  @Test
  void anUnstableQueueIsCalledUnstable() {
    JsonTree summary = Setups.run(bulkQueue(1.02, "duration=5s"));
    assertThat(summary.get("stable")).isEqualTo(false);
    assertThat(summary.get("analytic_ms.loaded")).isNull();
    assertThat(summary.text("analytic_reasons.loaded")).startsWith("unstable");
    assertThat(Setups.verdict(bulkQueue(1.02, "duration=5s")))
        .startsWith("Unstable")
        .contains("saturates at 0.980 times");
    assertThat(summary.list("warnings", String.class).get(0)).startsWith("Overload");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,duration=20s,f(M) holds",
    "0.9,duration=20s,one visit always clears the queue",
    "0.3,scheduler.service=exhaustive,a slot carries only what was queued at its start",
    "0.5,traffic.model=on-off,bursts overfill it",
    "0.1,replanning.interruption=50ms,stranded or interrupted",
    "0.05,scheduler.name=longest-queue,which longest-queue does not do",
    "0.3,queue.deadline=2ms,no packet is dropped"
  })
  void theVerdictNamesTheAssumptionThatFails(double utilisation, String change, String expected) {
    assertThat(Setups.verdict(bulkQueue(utilisation, "duration=20s", change))).contains(expected);
  }

  @Test
  void aShortRunIsCalledShort() {
    assertThat(Setups.run(bulkQueue(0.5, "duration=0.2s")).list("warnings", String.class))
        .anyMatch(text -> text.contains("too short"));
  }
}
