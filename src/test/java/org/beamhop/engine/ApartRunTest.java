package org.beamhop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.analysis.PooledReplications;
import org.beamhop.analysis.Summarizer;
import org.beamhop.engine.attachment.ApartRun;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;
import org.beamhop.testing.Setups;
import org.beamhop.threads.Crew;
import org.junit.jupiter.api.Test;

class ApartRunTest {
  /** Hears the slots of one stretch of time, as the tables of a run do. */
  private static final class Heard implements SimulationListener {
    final List<Object> log = new ArrayList<>();
    final List<Object> changes = new ArrayList<>();

    @Override
    public boolean wantsSlot(long timeNs) {
      return timeNs >= 700_000_000 && timeNs < 900_000_000;
    }

    @Override
    public void lit(long timeNs, int satellite, LitBeam beam) {
      log.add(List.of(timeNs, satellite, beam));
    }

    @Override
    public void user(long timeNs, int user, ServiceChange change, int satellite) {
      changes.add(List.of(timeNs, user, change, satellite));
    }
  }

  /** All that a replication leaves behind, on so many threads, or in step if that is 0. */
  private static List<Object> results(Setup setup, int threads) {
    Heard heard = new Heard();
    Simulation simulation = new Simulation(setup.rules(), setup.world(0), heard, 10_000_000);
    PooledReplications pool = new PooledReplications();
    if (threads == 0) {
      simulation.start();
      pool.add(0, simulation.finish());
    } else {
      pool.add(0, simulation.run(done -> {}, new Crew(threads)));
    }
    return List.of(
        new Summarizer(setup).of(pool),
        pool.intervals(),
        simulation.users(),
        heard.log,
        heard.changes,
        simulation.cells().stream()
            .map(cell -> List.of(cell.capacityBits(), cell.meanRevisitNs()))
            .toList());
  }

  @Test
  void satellitesApartOnAnyThreadsGiveWhatTheyGiveInStep() {
    int apart = 0;
    for (int seed = 0; seed < 210; seed++) {
      if (seed % 6 >= 4) {
        // Every other one has enough satellites to share out, or enough beams to light all
        // positions.
        String[] keys = Setups.plus(RandomScenarios.draw(seed), "duration=5s");
        keys = seed % 2 == 0 ? keys : Setups.plus(keys, "orbit.satellites=2400");
        keys =
            seed % 4 < 2
                ? keys
                : Setups.plus(keys, "payload.beams=12", "scheduler.min_separation=0km");
        Setup setup = Setups.setup(keys);
        if (ApartRun.suits(setup.rules(), setup.world(0), SimulationListener.NONE, 10_000_000)) {
          List<Object> inStep = results(setup, 0);
          assertThat(results(setup, 1)).as("%s", List.of(keys)).isEqualTo(inStep);
          assertThat(results(setup, 3)).as("%s", List.of(keys)).isEqualTo(inStep);
          apart++;
        }
      }
    }
    assertThat(apart).isGreaterThan(40);
  }

  @Test
  void anOverloadedConstellationGivesTheSameOnAnyThreads() {
    Setup setup =
        Setups.setup(
            "orbit={extends: starlink-shell1, over: {lat: 47, lon: 2}}",
            "coverage.min_elevation=25deg",
            "users={count: 500, radius: 900 km}",
            "link.rate=3Mbit/s",
            "traffic.rate=400",
            "queue.deadline=1s",
            "scheduler.name=min-wait",
            "duration=3s");
    assertThat(ApartRun.suits(setup.rules(), setup.world(0), SimulationListener.NONE, 10_000_000))
        .isTrue();
    assertThat(results(setup, 4)).isEqualTo(results(setup, 0));
  }

  @Test
  void aSchedulerThatMakesNoPromiseOrASmallHeapKeepsTheSatellitesInStep() {
    Setup setup =
        Setups.setup(
            "orbit={satellites: 600, planes: 1, inclination: 0 deg, over: {lat: 0, lon: 0}}",
            "users={count: 40, radius: 60 km}",
            "duration=1s");
    Scheduler plugIn =
        new Scheduler() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public void choose(Positions positions, Slot slot) {}
        };
    assertThat(ApartRun.suits(setup.rules(), setup.world(0), SimulationListener.NONE, 10_000_000))
        .isTrue();
    assertThat(ApartRun.suits(setup.rules(), setup.world(0), SimulationListener.NONE, 10_000))
        .isFalse();
    assertThat(
            ApartRun.suits(
                setup.rules().withScheduler(own -> plugIn),
                setup.world(0),
                SimulationListener.NONE,
                10_000_000))
        .isFalse();
  }
}
