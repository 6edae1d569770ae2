package org.beamhop.agent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.payload.BriefedScheduler;
import org.beamhop.engine.payload.Decision;
import org.beamhop.error.BadInputException;
import org.beamhop.scheduling.Scheduler;

/**
 * Finds what a scheduler would light, by rehearsing the slot with it. Its advice is exactly that
 * scheduler's run if it is asked for and followed in every slot, since some schedulers remember
 * what they chose.
 */
final class Adviser {
  private final Supplier<Scheduler> maker;
  private final Map<Integer, BriefedScheduler> schedulers = new HashMap<>();
  private final Choice[] choices;
  private long advisedNs = -1;

  Adviser(Supplier<Scheduler> maker, int satellites) {
    this.maker = maker;
    choices = new Choice[satellites];
  }

  /** The choice of each satellite in the open slot. */
  List<Choice> advise(Simulation simulation) {
    if (advisedNs != simulation.now()) {
      Arrays.fill(choices, Choice.of());
      simulation.decisions().forEach(this::standIn);
      simulation.rehearse();
      advisedNs = simulation.now();
    }
    return List.of(choices);
  }

  private void standIn(Decision decision) {
    BriefedScheduler scheduler =
        schedulers.computeIfAbsent(
            decision.satellite(), satellite -> decision.standIn(maker.get()));
    decision.takeOver(
        slot -> {
          scheduler.choose(decision.positions(), slot);
          if (slot.hasOwnPowers()) {
            throw new BadInputException(
                "this scheduler sets its beams' powers itself, and advice holds only positions."
                    + " Compare with its baseline instead.");
          }
          choices[decision.satellite()] =
              Choice.of(IntStream.range(0, slot.count()).map(slot::position).toArray());
        });
  }
}
