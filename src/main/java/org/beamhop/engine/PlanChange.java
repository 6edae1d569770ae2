package org.beamhop.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.beamhop.ground.Vec3;

/**
 * What a new plan disturbs. New positions are matched to old ones, one to one, greedily by the most
 * shared members.
 *
 * @param repointed new positions that have no match, or whose centre or radius has changed
 * @param reassigned users who had a position and are not in its match
 */
record PlanChange(int repointed, int reassigned) {
  /** A smaller change of centre or radius is no re-pointing. */
  private static final double STILL_M = 100;

  private record Overlap(int area, Cell cell, int users) {}

  /** Compares a layout with the cells that it is about to replace. */
  static PlanChange between(
      List<Cell> cells, Layout layout, Satellite owner, UnaryOperator<Vec3> drift) {
    List<Overlap> overlaps = overlaps(cells, layout, owner);
    overlaps.sort(Comparator.comparingInt(Overlap::users).reversed());
    boolean[] areaMatched = new boolean[layout.areas().size()];
    boolean[] cellMatched = new boolean[cells.size()];
    int repointed = areaMatched.length;
    int reassigned = 0;
    for (Overlap overlap : overlaps) {
      Cell cell = overlap.cell();
      if (areaMatched[overlap.area()] || cellMatched[cell.index]) {
        reassigned += overlap.users();
        continue;
      }
      areaMatched[overlap.area()] = true;
      cellMatched[cell.index] = true;
      Layout.Area area = layout.areas().get(overlap.area());
      if (drift.apply(area.centre()).distanceTo(cell.centre) < STILL_M
          && Math.abs(area.radiusM() - cell.radiusM) < STILL_M) {
        repointed--;
      }
    }
    return new PlanChange(repointed, reassigned);
  }

  private static List<Overlap> overlaps(List<Cell> cells, Layout layout, Satellite owner) {
    List<Overlap> overlaps = new ArrayList<>();
    int[] shared = new int[cells.size()];
    List<Cell> touched = new ArrayList<>();
    for (int area = 0; area < layout.areas().size(); area++) {
      for (User user : layout.areas().get(area).users()) {
        if (user.satellite == owner && user.cell != null && shared[user.cell.index]++ == 0) {
          touched.add(user.cell);
        }
      }
      for (Cell cell : touched) {
        overlaps.add(new Overlap(area, cell, shared[cell.index]));
        shared[cell.index] = 0;
      }
      touched.clear();
    }
    return overlaps;
  }
}
