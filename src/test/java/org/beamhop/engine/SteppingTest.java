package org.beamhop.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.beamhop.engine.measure.Measured;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.measure.Total;
import org.beamhop.engine.measure.Totals;
import org.beamhop.engine.payload.Decision;
import org.beamhop.engine.spec.Rules;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;

/** A replication that is advanced from outside, a slot at a time. */
class SteppingTest {
  private static Simulation simulation(Setup setup) {
    return new Simulation(setup.rules(), setup.world(0), SimulationListener.NONE, 10_000_000);
  }

  @Test
  void playingASchedulersChoicesFromOutsideGivesItsFigures() {
    for (int seed = 0; seed < 18; seed++) {
      String[] keys = Setups.plus(RandomScenarios.draw(seed), "link.interference=true");
      Setup setup = Setups.setup(Setups.plus(keys, "scheduler.name=longest-queue"));
      Simulation own = simulation(setup);
      Measured expected = own.run(done -> {}).measured();
      Rules other = Setups.setup(Setups.plus(keys, "scheduler.name=oldest-first")).rules();
      Simulation stepped =
          new Simulation(other, setup.world(0), SimulationListener.NONE, 10_000_000);
      stepped.start();
      while (stepped.advance()) {
        for (Decision decision : stepped.decisions()) {
          decision.takeOver(
              slot -> slot.lightHighest(m -> (double) decision.positions().backlog(m)));
        }
      }
      assertThat(stepped.finish().measured().intervals()).isEqualTo(expected.intervals());
      assertThat(stepped.users()).isEqualTo(own.users());
    }
  }

  @Test
  void itStopsAtEverySlotAndTheSchedulerFinishesWhatIsLeft() {
    Setup setup = Setups.setup("orbit.kind=stationary", "warmup=0s", "duration=1s");
    Simulation stepped = simulation(setup);
    stepped.start();
    for (long slot = 0; slot < 10; slot++) {
      assertThat(stepped.advance()).isTrue();
      assertThat(stepped.now()).isEqualTo(slot * 2_000_000);
      assertThat(stepped.decisions()).extracting(Decision::satellite).containsExactly(0);
    }
    assertThat(stepped.finish().measured().waits())
        .isEqualTo(simulation(setup).run(done -> {}).measured().waits());
  }

  @Test
  void allSatellitesChoicesAreOpenTogetherAndLightingNothingSendsNothing() {
    Setup setup =
        Setups.setup(
            "orbit={satellites: 600, planes: 1, inclination: 0 deg, over: {lat: 0, lon: 0}}",
            "users={count: 40, radius: 60 km}",
            "warmup=0s",
            "duration=1s");
    Simulation stepped = simulation(setup);
    stepped.start();
    while (stepped.advance()) {
      assertThat(stepped.decisions()).hasSizeGreaterThan(1);
      stepped.decisions().forEach(decision -> decision.takeOver(slot -> {}));
    }
    Totals totals = stepped.finish().measured().totals();
    assertThat(totals.count(Total.QUEUED_AT_END))
        .isPositive()
        .isEqualTo(totals.count(Total.OFFERED));
  }

  @Test
  void stepsOutOfOrderAreRefused() {
    Simulation simulation = simulation(Setups.setup("orbit.kind=stationary", "duration=10ms"));
    assertThatThrownBy(simulation::advance).isInstanceOf(IllegalStateException.class);
    simulation.start();
    assertThatThrownBy(simulation::start).isInstanceOf(IllegalStateException.class);
    simulation.finish();
    assertThatThrownBy(simulation::finish).isInstanceOf(IllegalStateException.class);
  }
}
