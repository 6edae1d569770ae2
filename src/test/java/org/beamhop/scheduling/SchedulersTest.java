package org.beamhop.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulersTest {
  private static List<List<Integer>> slots(
      Scheduler scheduler, Positions positions, int count, boolean separated) {
    Slot slot = new Slot(scheduler.name(), positions, separated);
    scheduler.planChanged(positions);
    List<List<Integer>> slots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      slot.clear();
      scheduler.choose(positions, slot);
      slots.add(lit(slot));
    }
    return slots;
  }

  private static List<Integer> lit(Slot slot) {
    return IntStream.range(0, slot.count()).mapToObj(slot::position).toList();
  }

  private static double[] shares(Scheduler scheduler, Positions positions) {
    double[] shares = new double[positions.count()];
    slots(scheduler, positions, 10_000, false)
        .forEach(slot -> slot.forEach(m -> shares[m] += 1e-4));
    return shares;
  }

  @Test
  void sharesFollowTheirWeights() {
    FixedPositions positions = new FixedPositions(1, 1, 4, 9, 16);
    System.arraycopy(new double[] {1, 1, 3, 4}, 0, positions.capacities, 0, 4);
    assertThat(shares(new RoundRobin(), positions))
        .containsExactly(new double[] {0.25, 0.25, 0.25, 0.25}, within(1e-3));
    assertThat(shares(new CapacityShare(), positions))
        .containsExactly(new double[] {1 / 9.0, 1 / 9.0, 3 / 9.0, 4 / 9.0}, within(1e-3));
    assertThat(shares(new SquareRoot(), positions))
        .containsExactly(new double[] {0.1, 0.2, 0.3, 0.4}, within(1e-3));
    assertThat(shares(new DemandShare(), positions))
        .containsExactly(new double[] {1 / 12.0, 4 / 12.0, 3 / 12.0, 4 / 12.0}, within(1e-3));
  }

  @Test
  void whatAPositionCannotUseGoesToTheOthers() {
    assertThat(shares(new DemandShare(), new FixedPositions(2, 100, 1, 3, 0)))
        .containsExactly(new double[] {1, 0.25, 0.75, 0}, within(1e-3));
  }

  @Test
  void roundRobinKeepsItsOrderForEver() {
    List<Integer> order =
        slots(new RoundRobin(), new FixedPositions(4, new double[23]), 20_000, false).stream()
            .flatMap(List::stream)
            .toList();
    for (int i = 23; i < order.size(); i++) {
      assertThat(order.get(i)).isEqualTo(order.get(i - 23));
    }
  }

  @Test
  void aNewPlanGoesOnFromWhoeverHasWaitedLongest() {
    FixedPositions positions = new FixedPositions(1, 1, 1, 1);
    System.arraycopy(new long[] {1_000_000, 2_000_000, 3_000_000}, 0, positions.sinceLitNs, 0, 3);
    assertThat(slots(new RoundRobin(), positions, 3, false))
        .containsExactly(List.of(2), List.of(1), List.of(0));
  }

  @Test
  void queueWatchersRankAsTheirNamesSay() {
    FixedPositions positions = new FixedPositions(1, 10_000, 100, 1000);
    System.arraycopy(new long[] {20, 5, 2}, 0, positions.backlogs, 0, 3);
    System.arraycopy(new long[] {1, 2, 3}, 0, positions.oldestNs, 0, 3);
    assertThat(slots(new LongestQueue(), positions, 1, false)).containsExactly(List.of(0));
    assertThat(slots(new MinWait(), positions, 1, false)).containsExactly(List.of(1));
    assertThat(slots(new OldestFirst(), positions, 1, false)).containsExactly(List.of(2));
  }

  @Test
  void aTableRepeatsAndRefusesWhatCannotBeLit() {
    HoppingTable table =
        new HoppingTable(
            "hops.txt",
            List.of(
                new HoppingTable.Row(2, List.of(1, 3)), new HoppingTable.Row(5, List.of(2, 3))));
    assertThat(slots(Schedulers.of(table), new FixedPositions(2, 1, 1, 1), 3, false))
        .containsExactly(List.of(0, 2), List.of(1, 2), List.of(0, 2));
    assertThatThrownBy(() -> slots(Schedulers.of(table), new FixedPositions(2, 1, 1), 1, false))
        .hasMessageContaining("hops.txt, line 2: position 3 does not exist");
    assertThatThrownBy(() -> slots(Schedulers.of(table), new FixedPositions(2, 1, 1, 1), 2, true))
        .hasMessageContainingAll("line 5", "min_separation");
  }

  @ParameterizedTest
  @CsvSource({
    "0 7,no such position",
    "0 0,distinct",
    "0 2 4,at most payload.beams",
    "0 1,min_separation",
    "5,not available"
  })
  void aSlotNamesTheConstraintThatWouldBreak(String choices, String constraint) {
    FixedPositions positions = new FixedPositions(2, new double[6]);
    positions.capacities[5] = 0;
    Slot slot = new Slot("mine", positions, true);
    assertThatThrownBy(
            () -> Stream.of(choices.split(" ")).map(Integer::valueOf).forEach(slot::light))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("mine", constraint);
  }

  @Test
  void theOnePassChoiceIsTheSortedChoice() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      double[] scores =
          random
              .ints(random.nextInt(12), -2, 7)
              .mapToDouble(score -> score == -2 ? Double.NaN : score % 2 == 0 ? 0 : score)
              .toArray();
      double[] ones = new double[scores.length];
      Arrays.fill(ones, 1);
      FixedPositions positions = new FixedPositions(1 + random.nextInt(6), ones);
      Slot slot = new Slot("test", positions, false);
      slot.lightHighest(m -> scores[m]);
      assertThat(lit(slot))
          .isEqualTo(
              IntStream.range(0, scores.length)
                  .filter(m -> !Double.isNaN(scores[m]))
                  .boxed()
                  .sorted(Comparator.comparingDouble(m -> -scores[m]))
                  .limit(positions.beams())
                  .toList());
    }
  }
}
