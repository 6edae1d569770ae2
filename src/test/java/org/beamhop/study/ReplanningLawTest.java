package org.beamhop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.beamhop.results.Document;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The costs of staleness and of re-planning, against an independent calculation and the law. */
class ReplanningLawTest {
  private static Document run(String period, String... more) {
    return Setups.run(
        Setups.plus(
            new String[] {
              "replanning.period=" + period,
              "duration=120s",
              "warmup=0s",
              "replications=6",
              "traffic.scale=0.2"
            },
            more));
  }

  @ParameterizedTest
  @CsvSource({"0.5s,0.3", "1s,1.1", "2s,5.0", "5s,25", "10s,120", "30s,1100"})
  void theExtraWaitFollowsTheLaw(String period, double extraMs) {
    // The reference figures are for a ground speed of 6.35 km/s, which a polar orbit has.
    Document summary =
        run(
            period,
            "orbit.inclination=90deg",
            "duration=240s",
            "replications=10",
            "traffic.scale=0.05",
            "payload.slot=4ms");
    assertThat(summary.number("difference_ms.loaded.mean"))
        .isCloseTo(extraMs, withinPercentage(20));
    assertThat(summary.number("analytic_ms.moving"))
        .isCloseTo(summary.number("wait_ms.mean"), withinPercentage(5));
  }

  @Test
  void anInterruptionCostsWhatTheLawSays() {
    Document summary =
        run("0.1s", "orbit.kind=stationary", "replanning.interruption=10ms", "duration=20s");
    double revisitMs = 2 * summary.number("analytic_ms.loaded");
    assertThat(summary.number("difference_ms.loaded.mean"))
        .isCloseTo((revisitMs * 10 + 10 * 10) / (2 * 100), withinPercentage(3));
  }

  @Test
  void lookAheadAtTenSecondsIsNearlyAsGoodAsAHundredTimesThePlans() {
    assertThat(run("10s", "replanning.lookahead=true").number("wait_ms.mean"))
        .isLessThan(1.15 * run("0.1s").number("wait_ms.mean"));
  }

  @Test
  void repairMovesFewUsersForFewMorePositions() {
    Document afresh = run("1s", "traffic.scale=0.01", "duration=240s");
    Document repaired = run("1s", "traffic.scale=0.01", "duration=240s", "replanning.repair=true");
    assertThat(repaired.number("per_second.reassigned_users"))
        .isLessThan(afresh.number("per_second.reassigned_users") / 5);
    assertThat(repaired.number("beam_positions.mean"))
        .isLessThan(1.12 * afresh.number("beam_positions.mean"));
  }

  /** Drifting positions make every plan a new one, which is the hard case. */
  @ParameterizedTest
  @ValueSource(strings = {"capacity-share", "round-robin", "demand-share", "square-root"})
  void replanningEveryTenMillisecondsStarvesNobody(String scheduler) {
    String[] keys = {
      "duration=4s",
      "warmup=0.2s",
      "replications=1",
      "traffic.scale=1",
      "scheduler.name=" + scheduler,
      "replanning.pointing=satellite-fixed",
      "replanning.margin=2km"
    };
    Document often = run("10ms", keys);
    Document seldom = run("200ms", Setups.plus(keys, "replanning.lookahead=true"));
    assertThat(often.number("wait_ms.mean"))
        .isCloseTo(seldom.number("wait_ms.mean"), withinPercentage(6));
    assertThat(often.number("wait_ms.max")).isLessThan(1.5 * seldom.number("wait_ms.max") + 10);
    assertThat(often.number("packets.queued_at_end")).isLessThan(400);
  }
}
