package org.beamhop.scenario.setup;

import java.util.List;
import java.util.Optional;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.ground.CellLayout;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.input.text.InputText;
import org.beamhop.visibility.Stay;

/** Checks that the cells, if there are any, cover the users. */
final class CellCoverage {
  private CellCoverage() {}

  /**
   * Refuses users who stand outside the cells, and so would never be served. One who moves may
   * leave the cells, and is stranded meanwhile.
   */
  static void require(KeyReader keys, CellLayout cells, List<Site> sites) {
    if (cells.isEmpty()) {
      return;
    }
    List<String> outside =
        sites.stream()
            .filter(site -> site.track().maxSpeed() == 0 && cells.cellOf(site.place()) < 0)
            .map(site -> InputText.quote(site.id()))
            .toList();
    if (!outside.isEmpty()) {
      throw keys.refusal(
          CellSource.givenKey(keys),
          InputText.count(outside.size(), "user")
              + (outside.size() == 1 ? " is" : " are")
              + " in no cell: "
              + InputText.list(outside)
              + ". Add cells, widen them with planner.max_radius, or remove those users");
    }
  }

  /** A warning if users begin or end a stay outside all cells. */
  static Optional<String> warning(CellLayout cells, World world) {
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    long users =
        world.stays().stream()
            .filter(
                stay ->
                    isOutside(cells, world, stay, stay.fromNs())
                        || isOutside(cells, world, stay, stay.untilNs() - 1))
            .map(Stay::user)
            .distinct()
            .count();
    return users == 0
        ? Optional.empty()
        : Optional.of(
            "No cell covers "
                + InputText.count(users, "user")
                + " for some or all of the run, because they move out, or fly so high that the"
                + " satellite sees them against other ground. No plan can serve them there; add"
                + " cells.");
  }

  private static boolean isOutside(CellLayout cells, World world, Stay stay, long timeNs) {
    Track track = world.sites().get(stay.user()).track();
    Vec3 satellite = world.satellites().get(stay.satellite()).position(timeNs);
    return !track.isGrounded() && cells.cellOf(track.aimPoint(satellite, timeNs)) < 0;
  }
}
