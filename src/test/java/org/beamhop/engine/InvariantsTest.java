package org.beamhop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.beamhop.engine.attachment.Itinerary;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.measure.Total;
import org.beamhop.engine.measure.Totals;
import org.beamhop.engine.measure.UserOutcome;
import org.beamhop.engine.queue.ReferenceQueues.Ending;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.traffic.Arrivals;
import org.beamhop.traffic.Demand;
import org.beamhop.traffic.PacketLabel;
import org.beamhop.traffic.RandomStream;
import org.beamhop.visibility.Stay;

class InvariantsTest {
  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void holdInEveryScenario(@ForAll @IntRange(min = 1000, max = 1_000_000) int seed) {
    Recording run = new Recording(RandomScenarios.draw(seed));
    everyPacketIsAccountedFor(run);
    eachUsersPacketsStayInOrder(run);
    slotsKeepTheirLimits(run);
    nothingOutrunsTheBeams(run);
    plansKeepTheirConstraints(run);
    everyDeliveryIsUnderALitBeam(run);
  }

  /** Drifting positions are left out, since only their planned centres are known here. */
  private static void everyDeliveryIsUnderALitBeam(Recording run) {
    Rules rules = run.setup.rules();
    Map<Long, List<Recording.Lit>> bySlot =
        run.lit.stream().collect(Collectors.groupingBy(Recording.Lit::timeNs));
    for (Ending packet : rules.replanning().satelliteFixed() ? List.<Ending>of() : run.packets) {
      if (packet.fate() == Fate.DELIVERED) {
        World world = run.setup.world(0);
        long slotNs = (packet.arrivalNs() + packet.waitNs()) / rules.slotNs() * rules.slotNs();
        // A crossing is seen up to 2 ms late, in which the spot behind an aircraft moves a few
        // metres.
        double slackM = world.sites().get(packet.user()).track().isGrounded() ? 1 : 6;
        assertThat(
                bySlot.get(slotNs).stream()
                    .anyMatch(
                        lit ->
                            lit.plannedCentre()
                                    .distanceTo(aim(world, packet.user(), lit.satellite(), slotNs))
                                <= lit.radiusM() + slackM))
            .as("%s", packet)
            .isTrue();
      }
    }
  }

  private static Vec3 aim(World world, int user, int satellite, long timeNs) {
    Track track = world.sites().get(user).track();
    return Earth.shadow(
        world.satellites().get(satellite).position(timeNs),
        track.place(timeNs),
        track.altitude(timeNs));
  }

  /** Draws the arrivals again, and keeps those that fall in a stay: each must have ended once. */
  private static void everyPacketIsAccountedFor(Recording run) {
    Rules rules = run.setup.rules();
    World world = run.setup.world(0);
    Arrivals arrivals =
        rules
            .traffic()
            .arrivals(
                new Demand(
                    world.sites().stream().mapToDouble(Site::rate).toArray(),
                    new Itinerary(world, rules.endNs()).presences,
                    rules.endNs()),
                RandomStream.ARRIVALS.open(world.seed(), 0),
                RandomStream.SIZES.open(world.seed(), 0));
    List<Long> expected = new ArrayList<>();
    for (; arrivals.anyBefore(Long.MAX_VALUE); arrivals.next++) {
      long time = arrivals.timeNs[arrivals.next];
      int user = PacketLabel.user(arrivals.label[arrivals.next]);
      if (world.stays().stream()
          .anyMatch(
              stay -> stay.user() == user && stay.fromNs() <= time && time < stay.untilNs())) {
        expected.add(time);
      }
    }
    assertThat(run.packetsByArrival().stream().map(Ending::arrivalNs).toList()).isEqualTo(expected);
    Totals totals = run.outcome.measured().totals();
    assertThat((long) totals.get(Total.OFFERED))
        .isEqualTo(expected.stream().filter(time -> time >= rules.warmupNs()).count());
    assertThat(Stream.of(Fate.values()).mapToDouble(fate -> totals.get(fate.total)).sum())
        .isEqualTo(totals.get(Total.OFFERED));
    assertThat(run.users.stream().mapToLong(UserOutcome::delivered).sum())
        .isEqualTo((long) totals.get(Total.DELIVERED));
  }

