package org.beamhop.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamhop.Episode;
import org.beamhop.Scenario;
import org.beamhop.engine.RandomScenarios;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.queue.BacklogAges;
import org.beamhop.engine.queue.ReferenceQueues;
import org.beamhop.error.BadInputException;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.testing.Cli;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EpisodeTest {
  private static final String[] STILL = {"orbit.kind=stationary", "warmup=0s", "duration=0.4s"};

  @TempDir Path folder;

  private static SteppedRun start(String... keys) {
    Arena arena = new Arena(Setups.settings(keys), 1);
    return arena.start(arena.setup().seed(), null);
  }

  /** Eight users too far apart to share a position. */
  private SteppedRun ring(String... keys) {
    return start(
        Setups.plus(
            Setups.plus(
                STILL, "users.file=" + Setups.ring(folder, 900, 900, 900, 900, 900, 900, 900, 900)),
            keys));
  }

  private static double reward(SteppedRun episode) {
    return episode.satellites().stream()
        .mapToDouble(satellite -> satellite.lastStep().reward(7))
        .sum();
  }

  @Test
  void followingASchedulersAdviceGivesItsFiguresAndItsReward() {
    for (int seed = 0; seed < 90; seed++) {
      String[] keys = RandomScenarios.draw(seed);
      Arena arena = new Arena(Setups.settings(keys), 1);
      List<String> names = arena.schedulerNames();
      String name = names.get(seed % names.size());
      SteppedRun episode = arena.start(seed, null);
      double reward = 0;
      while (!episode.isOver()) {
        List<Choice> advice = episode.advice(name);
        for (int i = 0; i < advice.size(); i++) {
          episode.satellites().get(i).choose(advice.get(i));
        }
        episode.step();
        reward += reward(episode);
        assertThat(
                episode.satellites().stream()
                    .anyMatch(satellite -> satellite.lastStep().repaired() > 0))
            .isFalse();
      }
      RunSummary played = episode.finish();
      Arena.Baseline own = arena.play(name, seed, 7);
      assertThat(
              List.of(
                  played.packets(),
                  played.waitMs(),
                  played.latencyMs(),
                  played.beams(),
                  played.coverage(),
                  played.fairness()))
          .as("%s in %s", name, List.of(keys))
          .isEqualTo(
              List.of(
                  own.summary().packets(),
                  own.summary().waitMs(),
                  own.summary().latencyMs(),
                  own.summary().beams(),
                  own.summary().coverage(),
                  own.summary().fairness()));
      assertThat(played.setup().scheduler()).isEqualTo("agent");
      assertThat(reward).isCloseTo(own.reward(), within(1e-3));
    }
  }

  @Test
  void theRewardsAddUpToMinusEveryPacketsWaitAndTheDropsPrice() throws IOException {
    Arena arena =
        new Arena(
            Setups.settings(
                Setups.plus(
                    STILL, "warmup=0.1s", "users.count=30", "queue={limit: 6, deadline: 40 ms}")),
            1);
    SteppedRun episode =
        arena.start(3, new EpisodeFiles.Destination(folder.resolve("out"), false, true, false));
    SatelliteAgent satellite = episode.satellites().get(0);
    Random random = new Random(1);
    double reward = 0;
    long bits = 0;
    while (!episode.isOver()) {
      satellite.choose(Choice.of(random.nextInt(satellite.positions().count())));
      episode.step();
      reward += reward(episode);
      bits += satellite.lastStep().servedBits();
    }
    assertThat(satellite.lastStep().fairness())
        .isCloseTo(episode.finish().fairness(), within(1e-8));
    double expected = 0;
    Set<String> fates = new HashSet<>();
    for (Map<String, String> packet : Cli.rows(folder.resolve("out/packets.csv"))) {
      double arrivalMs = 1e3 * Double.parseDouble(packet.get("arrival_s"));
      fates.add(packet.get("fate"));
      expected -=
          switch (packet.get("fate")) {
            case "delivered" -> Double.parseDouble(packet.get("wait_ms"));
            case "queued_at_end" -> 500 - arrivalMs;
            case "deadline" -> 7 + 2 * Math.ceil((arrivalMs + 40) / 2) - arrivalMs;
            default -> 7;
          };
    }
    assertThat(fates)
        .containsExactlyInAnyOrder("delivered", "queued_at_end", "deadline", "overflow");
    assertThat(reward).isCloseTo(expected, within(1e-3));
    assertThat(bits).isEqualTo(12_000 * episode.finish().packets().delivered());
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  @Test
  void backlogsByAgeAgreeWithThePlainModelAndAddUpToTheBacklog() {
    long oldest = 0;
    for (int seed = 0; seed < 40; seed++) {
      SteppedRun episode = start(RandomScenarios.draw(seed));
      Setup setup = Setups.setup(RandomScenarios.draw(seed));
      int users = setup.world(0).sites().size();
      List<Simulation> twins =
          List.of(
              new Simulation(setup.rules(), setup.world(0), SimulationListener.NONE, 10_000_000),
              ReferenceQueues.simulation(setup.rules(), setup.world(0), ending -> {}));
      BacklogAges ages = new BacklogAges(setup.rules(), users);
      twins.forEach(Simulation::start);
      for (int slot = 0; slot < 300; slot++, episode.step()) {
        long[][] seen = new long[2][users * 9];
        for (int twin = 0; twin < 2; twin++) {
          twins.get(twin).advance();
          twins.get(twin).count(ages);
          Arrays.setAll(
              seen[twin], i -> i % 9 == 8 ? ages.waitedNs(i / 9) : ages.packets(i / 9, i % 9));
        }
        assertThat(Arrays.mismatch(seen[0], seen[1]))
            .as("seed %d, slot %d", seed, slot)
            .isEqualTo(-1);
        for (SatelliteAgent satellite : episode.satellites()) {
          for (int m = 0; m < satellite.positions().count(); m++) {
            assertThat(IntStream.of(satellite.backlog(m)).sum())
                .isEqualTo(satellite.positions().backlog(m));
            oldest += satellite.backlog(m)[7];
          }
        }
      }
    }
    assertThat(oldest).isGreaterThan(1000);
  }

  @Test
  void eachClassOfAgeIsTwiceAsLongAsTheOneBefore() {
    SteppedRun episode = ring("traffic.model=constant", "traffic.scale=" + 5000.0 / 900);
    SatelliteAgent satellite = episode.satellites().get(0);
    for (int slot = 0; slot < 100; slot++) {
      satellite.choose(Choice.of());
      episode.step();
    }
    assertThat(satellite.backlog(0)).containsExactly(10, 10, 20, 40, 80, 160, 320, 360);
  }

  @Test
  void aFaultyChoiceIsRepairedWithThePositionsThatHaveBeenDarkLongest() {
    SteppedRun episode = ring();
    SatelliteAgent satellite = episode.satellites().get(0);
    episode.step();
    for (int[] first : new int[][] {{4, 5, 6, 7}, {0, 1, 4, 5}}) {
      satellite.choose(Choice.of(first));
      episode.step();
    }
    satellite.choose(Choice.of(1, 1, 99, 2));
    episode.step();
    assertThat(satellite.lastLit()).containsExactly(1, 2, 3, 6);
    assertThat(satellite.lastStep().repaired()).isEqualTo(2);
  }

  @Test
  void powerSharesAreKeptWithinThePayloadsLimits() {
    SteppedRun episode = ring("payload.max_beam_power=50W");
    SatelliteAgent satellite = episode.satellites().get(0);
    // The shares, and then the watts and the repairs.
    for (double[] row :
        new double[][] {
          {0.1, 0.2, 0.3, 60, 0}, {0.9, 0.1, 0.1, 70, 1}, {0.5, 0.5, 0.5, 100, 1}, {0, 0, 0, 75, 0}
        }) {
      satellite.choose(Choice.of(0, 1, 2).withPowers(Arrays.copyOf(row, 3)));
      episode.step();
      assertThat(satellite.lastStep().powerW()).isCloseTo(row[3], within(1e-9));
      assertThat(satellite.lastStep().repaired()).isEqualTo((int) row[4]);
    }
    assertThatThrownBy(() -> Choice.of(0).withPowers(-0.1)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> satellite.choose(Choice.byScore(1, 2)))
        .hasMessageContaining("2 scores for 8 positions");
  }

  @Test
  void anAgentThatLightsNothingStillMakesTheVisitsThatAreDue() {
    SteppedRun episode = ring("scheduler.max_revisit=20ms");
    while (!episode.isOver()) {
      episode.satellites().get(0).choose(Choice.of());
      episode.step();
    }
    assertThat(episode.finish().beams().revisitMet()).isEqualTo(1);
    assertThat(episode.finish().waitMs().mean()).isCloseTo(10, within(0.5));
    assertThatThrownBy(episode::step).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theGainsPredictTheRateOfBeamsThatHearEachOther() {
    String users = Setups.write(folder, "two.csv", "x_km,y_km,rate\n-30,0,100\n30,0,100\n");
    Arena arena =
        new Arena(
            Setups.settings(
                Setups.plus(
                    STILL,
                    "users.file=" + users,
                    "planner.max_radius=24km",
                    "link.interference=true")),
            1);
    SteppedRun episode = arena.start(1, null);
    SatelliteAgent satellite = episode.satellites().get(0);
    double sinr = satellite.gain(0, 0) / (1 + satellite.gain(0, 1));
    assertThat(satellite.gain(0, 1)).isGreaterThan(1);
    assertThat(episode.finish().beams().sinrDb().p50())
        .isCloseTo(10 * Math.log10(sinr), within(0.02));
  }

  @Test
  void anEpisodeThatIsGivenUpLeavesNoFiles() {
    try (Episode episode = Scenario.defaults().episode(folder.resolve("out"))) {
      episode.step();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void adviceThatFailsLeavesTheSlotAsItWas() {
    String table = Setups.write(folder, "table.csv", "1,2,3,4\n");
    SteppedRun episode =
        ring("scheduler={name: table, min_separation: 700 km}", "scheduler.file=" + table);
    assertThatThrownBy(() -> episode.advice("table")).hasMessageContaining("min_separation");
    episode.satellites().get(0).choose(Choice.of());
    episode.step();
    assertThat(episode.satellites().get(0).lastLit()).isEmpty();
  }
}
