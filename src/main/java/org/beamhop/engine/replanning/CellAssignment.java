package org.beamhop.engine.replanning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.World;
import org.beamhop.ground.CellLayout;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;

/**
 * Gives each satellite its cells: those of its users, and the empty ones in view over which it
 * stands highest.
 */
public final class CellAssignment {
  private static final int MOST_STEPS = 1000;

  private final Rules rules;
  private final World world;
  private final LookAhead lookAhead;
  private final IntUnaryOperator serving;
  private final CellLayout layout;

  /** How far apart the points are at which a user's way is looked up. */
  private final double stepM;

  private final Map<Integer, GroundPlan> last = new HashMap<>();
  private Map<Integer, List<Integer>> emptyCells = Map.of();
  private long assignedNs = -1;

  /**
   * Prepares for a replication.
   *
   * @param serving by user, the satellite that has them now, or -1
   */
  public CellAssignment(Rules rules, World world, LookAhead lookAhead, IntUnaryOperator serving) {
    this.rules = rules;
    this.world = world;
    this.lookAhead = lookAhead;
    this.serving = serving;
    layout = rules.planning().cells();
    stepM = layout.cells().stream().mapToDouble(CellLayout.Cell::radiusM).min().orElseThrow() / 8;
  }

  public PlanSource of(int satellite) {
    return (attached, current, nowNs) -> plan(satellite, attached, nowNs);
  }

  private GroundPlan plan(int satellite, BitSet attached, long nowNs) {
    if (nowNs != assignedNs) {
      assignEmptyCells(nowNs);
    }
    BitSet users = (BitSet) attached.clone();
    if (rules.replanning().lookahead()) {
      lookAhead.forEachComing(satellite, nowNs, users::set);
    }
    Map<Integer, List<Integer>> members = new TreeMap<>();
    emptyCells
        .getOrDefault(satellite, List.of())
        .forEach(cell -> members.put(cell, new ArrayList<>()));
    users.stream()
        .forEach(
            user ->
                members
                    .computeIfAbsent(cellOf(user, satellite, nowNs), cell -> new ArrayList<>())
                    .add(user));
    // A moving user needs the cells on their way as well.
    long untilNs =
        Math.min(
            rules.endNs(), nowNs + rules.replanning().delayNs() + rules.replanning().periodNs());
    users.stream()
        .filter(user -> !world.sites().get(user).track().isGrounded())
        .forEach(
            user ->
                cellsOnTheWay(
                        world.sites().get(user).track().extrapolated(nowNs),
                        satellite,
                        nowNs,
                        untilNs)
                    .forEach(cell -> members.putIfAbsent(cell, List.of())));
    members.remove(-1);
    List<GroundPlan.GroundPosition> positions = new ArrayList<>();
    members.forEach(
        (cell, own) ->
            positions.add(
                new GroundPlan.GroundPosition(
                    layout.cells().get(cell).centre(),
                    layout.cells().get(cell).radiusM(),
                    cell,
                    own)));
    GroundPlan before = last.get(satellite);
    GroundPlan next =
        before != null && before.positions().equals(positions)
            ? before
            : new GroundPlan(
                positions,
                users.stream().boxed().toList(),
                Earth.below(position(satellite, nowNs)));
    last.put(satellite, next);
    return next;
  }

  private IntStream cellsOnTheWay(Track course, int satellite, long fromNs, long untilNs) {
    double metres = aim(course, satellite, fromNs).distanceTo(aim(course, satellite, untilNs));
    int steps = 1 + (int) Math.min(MOST_STEPS, metres / stepM);
    return IntStream.rangeClosed(1, steps)
        .map(
            step ->
                layout.cellOf(aim(course, satellite, fromNs + (untilNs - fromNs) / steps * step)));
  }

  private void assignEmptyCells(long nowNs) {
    BitSet occupied = new BitSet();
    for (int user = 0; user < world.sites().size(); user++) {
      int cell = serving.applyAsInt(user) < 0 ? -1 : cellOf(user, serving.applyAsInt(user), nowNs);
      if (cell >= 0) {
        occupied.set(cell);
      }
    }
    Vec3[] satellites =
        IntStream.range(0, world.satellites().size())
            .mapToObj(satellite -> position(satellite, nowNs))
            .toArray(Vec3[]::new);
    emptyCells =
        IntStream.range(0, layout.cells().size())
            .filter(cell -> !occupied.get(cell))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    cell -> highest(satellites, layout.cells().get(cell).centre())));
    assignedNs = nowNs;
  }

  /** Of the satellites that cover a place; -1 if none does. */
  private int highest(Vec3[] satellites, Vec3 place) {
    Vec3 up = Earth.up(place);
    int best = -1;
    double top = 0;
    for (int satellite = 0; satellite < satellites.length; satellite++) {
      double sine = satellites[satellite].minus(place).unit().dot(up);
      if (sine > top && world.visibility().coverage().covers(satellites[satellite], place)) {
        best = satellite;
        top = sine;
      }
    }
    return best;
  }

  private int cellOf(int user, int satellite, long nowNs) {
    return layout.cellOf(aim(world.sites().get(user).track(), satellite, nowNs));
  }

  private Vec3 aim(Track track, int satellite, long timeNs) {
    return track.isGrounded() ? track.start() : track.aimPoint(position(satellite, timeNs), timeNs);
  }

  private Vec3 position(int satellite, long timeNs) {
    return world.satellites().get(satellite).position(timeNs);
  }
}
