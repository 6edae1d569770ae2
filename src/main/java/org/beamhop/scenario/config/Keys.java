package org.beamhop.scenario.config;

import static org.beamhop.scenario.config.Parsers.count;
import static org.beamhop.scenario.config.Parsers.oneOf;
import static org.beamhop.scenario.config.Parsers.orAuto;
import static org.beamhop.scenario.config.Parsers.quantity;
import static org.beamhop.scenario.config.Parsers.time;
import static org.beamhop.scenario.config.Parsers.timeOrNever;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamhop.link.Rain;
import org.beamhop.traffic.PacketSizes;
import org.jspecify.annotations.Nullable;

/** Every scenario key, with its default and its limits, in the order in which they are written. */
public final class Keys {
  /** The newest version of the scenario format that this release reads. */
  private static final int FORMAT_VERSION = 1;

  private static final Map<String, Key<?>> ALL = new LinkedHashMap<>();

  public static final Key<Integer> FORMAT = key("format", "1", Keys::format);
  public static final Key<String> NAME = key("name", null, YamlValue::scalar);
  public static final Key<Long> SEED =
      key("seed", "1", Parsers.whole(Long.MIN_VALUE, Long.MAX_VALUE));
  public static final Key<Long> DURATION = key("duration", "60 s", time("1 ms", "7 d"));
  public static final Key<Long> WARMUP = key("warmup", "1 s", time("0 s", "7 d"));
  public static final Key<Integer> REPLICATIONS = key("replications", "1", count(1, 10_000));
  public static final Key<List<YamlValue>> PLUGINS = files("plugins", YamlValue::asList);

  public static final Key<String> ORBIT_KIND =
      key(
          "orbit.kind",
          "circular",
          oneOf("stationary", "geostationary", "circular", "elements", "walker"));
  public static final Key<Double> ALTITUDE =
      length("orbit.altitude", "1000 km", "100 km", "36000 km");
  public static final Key<Double> INCLINATION = angle("orbit.inclination", "53 deg", "180 deg");
  public static final Key<Double> OVER_LAT = key("orbit.over.lat", "32", Parsers::latitude);
  public static final Key<Double> OVER_LON = key("orbit.over.lon", "119", Parsers::longitude);
  public static final Key<YamlValue> ORBIT_FILE = file("orbit.file");
  public static final Key<List<String>> SATELLITE = key("orbit.satellite", null, Parsers::names);
  public static final Key<Double> MIN_ALTITUDE =
      length("orbit.min_altitude", null, "0 km", "500000 km");
  public static final Key<Double> MAX_ALTITUDE =
      length("orbit.max_altitude", null, "100 km", "500000 km");
  public static final Key<Integer> SATELLITES = key("orbit.satellites", null, count(1, 100_000));
  public static final Key<Integer> PLANES = key("orbit.planes", null, count(1, 100_000));
  public static final Key<Integer> PHASING = key("orbit.phasing", "0", count(0, 100_000));
  public static final Key<String> WALKER_PATTERN =
      key("orbit.pattern", "delta", oneOf("delta", "star"));
  public static final Key<Instant> START =
      key("orbit.start", "2026-01-01T00:00:00Z", Parsers::instant);
  public static final Key<Long> ORBIT_STEP = key("orbit.step", "100 ms", time("1 ms", "60 s"));
  public static final Key<YamlValue> ORBIT_DATA = file("orbit.data");

  public static final Key<Double> COVERAGE_RADIUS =
      length("coverage.radius", "500 km", "1 km", "8000 km");
  public static final Key<Double> MIN_ELEVATION = angle("coverage.min_elevation", null, "89 deg");

  public static final Key<String> HANDOVER_POLICY =
      key("handover.policy", "highest-elevation", YamlValue::scalar);
  public static final Key<Double> HYSTERESIS = angle("handover.hysteresis", "5 deg", "90 deg");
  public static final Key<Long> HANDOVER_INTERRUPTION =
      key("handover.interruption", "0 ms", time("0 s", "1 h"));

