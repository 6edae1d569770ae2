package org.beamhop.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamhop.analysis.NumberText;
import org.beamhop.analytic.PaperFormula;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.error.BadInputException;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.scheduling.Positions;
import org.beamhop.visibility.Stay;

/**
 * The load at a scenario's opening instant, from its first plans. Nothing is simulated.
 *
 * @param rate packets/s offered by the users in view
 * @param carried packets/s that the beams could carry if they were shared evenly and always full
 * @param backlog the packets that an overload of the whole system would pile up
 */
public record OpeningLoad(
    int users,
    int satellites,
    int positions,
    double rate,
    double carried,
    double paperNs,
    double backlog) {
  private static final int BYTES_PER_PACKET = 16;

  /** Makes the first replication's first plans, which also checks the planner and the scheduler. */
  public static OpeningLoad of(Setup setup) {
    Rules rules = setup.rules();
    World world = withoutUnseenUsers(setup.world(0));
    List<OpeningLoad> each = new ArrayList<>();
    Simulation simulation = Simulation.withoutPackets(rules, world, SimulationListener.NONE);
    simulation.start();
    for (Positions plan : simulation.plans()) {
      rules.scheduling().scheduler().get().planChanged(plan);
      each.add(of(plan, rules));
    }
    int users = (int) world.stays().stream().filter(stay -> stay.fromNs() == 0).count();
    double rate = each.stream().mapToDouble(OpeningLoad::rate).sum();
    double backlog =
        Math.min(
            each.stream().mapToDouble(OpeningLoad::backlog).sum(),
            (double) users * rules.queues().limit());
    return new OpeningLoad(
        users,
        each.size(),
        each.stream().mapToInt(OpeningLoad::positions).sum(),
        rate,
        each.stream().mapToDouble(OpeningLoad::carried).sum(),
        each.stream().mapToDouble(load -> load.rate * load.paperNs).sum() / rate,
        backlog);
  }

  /** Users whom no satellite sees are in no plan, and a worldwide file has millions of them. */
  private static World withoutUnseenUsers(World world) {
    int[] seen =
        world.staysIfAlwaysOn().stream().mapToInt(Stay::user).sorted().distinct().toArray();
    if (seen.length == 0 || seen.length == world.sites().size()) {
      return world;
    }
    return new World(
        world.satellites(),
        Arrays.stream(seen).mapToObj(world.sites()::get).toList(),
        renumbered(world.stays(), seen),
        renumbered(world.staysIfAlwaysOn(), seen),
        world.visibility(),
        world.policy(),
        world.seed(),
        world.replication());
  }

  private static List<Stay> renumbered(List<Stay> stays, int[] seen) {
    return stays.stream()
        .map(
            stay ->
                new Stay(
                    Arrays.binarySearch(seen, stay.user()),
                    stay.satellite(),
                    stay.fromNs(),
                    stay.untilNs()))
        .toList();
  }

  private static OpeningLoad of(Positions plan, Rules rules) {
    double rate =
        IntStream.range(0, plan.count()).mapToDouble(m -> PaperFormula.ownRate(plan, m)).sum();
    double perSlot =
        IntStream.range(0, plan.count()).mapToDouble(plan::packetsPerSlot).average().orElse(0);
    double carried = Math.min(plan.beams(), plan.count()) * perSlot * 1e9 / plan.slotNs();
    double backlog =
        Math.min(Math.max(0, rate - carried) * rules.endNs(), rate * rules.queues().deadlineNs())
            / 1e9;
    return new OpeningLoad(
        0,
        1,
        plan.count(),
        rate,
        carried,
        rules.planning().overlapping() ? Double.NaN : PaperFormula.waitNs(plan),
        backlog);
  }

  /** How many packets each of so many simultaneous replications may queue: half the heap in all. */
  public static long maxQueued(int simultaneous) {
    return maxQueued(Runtime.getRuntime().maxMemory(), simultaneous);
  }

  private static long maxQueued(long heapBytes, int simultaneous) {
    return heapBytes / 2 / BYTES_PER_PACKET / simultaneous;
  }

  /** Whether the memory could not hold all the packets that the users offer, if none were sent. */
  static boolean couldOutgrowMemory(Setup setup, int simultaneous) {
    double rate = setup.world(0).sites().stream().mapToDouble(Site::rate).sum();
    return rate * setup.rules().endNs() * 1e-9 > maxQueued(simultaneous);
  }

  /** Refuses a run whose queues are bound to outgrow the memory. */
  public void requireFits(int simultaneous) {
    requireFits(Runtime.getRuntime().maxMemory(), simultaneous);
  }

  /** The same, for a heap of another process. */
  void requireFits(long heapBytes, int simultaneous) {
    long fitting = maxQueued(heapBytes, simultaneous);
    if (backlog > fitting) {
      throw new BadInputException(
          "the system is overloaded: "
              + NumberText.count(rate)
              + " packets/s are offered and about "
              + NumberText.count(carried)
              + " can be carried. The queues would reach "
              + NumberText.count(backlog)
              + " packets, and "
              + NumberText.count(fitting)
              + " fit in memory. Lower queue.limit to "
              + Math.max(1, fitting / users / 2)
              + ", set queue.deadline, or lower the load. To keep the system as it is, raise the"
              + " heap: with -Xmx in BEAMHOP_JAVA_OPTS, or on Spark with spark.executor.memory.");
    }
  }
}
