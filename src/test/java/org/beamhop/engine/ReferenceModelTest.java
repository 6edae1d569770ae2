package org.beamhop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamhop.engine.ReferenceQueues.Ending;
import org.junit.jupiter.api.Test;

class ReferenceModelTest {
  @Test
  void everyPacketMeetsTheSameFateAndDelayAsInThePlainModel() {
    Totals reached = new Totals();
    for (int seed = 0; seed < 240; seed++) {
      reached.addAll(compare(RandomScenarios.draw(seed)));
    }
    // The comparison means little unless the scenarios reached all of these.
    for (Total total :
        List.of(
            Total.DELIVERED,
            Total.DROPPED_OVERFLOW,
            Total.DROPPED_DEADLINE,
            Total.DROPPED_LEFT_COVERAGE,
            Total.QUEUED_AT_END,
            Total.REPLANS,
            Total.REASSIGNED_USERS,
            Total.STRANDINGS,
            Total.HANDOVERS,
            Total.COVERAGE_GAPS,
            Total.EMPTY_SLOTS)) {
      assertThat(reached.get(total)).as(total.name()).isGreaterThan(50);
    }
  }

  @Test
  void aBacklogTooLongForTheFastArrayAgreesToo() {
    Totals totals =
        compare(
            "orbit.kind=stationary",
            "users.count=3",
            "coverage.radius=20km",
            "traffic.rate=9000",
            "link.rate=100Mbit/s",
            "duration=2s",
            "replanning.period=never");
    assertThat(totals.get(Total.QUEUED_AT_END)).isGreaterThan(20_000);
  }

  private static Totals compare(String... keys) {
    Recording fast = new Recording(keys);
    List<Ending> expected = new ArrayList<>();
    ReferenceQueues.simulation(fast.setup.rules(), fast.setup.world(0), expected::add)
        .run(done -> {});
    expected.sort(Comparator.comparingLong(Ending::arrivalNs));
    List<Ending> actual = fast.packetsByArrival();
    assertThat(actual.size()).as("packets of %s", List.of(keys)).isEqualTo(expected.size());
    for (int i = 0; i < actual.size(); i++) {
      if (!actual.get(i).equals(expected.get(i))) {
        assertThat(actual.get(i)).as("%s", List.of(keys)).isEqualTo(expected.get(i));
      }
    }
    return fast.outcome.totals();
  }
}
