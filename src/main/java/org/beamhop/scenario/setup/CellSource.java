package org.beamhop.scenario.setup;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamhop.engine.spec.PlanningRules;
import org.beamhop.ground.CellLayout;
import org.beamhop.ground.CellPatterns;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.input.cells.CellsFile;
import org.beamhop.input.cells.CellsReader;
import org.beamhop.input.place.H3Cells;
import org.beamhop.input.text.InputFile;
import org.beamhop.scenario.config.Key;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.YamlValue;
import org.jspecify.annotations.Nullable;

/** The cells that {@code planner.cells} gives: those of a file, a honeycomb, or H3. */
final class CellSource {
  private static final List<Key<?>> KINDS =
      List.of(Keys.CELLS_FILE, Keys.RINGS, Keys.H3_RESOLUTION);

  final @Nullable CellsFile file;
  private final KeyReader in;

  CellSource(KeyReader in) {
    this.in = in;
    file = in.find(Keys.CELLS_FILE).map(this::read).orElse(null);
  }

  static boolean isGiven(KeyReader in) {
    return KINDS.stream().anyMatch(in::has);
  }

  static Key<?> givenKey(KeyReader in) {
    return KINDS.stream().filter(in::has).findFirst().orElseThrow();
  }

  private CellsFile read(YamlValue name) {
    Map<String, String> columns = in.columns(Keys.CELL_COLUMNS);
    InputFile bytes = in.file(Keys.CELLS_FILE, name, CellsReader.MAX_BYTES);
    CellsFile cells =
        in.inputs.once("cells " + name.path() + columns, () -> CellsReader.read(bytes, columns));
    in.report(cells.centres().reading());
    return cells;
  }

  /** The centres of a file's cells, if they are known before the origin is. */
  List<Vec3> centresOnTheMap() {
    return file == null || file.centres().planar()
        ? List.of()
        : file.centres().rows().stream()
            .map(row -> Earth.surface(new LatLon(row.first(), row.second())))
            .toList();
  }

  /**
   * Lays the cells out.
   *
   * @param users those whose places are known, whom H3 cells must reach unless {@code users.radius}
   *     is given
   */
  CellLayout layout(Supplier<LatLon> origin, List<Track> users) {

    int colours = LinkReader.colours(in);
    if (in.has(Keys.RINGS)) {
      if (Math.sqrt(3) * in.get(Keys.RINGS) * in.get(Keys.MAX_RADIUS) > Projection.MAX_RANGE) {
        throw in.refusal(
            Keys.RINGS,
            "the outer ring would be more than 9,000 km from orbit.over; use fewer, or lower"
                + " planner.max_radius");
      }
      return CellPatterns.honeycomb(
          origin.get(), in.get(Keys.RINGS), in.get(Keys.MAX_RADIUS), colours);
    }
    return CellPatterns.coloured(
        file == null ? hexagons(origin.get(), users) : listed(file, origin), colours);
  }

  private List<CellLayout.Cell> listed(CellsFile cells, Supplier<LatLon> origin) {
    List<Vec3> centres =
        cells.centres().planar()
            ? Population.onThePlane(in, Keys.CELLS_FILE, cells.centres().rows(), origin.get())
            : centresOnTheMap();
    return IntStream.range(0, centres.size())
        .mapToObj(
            i ->
                new CellLayout.Cell(
                    cells.centres().rows().get(i).id(),
                    centres.get(i),
                    cells.radiiM().get(i).isNaN() ? in.get(Keys.MAX_RADIUS) : cells.radiiM().get(i),
                    0))
        .toList();
  }

  private List<CellLayout.Cell> hexagons(LatLon origin, List<Track> users) {
    boolean hasArea =
        in.has(Keys.USER_RADIUS)
            || (in.has(Keys.TRACKS) && in.has(Keys.OVER_LAT) && in.has(Keys.OVER_LON));
    // Another planner's largest radius says nothing about the cells.
    boolean sized =
        in.has(Keys.MAX_RADIUS)
            && (!in.has(Keys.PLANNER)
                || in.get(Keys.PLANNER).equalsIgnoreCase(PlanningRules.CELLS));
    Vec3 centre = Earth.surface(origin);
    double reachM =
        users.isEmpty() || hasArea
            ? in.get(Keys.USER_RADIUS)
            : users.stream()
                .mapToDouble(
                    user ->
                        Earth.distance(centre, user.start())
                            + user.range(in.get(Keys.WARMUP) + in.get(Keys.DURATION)))
                .max()
                .orElseThrow();
    List<Long> cells =
        H3Cells.around(origin, reachM, in.get(Keys.H3_RESOLUTION), CellLayout.MAX_CELLS);
    if (cells.size() > CellLayout.MAX_CELLS) {
      throw in.refusal(
          Keys.H3_RESOLUTION,
          String.format(
              Locale.ROOT,
              "that makes more than the limit of %,d cells within %,.0f km; lower it, or"
                  + " users.radius",
              CellLayout.MAX_CELLS,
              reachM / 1e3));
    }
    return cells.stream()
        .map(
            cell ->
                new CellLayout.Cell(
                    Long.toHexString(cell),
                    Earth.surface(H3Cells.centre(cell)),
                    sized ? in.get(Keys.MAX_RADIUS) : H3Cells.cornerM(cell),
                    0))
        .toList();
  }
}
