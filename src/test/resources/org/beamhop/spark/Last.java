import java.util.stream.IntStream;
import org.beamhop.planning.*;
import org.beamhop.scheduling.*;
import org.beamhop.visibility.*;

/** Plug-ins of every kind. Each user has a position, and the last positions and satellite win. */
public class Last implements Planner, Scheduler, AttachmentPolicy {
  public String name() {
    return "last";
  }

  public Plan plan(PlanningProblem users) {
    return new Plan(
        IntStream.range(0, users.size())
            .mapToObj(k -> new BeamPosition(users.x(k), users.y(k), users.minRadius(), k))
            .toList());
  }

  public void choose(Positions positions, Slot slot) {
    slot.lightHighest(m -> m + 1);
  }

  public int choose(SatellitesInView satellites) {
    return satellites.count() - 1;
  }
}
