package org.beamhop.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamhop.orbit.Cases.DATA;
import static org.beamhop.orbit.Cases.SECOND;
import static org.beamhop.orbit.Cases.START;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Cases;
import org.beamhop.orbit.ElementSet;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbit;
import org.beamhop.orbit.Orbits;
import org.beamhop.orbit.Trajectory;
import org.beamhop.threads.Crew;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisibleSatellitesTest {
  private static final Coverage MASK = Coverage.ofMinElevation(25);

  @ParameterizedTest
  @CsvSource({"50, 10", "0, 180", "62, -100"})
  void keepsExactlyTheSatellitesThatCoverSomeone(double lat, double lon) {
    List<Orbit> orbits = Orbits.walker(300, 20, 3, false, 550e3, 53, START, DATA);
    List<Vec3> users = Cases.users(lat, lon, 6e5, 20);
    List<String> expected = new ArrayList<>();
    for (Orbit orbit : orbits) {
      Ephemeris track = orbit.sample(START, 900 * SECOND);
      if (IntStream.rangeClosed(0, 900)
          .mapToObj(s -> track.position(s * SECOND))
          .anyMatch(at -> users.stream().anyMatch(user -> MASK.covers(at, user)))) {
        expected.add(orbit.name());
      }
    }
    VisibleSatellites sky =
        VisibleSatellites.select(
            orbits, Track.standing(users), MASK, START, 900 * SECOND, new Crew(2));
    assertThat(sky.satellites()).extracting(Ephemeris::name).isNotEmpty().isEqualTo(expected);
    assertThat(sky.unusable()).isEmpty();
  }

  @Test
  void aFarSatelliteCostsAFewPropagations() {
    Trajectory far = Orbits.circular(new LatLon(0, 0), 550e3, 53, START, DATA).model().apply(START);
    AtomicInteger calls = new AtomicInteger();
    LongFunction<Vec3> counted =
        t -> {
          calls.incrementAndGet();
          return far.position(t);
        };
    Orbit orbit =
        new Orbit(
            "far",
            "far",
            start -> new Trajectory(counted, far.maxRadius(), far.maxLatitude(), far.stepNs()));
    assertThat(
            VisibleSatellites.select(
                    List.of(orbit),
                    Track.standing(Cases.users(0, 180, 4e5, 100)),
                    MASK,
                    START,
                    600 * SECOND,
                    new Crew(2))
                .satellites())
        .isEmpty();
    assertThat(calls.get()).isBetween(1, 3);
  }

  @Test
  void namesADecayEvenFarFromTheUsers() {
    ElementSet dying = Cases.vallado(29141);
    List<Orbit> orbits =
        List.of(Orbits.fromElements(dying, DATA), Orbits.stationary(new LatLon(0, 0), 1e6));
    VisibleSatellites sky =
        VisibleSatellites.select(
            orbits,
            Track.standing(List.of(Cases.place(0, 0))),
            MASK,
            dying.epoch().plusSeconds(418 * 60),
            600 * SECOND,
            new Crew(2));
    assertThat(sky.satellites()).hasSize(1);
    assertThat(sky.unusable()).containsExactly("CASE (29141): it has decayed by this date");
  }
}
