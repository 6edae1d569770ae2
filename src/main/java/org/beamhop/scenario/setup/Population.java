package org.beamhop.scenario.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamhop.ground.CellLayout;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.input.cells.CellsFile;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.tracks.TracksFile;
import org.beamhop.input.users.UsersFile;
import org.beamhop.input.users.UsersReader;
import org.beamhop.scenario.config.Key;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.RateRange;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.traffic.PacketSizes;
import org.jspecify.annotations.Nullable;

/** A scenario's users: those of a file, or a number to be generated. It also gives them rates. */
final class Population {
  /** Users at 0,0 who are further than this from all others have no say in the centre. */
  private static final double STRAY_M = 3_000_000;

  /**
   * How many times the wanted number are drawn from a grid, at most, to find them inside the cells.
   */
  private static final int MOST_DRAWS = 1000;

  /** The cells, whether or not they are the beam positions. */
  final CellLayout cells;

  private final KeyReader in;
  private final List<Vec3> cellCentres;
  private final @Nullable UsersFile file;
  private final @Nullable GridUsers grid;
  private final @Nullable TracksFile tracks;
  private final List<Vec3> places = new ArrayList<>();

  Population(KeyReader in) {
    this.in = in;
    CellSource source = new CellSource(in);
    cellCentres = source.centresOnTheMap();
    UsersFile ofCells = demands(in, source.file);
    file = in.find(Keys.USERS_FILE).map(this::read).orElse(ofCells);
    grid = in.find(Keys.USERS_GRID).map(name -> new GridUsers(in, name)).orElse(null);
    tracks = in.find(Keys.TRACKS).map(name -> TrackUsers.read(in, name)).orElse(null);
    tracks().forEach(track -> places.add(track.start()));
    if (file != null) {
      if (in.has(Keys.USERS_FILE)) {
        in.report(file.reading());
      }
      if (!file.planar()) {
        file.rows()
            .forEach(row -> places.add(Earth.surface(new LatLon(row.first(), row.second()))));
      }
    }
    cells =
        CellSource.isGiven(in)
            ? source.layout(this::origin, tracks == null ? Track.standing(places) : tracks.tracks())
            : CellLayout.NONE;
  }

  /**
   * A user at each cell's centre, if the cells have demands and the scenario has no other users.
   */
  private static @Nullable UsersFile demands(KeyReader in, @Nullable CellsFile cells) {
    if (cells == null || !cells.hasDemands()) {
      return null;
    }
    Optional<Key<?>> other =
        Stream.<Key<?>>of(Keys.USERS_FILE, Keys.USERS_GRID, Keys.TRACKS, Keys.USER_COUNT)
            .filter(in::has)
            .findFirst();
    other.ifPresent(
        key ->
            in.notes.add(
                "the cells' demands are ignored, because " + key.path() + " gives the users."));
    return other.isPresent() ? null : cells.centres();
  }

  private UsersFile read(YamlValue name) {
    Optional<String> weight = in.find(Keys.WEIGHT);
    Map<String, String> columns =
        in.columns(
            Keys.USER_COLUMNS.stream()
                .filter(key -> weight.isEmpty() || !key.path().endsWith(".rate"))
                .toList());
    weight.ifPresent(header -> columns.put("weight", header));
    InputFile bytes = in.file(Keys.USERS_FILE, name, UsersReader.MAX_BYTES);
    Optional<String> encoding = in.find(Keys.USERS_ENCODING);
    return in.inputs.once(
        "users " + name.path() + columns + encoding,
        () -> UsersReader.read(encoding.map(bytes::withEncoding).orElse(bytes), columns));
  }

  boolean generated() {
    return file == null && tracks == null;
  }

  /** The recorded tracks, if the users have them. */
  List<Track> tracks() {
    return tracks == null ? List.of() : tracks.tracks();
  }

  /**
   * Whether the users are generated on a population grid or in cells, wherever the satellites are.
   */
  boolean haveTheirOwnArea() {
    return generated() && (grid != null || !cells.isEmpty());
  }

  /** The places of so many users who {@link #haveTheirOwnArea}. */
  List<Vec3> draw(int count, UniformRandomProvider random) {
    if (grid == null || cells.isEmpty()) {
      return grid == null ? cells.scatter(count, random) : grid.draw(count, random);
    }
    List<Vec3> drawn = new ArrayList<>();
    for (int tries = 1; drawn.size() < count; tries++) {
      grid.draw(Math.max(count, MOST_DRAWS), random).stream()
          .filter(place -> cells.cellOf(place) >= 0)
          .limit(count - drawn.size())
          .forEachOrdered(drawn::add);
      if ((long) drawn.size() * MOST_DRAWS < (long) tries * count) {
        throw in.refusal(
            Keys.USERS_GRID,
            "hardly anyone on this grid lives in the cells; set orbit.over and users.radius around"
                + " them");
      }
    }
    return drawn;
  }

