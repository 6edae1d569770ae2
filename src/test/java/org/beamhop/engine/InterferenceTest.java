package org.beamhop.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.spec.World;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.results.summary.BeamFigures;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.scheduling.Slot;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What beams do to each other, within a satellite and between satellites. */
class InterferenceTest {
  /**
   * Two satellites over the equator, 3.6° of longitude apart, each above a user. Others are far
   * off.
   */
  private static final String[] PAIR = {
    "orbit={satellites: 100, planes: 1, inclination: 0 deg, start: 2026-01-01}",
    "warmup=0s",
    "duration=2ms",
    "payload={beams: 1, min_beamwidth: 40 deg}",
    "link={pattern: aperture, interference: all}",
    "terminal.diameter=0.02m"
  };

  @TempDir Path folder;

  private String users(String csv) {
    return "users.file=" + Setups.write(folder, "u.csv", csv);
  }

  private static double db(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /**
   * Table 6.1.1.2-1 of 3GPP TR 38.821: Ka band, Set-1, 600 km, all beams lit in one band, users in
   * the central cell.
   */
  @Test
  void theCalibrationOfTr38821IsReproduced() {
    double radiusKm = 600 * Math.tan(Math.toRadians(1.7647 / 2));
    StringBuilder csv = new StringBuilder("x_km,y_km,rate\n");
    for (double x = -0.99; x < 1; x += 0.04) {
      for (double y = -0.99; y < 1; y += 0.04) {
        if (Math.abs(x) < Math.sqrt(3) / 2 && Math.abs(y) + Math.abs(x) / Math.sqrt(3) < 1) {
          csv.append(String.format(Locale.ROOT, "%.4f,%.4f,1%n", x * radiusKm, y * radiusKm));
        }
      }
    }
    BeamFigures.SinrFigures sinr =
        Setups.summary(
                "orbit={kind: stationary, altitude: 600 km}",
                "duration=10ms",
                "warmup=0s",
                "payload={extends: 3gpp-set1-leo600, beams: 61}",
                "terminal=3gpp-vsat",
                "link={pattern: aperture, interference: true}",
                "planner={cells: {rings: 4}, max_radius: " + radiusKm + " km}",
                users(csv.toString()))
            .beams()
            .sinrDb();
    assertThat(sinr.p5()).isCloseTo(-3.2, within(0.3));
    assertThat(sinr.p50()).isCloseTo(-1.2, within(0.3));
    assertThat(sinr.p95()).isCloseTo(1.0, within(0.3));
  }

  /** The budget is worked out here in the plane of the equator, with J1 from its integral. */
  @Test
  void twoSatellitesInterfereAsASeparateCalculationSays() {
    World sky = Setups.setup(Setups.plus(PAIR, users("lat,lon\n0,0\n"))).world(0);
    double first =
        Earth.latLon(sky.satellites().get(sky.stays().get(0).satellite()).position(0)).lon();
    Recording run =
        new Recording(
            Setups.plus(PAIR, users("lat,lon\n0," + first + "\n0," + (first + 3.6) + "\n")));
    double apart = Math.toRadians(3.6);
    double east = 7378.137e3 * Math.sin(apart);
    double up = 7378.137e3 * Math.cos(apart) - 6378.137e3;
    double offTerminal = Math.atan2(east, up);
    double wavelength = 299_792_458 / 20e9;
    double overNoiseAtOneMetre =
        100
            * 0.65
            * Math.pow(65 * Math.PI / 40, 2)
            * 1e4
            * Math.pow(wavelength / 4 / Math.PI, 2)
            / (1.380649e-23 * 290 * 240e6);
    double interference =
        overNoiseAtOneMetre
            / (east * east + up * up)
            * aperture(1.6163 * Math.sin(offTerminal - apart) / Math.sin(Math.toRadians(20)))
            * aperture(Math.PI * 0.02 / wavelength * Math.sin(offTerminal));
    assertThat(db(1 + interference)).isGreaterThan(2);
    assertThat(db(run.users.get(0).sinr()))
        .isCloseTo(db(overNoiseAtOneMetre / 1e12 / (1 + interference)), within(0.05));
  }

  private static double aperture(double x) {
    double j1 =
        IntStream.range(0, 1000)
            .mapToDouble(i -> Math.PI * (i + 0.5) / 1000)
            .map(t -> Math.cos(t - x * Math.sin(t)))
            .average()
            .orElseThrow();
    return Math.pow(2 * j1 / x, 2);
  }

  private String[] neighbours(String... more) {
    return Setups.plus(
        new String[] {
          "orbit.kind=stationary",
          "duration=2s",
          "payload={beams: 2, min_beamwidth: 4 deg}",
          "planner={min_radius: 1 km, max_radius: 2 km}",
          "link={model: dvb-s2, interference: true, margin: 5 dB}",
          "scheduler.name=min-wait",
          users("x_km,y_km,rate\n0,0,2000\n8,0,2000\n")
        },
        more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"min-wait", "round-robin", "random"})
  void avoidanceMakesNeighboursTakeTurns(String scheduler) {
    assertThat(Setups.summary(neighbours("scheduler.name=" + scheduler)).packets().delivered())
        .isZero();
    RunSummary run =
        Setups.summary(neighbours("scheduler={avoid_interference: true, name: " + scheduler + "}"));
    assertThat(run.beams().satisfaction()).isGreaterThan(0.99);
    assertThat(run.waitMs().mean()).isBetween(1.8, scheduler.equals("random") ? 3.3 : 2.1);
  }

  @Test
  void avoidanceWorksAcrossSatellites() {
    String[] keys =
        Setups.plus(
            PAIR,
            "duration=1s",
            "terminal.pattern=isotropic",
            "link={model: dvb-s2, margin: 5 dB}",
            "users={count: 10, radius: 20 km}",
            "orbit.over={lat: 0, lon: 0}",
            "coverage.radius=1000km",
            "handover.policy=least-loaded",
            "scheduler.name=min-wait",
            "traffic.rate=300");
    assertThat(Setups.summary(keys).beams().satisfaction()).isLessThan(0.1);
    assertThat(
            Setups.summary(Setups.plus(keys, "scheduler.avoid_interference=true"))
                .beams()
                .satisfaction())
        .isGreaterThan(0.95);
  }

  @Test
  void coloursSplitTheBandOrThePolarisation() {
    double alone = new Recording(neighbours()).users.get(0).snr();
    assertThat(new Recording(neighbours("payload.colours.polarisations=2")).users.get(0).sinr())
        .isCloseTo(alone, withinPercentage(1e-6));
    Recording halves =
        new Recording(neighbours("payload.colours.bands=2", "link={model: shannon, margin: 0 dB}"));
    assertThat(halves.users.get(0).sinr()).isCloseTo(2 * alone, withinPercentage(1e-6));
    assertThat(halves.lit.get(0).capacity())
        .isCloseTo(120e6 * Math.log(1 + 2 * alone) / Math.log(2), withinPercentage(0.01));
  }

  /** At 200 packets/s, a slot of 2 ms finds a queue empty with the chance e^−0.4. */
  @Test
  void idleBeamsGoDark() {
    String[] keys = neighbours("link.interference=false", "traffic.scale=0.1", "duration=20s");
    assertThat(Setups.summary(keys).beams().radiatedW()).isCloseTo(100, within(1e-6));
    assertThat(Setups.summary(Setups.plus(keys, "payload.idle=dark")).beams().radiatedW())
        .isCloseTo(100 * (1 - Math.exp(-0.4)), within(1.0));
  }

  @Test
  void powerFollowsTheBacklogUpToTheLimitOfABeam() {
    Recording run =
        new Recording(
            Setups.plus(
                neighbours(
                    "link={model: shannon, interference: false, margin: 0 dB}",
                    "scheduler.power=by-backlog",
                    "payload.max_beam_power=70W"),
                users("x_km,y_km,rate\n0,0,20000\n8,0,0\n")));
    Recording.Lit busy = run.lit.get(100);
    assertThat(List.of(busy.powerW(), run.lit.get(101).powerW())).containsExactly(70.0, 12.5);
    assertThat(busy.capacity())
        .isCloseTo(
            240e6 * Math.log(1 + run.users.get(0).snr() * 70 / 50) / Math.log(2),
            withinPercentage(1e-6));
    assertThatThrownBy(() -> Setups.setup("payload.max_beam_power=101W"))
        .hasMessageContaining("the whole payload's 100.0 W");
  }

  @Test
  void aSchedulerCannotOverdrawThePower() {
    Simulation simulation =
        new Simulation(
            Setups.setup(neighbours("payload.max_beam_power=70W")).rules(),
            Setups.setup(neighbours()).world(0),
            SimulationListener.NONE,
            1000);
    simulation.start();
    simulation.advance();
    simulation
        .decisions()
        .get(0)
        .takeOver(
            slot -> {
              assertThatThrownBy(() -> slot.light(0, 0.8, 0))
                  .hasMessageContaining("payload.max_beam_power");
              assertThatThrownBy(() -> slot.light(0, 0.5, 1))
                  .hasMessageContaining("payload.colours");
              slot.light(0, 0.6, Slot.ANY_COLOUR);
              slot.light(1);
            });
    assertThatThrownBy(simulation::advance)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("1.100 times the payload's power");
  }

  @Test
  void powerByBacklogLeavesEveryLinkClosedAndWorksUnderAvoidance() {
    String[] keys = {
      "orbit.kind=stationary",
      "duration=1s",
      "planner.cells.rings=1",
      "users.count=30",
      "scheduler.power=by-backlog"
    };
    assertThat(
            Setups.summary(Setups.plus(keys, "link.modcod=32APSK 9/10")).coverage().availability())
        .isEqualTo(1);
    Recording run =
        new Recording(
            Setups.plus(keys, "link.interference=true", "scheduler.avoid_interference=true"));
    assertThat(run.lit.stream().filter(lit -> lit.powerW() != 25).count())
        .isGreaterThan(run.lit.size() / 2);
  }
}
