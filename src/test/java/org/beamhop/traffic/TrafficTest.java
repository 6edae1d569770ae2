package org.beamhop.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrafficTest {
  private static final long SECOND = 1_000_000_000L;
  private static final PacketSizes ONE_SIZE = new PacketSizes(Map.of(1500, 1.0));

  private record Packet(long timeNs, int user, int bits) {}

  private static List<Packet> draw(Traffic traffic, long seconds, double... rates) {
    List<Presence> always =
        IntStream.range(0, rates.length)
            .mapToObj(user -> new Presence(user, 0, seconds * SECOND))
            .toList();
    Arrivals arrivals =
        traffic.arrivals(
            new Demand(rates, always, seconds * SECOND),
            RandomStream.ARRIVALS.open(1, 0),
            RandomStream.SIZES.open(1, 0));
    List<Packet> packets = new ArrayList<>();
    for (; arrivals.anyBefore(Long.MAX_VALUE); arrivals.next++) {
      long timeNs = arrivals.timeNs[arrivals.next];
      long label = arrivals.label[arrivals.next];
      assertThat(packets.isEmpty() || timeNs > packets.get(packets.size() - 1).timeNs()).isTrue();
      packets.add(new Packet(timeNs, PacketLabel.user(label), PacketLabel.bits(label)));
    }
    return packets;
  }

  /** Variance over mean of the packets in a window: 1 for Poisson. */
  private static double dispersion(List<Packet> packets, long seconds, long windowNs) {
    double[] counts = new double[(int) (seconds * SECOND / windowNs)];
    packets.forEach(packet -> counts[(int) (packet.timeNs() / windowNs)]++);
    double mean = (double) packets.size() / counts.length;
    return Arrays.stream(counts)
            .map(count -> (count - mean) * (count - mean))
            .average()
            .orElseThrow()
        / mean;
  }

  @Test
  void poissonUsersHaveTheirRatesAndPoissonCounts() {
    List<Packet> packets = draw(new Traffic.Poisson(ONE_SIZE), 500, 100, 0, 300);
    Map<Integer, Long> counts =
        packets.stream().collect(Collectors.groupingBy(Packet::user, Collectors.counting()));
    assertThat(counts).containsOnlyKeys(0, 2);
    assertThat(counts.get(0)).isCloseTo(50_000, within(700L));
    assertThat(counts.get(2)).isCloseTo(150_000, within(1200L));
    assertThat(dispersion(packets, 500, SECOND / 20)).isCloseTo(1, within(0.05));
  }

  @Test
  void constantUsersAreEvenlySpaced() {
    List<Packet> packets =
        draw(new Traffic.Constant(ONE_SIZE), 10, 40, 125).stream()
            .filter(packet -> packet.user() == 1)
            .toList();
    assertThat(packets).hasSize(1250);
    assertThat(packets.get(1000).timeNs() - packets.get(0).timeNs())
        .isCloseTo(8 * SECOND, within(2L));
  }

  @Test
  void exponentialBurstsHaveTheDispersionOfAnInterruptedPoissonProcess() {
    List<Packet> packets =
        draw(
            new Traffic.OnOff(ONE_SIZE, SECOND / 100, SECOND / 25, OptionalDouble.empty()),
            2000,
            100);
    assertThat(packets.size()).isCloseTo(200_000, withinPercentage(2));
    // 1 + 2·peak·(1 − duty)/k · (1 − (1 − e^−kt)/kt), with a peak of 500/s and k = 1/on + 1/off.
    assertThat(dispersion(packets, 2000, SECOND / 2))
        .isCloseTo(1 + 2 * 500 * 0.8 / 125 * (1 - 1 / 62.5), withinPercentage(8));
  }

  @Test
  void paretoBurstsKeepTheRateFromTheStartAndGrowBurstierWithScale() {
    Traffic pareto = new Traffic.OnOff(ONE_SIZE, SECOND / 100, SECOND / 25, OptionalDouble.of(1.4));
    double[] many = new double[5000];
    Arrays.fill(many, 20);
    assertThat(draw(pareto, 1, many).size()).isCloseTo(100_000, withinPercentage(4));
    List<Packet> packets = draw(pareto, 2000, 100);
    assertThat(dispersion(packets, 2000, 20 * SECOND))
        .isGreaterThan(3 * dispersion(packets, 2000, SECOND / 5));
  }

  @Test
  void sizesFollowTheirWeights() {
    List<Packet> packets =
        draw(new Traffic.Poisson(new PacketSizes(Map.of(64, 7.0, 576, 4.0, 1500, 1.0))), 100, 1200);
    assertThat(
            packets.stream().filter(packet -> packet.bits() == 576 * 8).count()
                / (double) packets.size())
        .isCloseTo(1 / 3.0, within(0.005));
  }

  @Test
  void aSharedTraceIsPlayedOnceOrInLapsAndEachUserMayPlayItsOwn() {
    Trace trace = new Trace(new long[] {0, SECOND, SECOND, 3 * SECOND}, new int[] {1, 2, 3, 4});
    assertThat(draw(new Traffic.Replay(trace, false, false), 8, 5))
        .containsExactly(
            new Packet(0, 0, 8),
            new Packet(SECOND, 0, 16),
            new Packet(SECOND + 1, 0, 24),
            new Packet(3 * SECOND, 0, 32));
    assertThat(draw(new Traffic.Replay(trace, false, true), 8, 5))
        .hasSize(8)
        .contains(new Packet(7 * SECOND, 0, 32));
    assertThat(draw(new Traffic.Replay(trace, true, true), 8, 1, 1, 1)).hasSize(24);
  }
}