  private static void eachUsersPacketsStayInOrder(Recording run) {
    Map<Integer, Ending> last = new HashMap<>();
    for (Ending packet : run.packets) {
      Ending before = packet.fate() == Fate.DELIVERED ? last.put(packet.user(), packet) : null;
      if (before != null) {
        assertThat(packet.arrivalNs()).isGreaterThan(before.arrivalNs());
        assertThat(packet.arrivalNs() + packet.latencyNs())
            .isGreaterThanOrEqualTo(before.arrivalNs() + before.latencyNs());
        assertThat(packet.waitNs())
            .isBetween(0L, Math.min(packet.latencyNs(), run.setup.rules().queues().deadlineNs()));
      }
    }
  }

  private static void slotsKeepTheirLimits(Recording run) {
    Rules rules = run.setup.rules();
    for (List<Recording.Lit> slot :
        run.lit.stream()
            .collect(Collectors.groupingBy(lit -> List.of(lit.timeNs(), lit.satellite())))
            .values()) {
      assertThat(slot.size()).isLessThanOrEqualTo(rules.payload().beams());
      assertThat(slot.stream().mapToDouble(Recording.Lit::powerW).sum())
          .isLessThanOrEqualTo(100 + 1e-6);
      for (int i = 0; i < slot.size(); i++) {
        Recording.Lit one = slot.get(i);
        assertThat(one.powerW()).isBetween(0.0, 100 * rules.link().beams().maxPower() + 1e-6);
        assertThat(one.colour()).isBetween(0, rules.link().beams().colours() - 1);
        assertThat((double) one.sentBits())
            .isLessThanOrEqualTo(one.capacity() * sendingSeconds(rules) + 1e-3);
        for (Recording.Lit other : slot.subList(0, i)) {
          assertThat(one.position()).isNotEqualTo(other.position());
          // Positions that drift do so together, which changes their distances by a few metres.
          assertThat(Earth.distance(one.plannedCentre(), other.plannedCentre()))
              .isGreaterThanOrEqualTo(rules.scheduling().minSeparationM() - 10);
        }
      }
    }
  }

  /**
   * Judged from the packets alone: by no time has more been received than the lit slots could
   * carry.
   */
  private static void nothingOutrunsTheBeams(Recording run) {
    double room = 0;
    double received = 0;
    int slots = 0;
    for (Ending packet : run.packets) {
      if (packet.fate() == Fate.DELIVERED) {
        for (;
            slots < run.lit.size()
                && run.lit.get(slots).timeNs() <= packet.arrivalNs() + packet.waitNs();
            slots++) {
          room += run.lit.get(slots).capacity() * sendingSeconds(run.setup.rules());
        }
        received += packet.bits();
        assertThat(received).isLessThanOrEqualTo(room + 1);
      }
    }
  }

  private static double sendingSeconds(Rules rules) {
    return (rules.slotNs() - rules.payload().guardNs()) * 1e-9;
  }

  /**
   * (7b) to (7e) by true ground distance. A delayed plan was made for other users than it meets.
   */
  private static void plansKeepTheirConstraints(Recording run) {
    Rules rules = run.setup.rules();
    World world = run.setup.world(0);
    for (Recording.Planned plan : run.plans) {
      for (SimulationListener.PositionSnapshot position : plan.positions()) {
        assertThat(position.radiusM())
            .isBetween(rules.planning().minRadiusM() - 0.01, rules.planning().maxRadiusM() + 0.01);
      }
      for (Stay stay : world.stays()) {
        if (rules.replanning().delayNs() == 0
            && (!rules.planning().hasCells() || world.sites().get(stay.user()).track().isGrounded())
            && stay.satellite() == plan.satellite()
            && stay.fromNs() <= plan.timeNs()
            && plan.timeNs() < stay.untilNs()) {
          Vec3 place = aim(world, stay.user(), plan.satellite(), plan.timeNs());
          assertThat(
                  plan.positions().stream()
                      .anyMatch(
                          position ->
                              Earth.distance(position.centre(), place)
                                  <= position.radiusM() * 1.0001))
              .as("user %d covered at %d", stay.user(), plan.timeNs())
              .isTrue();
        }
      }
    }
  }
}
