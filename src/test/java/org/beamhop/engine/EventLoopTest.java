package org.beamhop.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.error.BadInputException;
import org.beamhop.scenario.Setup;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;

class EventLoopTest {
  @Test
  void eventsRunByTimeThenPhaseThenOrderOfScheduling() {
    EventLoop loop = EventLoop.create();
    List<String> order = new ArrayList<>();
    loop.every(5, 0, EventLoop.Phase.SLOT, () -> order.add("slot " + loop.now()));
    loop.at(5, EventLoop.Phase.PLAN, () -> order.add("first plan"));
    loop.at(5, EventLoop.Phase.PLAN, () -> order.add("second plan"));
    loop.at(5, EventLoop.Phase.COVERAGE, () -> order.add("entry"));
    loop.runUntil(10);
    assertThat(order).containsExactly("slot 0", "entry", "first plan", "second plan", "slot 5");
  }

  @Test
  void anExceptionInAnEventReachesTheCallerAndEndsTheRun() {
    EventLoop loop = EventLoop.create();
    List<Long> slots = new ArrayList<>();
    IllegalStateException failure = new IllegalStateException("broken");
    loop.every(1, 0, EventLoop.Phase.SLOT, () -> slots.add(loop.now()));
    loop.at(
        2,
        EventLoop.Phase.PLAN,
        () -> {
          throw failure;
        });
    assertThatThrownBy(() -> loop.runUntil(100)).isSameAs(failure);
    assertThat(slots).containsExactly(0L, 1L);
  }

  @Test
  void queuesThatOutgrowTheirMemoryStopTheRunAndNameTheLimit() {
    Setup setup = Setups.setup("orbit.kind=stationary", "link.rate=1Mbit/s", "duration=60s");
    assertThatThrownBy(
            () ->
                new Simulation(setup.rules(), setup.world(0), Observer.NONE, 10_000)
                    .run(done -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("queue.limit");
  }
}