  public static final Key<Double> FREQUENCY =
      key("payload.frequency", "20 GHz", quantity(Dimension.FREQUENCY, "10 MHz", "1000 GHz"));
  public static final Key<Double> POWER = power("payload.power", "100 W");
  public static final Key<Double> BANDWIDTH =
      key("payload.bandwidth", "240 MHz", quantity(Dimension.FREQUENCY, "1 kHz", "1000 GHz"));
  public static final Key<Integer> BEAMS = key("payload.beams", "4", count(1, 10_000));
  public static final Key<Long> SLOT = key("payload.slot", "2 ms", time("1 us", "60 s"));
  public static final Key<Long> GUARD = key("payload.guard", "0 us", time("0 s", "60 s"));
  public static final Key<Double> EFFICIENCY = number("payload.efficiency", "0.65", "0.001", "1");
  public static final Key<Double> MIN_BEAMWIDTH = angle("payload.min_beamwidth", null, "90 deg");
  public static final Key<Double> EIRP_DENSITY =
      key(
          "payload.eirp_density",
          null,
          quantity(Dimension.EIRP_DENSITY, "-100 dBW/MHz", "100 dBW/MHz"));

  public static final Key<Double> MAX_BEAM_POWER = power("payload.max_beam_power", null);
  public static final Key<String> IDLE = key("payload.idle", "radiate", oneOf("radiate", "dark"));
  public static final Key<Integer> BANDS = key("payload.colours.bands", "1", count(1, 32));
  public static final Key<Integer> POLARISATIONS =
      key("payload.colours.polarisations", "1", count(1, 2));

  public static final Key<Double> GAIN =
      key("terminal.gain", "40 dBi", quantity(Dimension.GAIN, "-30 dBi", "100 dBi"));
  public static final Key<Double> NOISE =
      key(
          "terminal.noise_temperature",
          "290 K",
          quantity(Dimension.TEMPERATURE, "1 K", "100000 K"));

  public static final Key<Double> G_OVER_T =
      key(
          "terminal.g_over_t",
          null,
          quantity(Dimension.GAIN_OVER_TEMPERATURE, "-80 dB/K", "80 dB/K"));
  public static final Key<String> TERMINAL_PATTERN =
      key("terminal.pattern", "aperture", oneOf("aperture", "isotropic"));
  public static final Key<Double> DIAMETER = length("terminal.diameter", null, "0.01 m", "100 m");

  public static final Key<String> LINK_MODEL =
      key("link.model", "shannon", oneOf("shannon", "fixed", "dvb-s2", "dvb-s2x"));
  public static final Key<Double> LINK_RATE =
      key("link.rate", null, quantity(Dimension.BIT_RATE, "1 kbit/s", "100000 Gbit/s"));
  public static final Key<String> PATTERN =
      key("link.pattern", "half-power", oneOf("half-power", "as-printed", "aperture"));
  public static final Key<String> ADAPTATION =
      key("link.adaptation", "worst-user", oneOf("worst-user", "per-user"));
  public static final Key<String> MODCOD = key("link.modcod", "adaptive", YamlValue::scalar);
  public static final Key<Double> EXTRA_LOSS =
      key("link.extra_loss", "0 dB", quantity(Dimension.DECIBELS, "0 dB", "200 dB"));
  public static final Key<Double> LINK_MARGIN =
      key("link.margin", "0 dB", quantity(Dimension.DECIBELS, "0 dB", "50 dB"));
  public static final Key<Double> ROLL_OFF = number("link.roll_off", "0.2", "0", "1");
  public static final Key<Double> SCAN_LOSS = number("link.scan_loss", "0", "0", "10");
  public static final Key<InterferenceScope> INTERFERENCE =
      key("link.interference", "false", InterferenceScope::parse);
  public static final Key<Double> RAIN_RATE =
      key("link.rain.rate", "0 mm/h", quantity(Dimension.RAIN_RATE, "0 mm/h", "300 mm/h"));
  public static final Key<Double> RAIN_HEIGHT = length("link.rain.height", null, "1 m", "10 km");
  public static final Key<Double> RAIN_EXCEEDED =
      key("link.rain.exceeded", "0.01 %", quantity(Dimension.PERCENT, "0.001 %", "5 %"));
  public static final Key<Double> RAIN_TILT = angle("link.rain.tilt", "45 deg", "90 deg");
  public static final Key<List<Rain.RainCell>> RAIN_CELLS =
      key("link.rain.cells", null, Parsers::rainCells);