  /** Whether the users' places are known before the orbit is. */
  boolean onTheMap() {
    return !places.isEmpty();
  }

  /** The rows of the file; none if the users are generated. */
  List<UsersFile.UserRow> rows() {
    return file == null ? List.of() : file.rows();
  }

  /** The file's users, with planar coordinates taken around the given origin. */
  List<Vec3> places(Supplier<LatLon> origin) {
    return onTheMap() ? places : onThePlane(in, Keys.USERS_FILE, rows(), origin.get());
  }

  /** The places of rows that give x and y. */
  static List<Vec3> onThePlane(
      KeyReader in, Key<?> file, List<UsersFile.UserRow> rows, LatLon origin) {
    Projection plane = new Projection(origin);
    List<Vec3> placed = new ArrayList<>();
    for (UsersFile.UserRow row : rows) {
      if (Math.hypot(row.first(), row.second()) * 1e3 > Projection.MAX_RANGE) {
        throw in.refusal(
            file,
            (file.equals(Keys.USERS_FILE) ? "user " : "cell ")
                + row.id()
                + " is more than 9,000 km from the origin; x_km and y_km are in km");
      }
      placed.add(plane.toSurface(row.first() * 1e3, row.second() * 1e3));
    }
    return placed;
  }

  /** {@code orbit.over}; a coordinate that is not given is that of the users' centre, if known. */
  LatLon origin() {
    if (grid != null) {
      return grid.origin;
    }
    if (!onTheMap() && !cellCentres.isEmpty()) {
      return over(in, () -> Earth.centre(cellCentres));
    }
    return onTheMap()
        ? over(in, this::centre)
        : new LatLon(in.get(Keys.OVER_LAT), in.get(Keys.OVER_LON));
  }

  /** {@code orbit.over}, with a centre to fall back on. */
  static LatLon over(KeyReader in, Supplier<LatLon> fallback) {
    Optional<Double> lat = in.find(Keys.OVER_LAT);
    Optional<Double> lon = in.find(Keys.OVER_LON);
    LatLon centre = lat.isPresent() && lon.isPresent() ? new LatLon(0, 0) : fallback.get();
    return new LatLon(lat.orElse(centre.lat()), lon.orElse(centre.lon()));
  }

  private LatLon centre() {
    Vec3 zero = Earth.surface(new LatLon(0, 0));
    List<Vec3> others = places.stream().filter(place -> !place.equals(zero)).toList();
    boolean strays =
        !others.isEmpty()
            && others.stream().allMatch(place -> Earth.distance(zero, place) > STRAY_M);
    return Earth.centre(strays ? others : places);
  }

  String id(int user) {
    return tracks != null
        ? tracks.ids().get(user)
        : file == null ? Integer.toString(user + 1) : file.rows().get(user).id();
  }

  /**
   * Reads the keys that set rates, and returns what gives so many users theirs, in packets/s. A bit
   * rate becomes packets of the mean size.
   */
  BiFunction<Integer, UniformRandomProvider, double[]> rates(
      KeyReader traffic, PacketSizes sizes, double scale) {
    List<UsersFile.UserRow> rows = rows();
    boolean weighted = traffic.has(Keys.USERS_FILE) && traffic.has(Keys.WEIGHT);
    boolean allGiven =
        file != null && !weighted && rows.stream().noneMatch(row -> Double.isNaN(row.rate()));
    RateRange range = allGiven ? new RateRange(0, 0, false) : traffic.get(Keys.RATE);
    double packetBits = sizes.moment(1);
    double least = range.least() / (range.inBits() ? packetBits : 1);
    double most = range.most() / (range.inBits() ? packetBits : 1);
    double meanWeight =
        weighted ? rows.stream().mapToDouble(UsersFile.UserRow::weight).average().orElse(0) : 1;

    return (count, random) -> {
      double[] rates = new double[count];
      for (int k = 0; k < count; k++) {
        double drawn = least + (most - least) * random.nextDouble();
        double given =
            rows.isEmpty()
                ? Double.NaN
                : rows.get(k).rate() / (rows.get(k).inBits() ? packetBits : 1);
        given = weighted ? (least + most) / 2 * rows.get(k).weight() / meanWeight : given;
        rates[k] = scale * (Double.isNaN(given) ? drawn : given);
      }
      return rates;
    };
  }
}
