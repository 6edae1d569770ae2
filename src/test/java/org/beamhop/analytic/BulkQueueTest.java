package org.beamhop.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.beamhop.traffic.PacketSizes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lattice solution against the same recursion played out packet by packet. */
class BulkQueueTest {
  @ParameterizedTest
  @CsvSource({
    "2,10.37,0.9,false,6e7",
    "5 6 6,210.5,0.95,false,6e7",
    "1 1 1 9,6,0.8,false,6e7",
    "3 4,4.2,0.85,true,6e7",
    "2,0.4,0.7,false,6e7",
    "2,10,0.985,false,0",
    "2,0.4,0.7,false,0",
    "3,2.5,0.93,true,0"
  })
  void agreesWithAPlainSimulation(
      String pattern, double perVisit, double utilisation, boolean mixed, double effort) {
    int[] gaps = Stream.of(pattern.split(" ")).mapToInt(Integer::parseInt).toArray();
    PacketSizes sizes =
        new PacketSizes(mixed ? Map.of(64, 7.0, 576, 4.0, 1500, 1.0) : Map.of(1500, 1.0));
    double visitBits = perVisit * sizes.moment(1);
    double perSlot = utilisation * perVisit / Arrays.stream(gaps).average().orElseThrow();
    assertThat(
            new BulkQueue(new Visits(gaps, perSlot, visitBits, sizes, false, 1, 0))
                .solve(effort)
                .extraWaitSlots())
        .isCloseTo(
            simulate(gaps, perSlot, visitBits, sizes),
            withinPercentage(utilisation > 0.96 ? 8 : 4));
  }

  private static double simulate(int[] gaps, double perSlot, double visitBits, PacketSizes sizes) {
    SplittableRandom random = new SplittableRandom(1);
    double work = 0;
    double extra = 0;
    long packets = 0;
    for (int n = 0; packets < 15_000_000; n++) {
      for (double t = random.nextExponential();
          t < perSlot * gaps[n % gaps.length];
          t += random.nextExponential(), packets++) {
        int size = 0;
        for (double u = random.nextDouble() - sizes.share(0);
            u > 0 && size + 1 < sizes.count();
            u -= sizes.share(size)) {
          size++;
        }
        work += sizes.bits(size);
        for (int missed = 1; work > missed * visitBits + 1e-6; missed++) {
          extra += gaps[(n + missed) % gaps.length];
        }
      }
      work = Math.max(0, work - visitBits);
    }
    return extra / packets;
  }
}