  public static final Key<Integer> USER_COUNT = key("users.count", "200", count(1, 1_000_000));
  public static final Key<Double> USER_RADIUS = length("users.radius", "500 km", "1 m", "8000 km");
  public static final Key<YamlValue> USERS_FILE = file("users.file");
  public static final Key<YamlValue> USERS_GRID = file("users.grid");
  public static final Key<String> GRID_VALUES =
      key("users.grid_values", null, oneOf("counts", "density"));
  public static final Key<YamlValue> TRACKS = file("users.tracks");
  public static final Key<String> TRACKS_START = key("users.tracks_start", null, YamlValue::scalar);
  public static final Key<Long> MAX_SILENCE =
      key("users.max_silence", "auto", orAuto(0L, time("1 s", "7 d")));
  public static final Key<Double> SPEED =
      key("users.speed", "0 m/s", quantity(Dimension.SPEED, "0 m/s", "2000 m/s"));
  public static final Key<Double> USER_ALTITUDE = length("users.altitude", "0 m", "0 m", "50 km");
  public static final Key<Long> SESSION_ON =
      key("users.sessions.on", "60 s", time("100 ms", "30 d"));
  public static final Key<Long> SESSION_OFF =
      key("users.sessions.off", "60 s", time("100 ms", "30 d"));
  public static final Key<String> USERS_ENCODING = key("users.encoding", null, YamlValue::scalar);
  public static final List<Key<String>> USER_COLUMNS =
      columns("users", "id", "lat", "lon", "x_km", "y_km", "rate", "h3");
  public static final List<Key<String>> GRID_COLUMNS = columns("users", "h3", "population");

  public static final List<Key<String>> TRACK_COLUMNS =
      columns("users", "id", "lat", "lon", "time", "altitude");

  public static final Key<String> TRAFFIC_MODEL =
      key("traffic.model", "poisson", oneOf("poisson", "constant", "on-off", "trace"));
  public static final Key<RateRange> RATE = key("traffic.rate", "[20, 200]", RateRange::parse);
  public static final Key<String> WEIGHT = key("traffic.weight", null, YamlValue::scalar);
  public static final Key<Double> SCALE = number("traffic.scale", "1", "0", "1_000_000");
  public static final Key<PacketSizes> PACKET_SIZE =
      key("traffic.packet_size", "1500 B", Parsers::packetSizes);
  public static final Key<Long> ON = key("traffic.on", "100 ms", time("100 us", "1 d"));
  public static final Key<Long> OFF = key("traffic.off", "400 ms", time("100 us", "1 d"));
  public static final Key<String> PERIODS =
      key("traffic.periods", "exponential", oneOf("exponential", "pareto"));
  public static final Key<Double> SHAPE = number("traffic.shape", "1.5", "1.01", "100");
  public static final Key<YamlValue> TRACE_FILE = file("traffic.file");
  public static final List<Key<String>> TRACE_COLUMNS = columns("traffic", "time", "size");
  public static final Key<String> REPLAY =
      key("traffic.replay", "shared", oneOf("shared", "per-user"));
  public static final Key<Boolean> REPEAT = key("traffic.repeat", "false", Parsers::flag);

  public static final Key<String> PLANNER = key("planner.name", "lcud-bpd", YamlValue::scalar);
  public static final Key<Double> MIN_RADIUS =
      length("planner.min_radius", "24 km", "1 m", "5000 km");
  public static final Key<Double> MAX_RADIUS =
      length("planner.max_radius", "100 km", "1 m", "5000 km");
  public static final Key<Long> TIME_LIMIT = key("planner.time_limit", "60 s", time("1 ms", "1 d"));

  public static final Key<YamlValue> CELLS_FILE = file("planner.cells.file");
  public static final Key<Integer> RINGS = key("planner.cells.rings", null, count(0, 80));
  public static final Key<Integer> H3_RESOLUTION = key("planner.cells.h3", null, count(0, 15));
  public static final List<Key<String>> CELL_COLUMNS =
      columns("planner.cells", "id", "lat", "lon", "rate", "radius");

  public static final Key<Long> PERIOD =
      key("replanning.period", "1 s", timeOrNever("1 ms", "14 d"));
  public static final Key<Long> INTERRUPTION =
      key("replanning.interruption", "0 ms", time("0 s", "1 h"));
  public static final Key<Long> DELAY = key("replanning.delay", "0 ms", time("0 s", "1 h"));
  public static final Key<Boolean> LOOKAHEAD = key("replanning.lookahead", "false", Parsers::flag);
  public static final Key<String> POINTING =
      key("replanning.pointing", "earth-fixed", oneOf("earth-fixed", "satellite-fixed"));
  public static final Key<Double> MARGIN =
      key(
          "replanning.margin",
          "0 km",
          orAuto(Double.NaN, quantity(Dimension.LENGTH, "0 km", "5000 km")));
  public static final Key<Integer> MAX_STRANDED =
      key("replanning.max_stranded", null, count(0, 2_000_000));
  public static final Key<Boolean> REPAIR = key("replanning.repair", "false", Parsers::flag);

  public static final Key<String> SCHEDULER =
      key("scheduler.name", "capacity-share", YamlValue::scalar);
  public static final Key<String> SERVICE =
      key("scheduler.service", "gated", oneOf("gated", "exhaustive"));
  public static final Key<Double> MIN_SEPARATION =
      length("scheduler.min_separation", "0 km", "0 km", "20000 km");
  public static final Key<Long> MAX_REVISIT =
      key("scheduler.max_revisit", "none", timeOrNever("1 us", "14 d"));
  public static final Key<Boolean> AVOID_INTERFERENCE =
      key("scheduler.avoid_interference", "false", Parsers::flag);
  public static final Key<String> POWER_SHARING =
      key("scheduler.power", "equal", oneOf("equal", "by-backlog"));
  public static final Key<YamlValue> TABLE_FILE = file("scheduler.file");

  public static final Key<Integer> QUEUE_LIMIT =
      key("queue.limit", "100000", count(1, 1_000_000_000));
  public static final Key<Long> DEADLINE =
      key("queue.deadline", "none", timeOrNever("1 us", "14 d"));

  /**
   * Pairs of keys of which a scenario has one; a later layer's choice replaces an earlier one's.
   */
  private static final List<List<String>> RIVALS =
      List.of(
          List.of(COVERAGE_RADIUS.path(), MIN_ELEVATION.path()),
          List.of(USER_COUNT.path(), USERS_FILE.path()),
          List.of(USERS_GRID.path(), USERS_FILE.path()),
          List.of(TRACKS.path(), USERS_FILE.path()),
          List.of(TRACKS.path(), USERS_GRID.path()),
          List.of(TRACKS.path(), USER_COUNT.path()),
          List.of(G_OVER_T.path(), GAIN.path()),
          List.of(G_OVER_T.path(), NOISE.path()),
          List.of(CELLS_FILE.path(), RINGS.path()),
          List.of(CELLS_FILE.path(), H3_RESOLUTION.path()),
          List.of(RINGS.path(), H3_RESOLUTION.path()));

  private Keys() {}

  /** Every key, by its dotted name. */
  public static Map<String, Key<?>> all() {
    return Collections.unmodifiableMap(ALL);
  }

  /** The keys that cannot be given together with this one. */
  public static List<String> rivalsOf(String path) {
    return RIVALS.stream()
        .filter(pair -> pair.contains(path))
        .map(pair -> pair.get(1 - pair.indexOf(path)))
        .toList();
  }

  /** Whether the dotted name is that of a block of keys. */
  public static boolean isBlock(String path) {
    return ALL.keySet().stream().anyMatch(key -> key.startsWith(path + "."));
  }

  private static int format(YamlValue value) {
    int format = count(1, Integer.MAX_VALUE).apply(value);
    if (format > FORMAT_VERSION) {
      throw new WrongValue(
          "this release reads formats up to " + FORMAT_VERSION + "; upgrade beamhop");
    }
    return format;
  }

  private static <T> Key<T> key(
      String path, @Nullable String fallback, Function<YamlValue, T> parser) {
    return register(new Key<>(path, fallback, parser, false));
  }

  private static Key<Double> length(
      String path, @Nullable String fallback, String least, String most) {
    return key(path, fallback, quantity(Dimension.LENGTH, least, most));
  }

  private static Key<Double> angle(String path, @Nullable String fallback, String most) {
    return key(path, fallback, quantity(Dimension.ANGLE, "0 deg", most));
  }

  private static Key<Double> power(String path, @Nullable String fallback) {
    return key(path, fallback, quantity(Dimension.POWER, "0.001 mW", "1000 kW"));
  }

  private static Key<Double> number(String path, String fallback, String least, String most) {
    return key(path, fallback, quantity(Dimension.NUMBER, least, most));
  }

  /** A key that is in several such lists keeps its first place in the order. */
  private static List<Key<String>> columns(String block, String... roles) {
    return Stream.of(roles)
        .map(role -> key(block + ".columns." + role, null, YamlValue::scalar))
        .toList();
  }

  private static Key<YamlValue> file(String path) {
    return files(
        path,
        value -> {
          value.scalar();
          return value;
        });
  }

  private static <T> Key<T> files(String path, Function<YamlValue, T> parser) {
    return register(
        new Key<>(
            path,
            null,
            parser.compose(
                value -> {
                  value.asList().forEach(YamlValue::path);
                  return value;
                }),
            true));
  }

  private static <T> Key<T> register(Key<T> key) {
    ALL.put(key.path(), key);
    return key;
  }
}
