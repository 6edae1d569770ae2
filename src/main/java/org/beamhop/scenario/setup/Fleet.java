package org.beamhop.scenario.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.LatLon;
import org.beamhop.input.elements.ElementsFile;
import org.beamhop.input.elements.ElementsReader;
import org.beamhop.input.elements.SatelliteChoice;
import org.beamhop.input.text.BinaryFormat;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.InputText;
import org.beamhop.orbit.EarthData;
import org.beamhop.orbit.ElementSet;
import org.beamhop.orbit.Orbit;
import org.beamhop.orbit.Orbits;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.YamlValue;
import org.jspecify.annotations.Nullable;

/** A scenario's satellites, from the orbit block. */
final class Fleet {
  /**
   * A satellite that stands still within this of the geostationary height is taken to be meant as
   * one.
   */
  private static final double NEAR_GEOSTATIONARY_M = 2_000_000;

  final String kind;

  /** The orbits that suit the earliest start. */
  final List<Orbit> orbits;

  /** Element sets that the file holds and that cannot be used, each with its reason. */
  final List<String> unusable = new ArrayList<>();

  /** The start if the scenario fixes it, else the time from which a pass is looked for. */
  final Instant earliest;

  final boolean startIsFixed;

  private final KeyReader in;
  private final Population users;
  private final @Nullable ElementHistory elements;
  private final EarthData earth;
  private final Optional<String> impossibility;

  Fleet(KeyReader in, Population users) {
    this.in = in;
    this.users = users;
    kind =
        in.has(Keys.ORBIT_FILE)
            ? in.choice(Keys.ORBIT_KIND, Keys.ORBIT_FILE, "elements")
            : in.choice(Keys.ORBIT_KIND, Keys.SATELLITES, "walker");
    elements = kind.equals("elements") ? readSets() : null;
    earliest = elements == null || in.has(Keys.START) ? in.get(Keys.START) : elements.usualEpoch();
    startIsFixed = in.has(Keys.START) || !(kind.equals("elements") || kind.equals("walker"));
    earth =
        moves()
            ? in.find(Keys.ORBIT_DATA).map(this::earthData).orElseGet(EarthData::builtIn)
            : EarthData.builtIn();
    orbits = build();
    impossibility = hangsOffTheEquator();
  }

  boolean moves() {
    return !kind.equals("stationary") && !isGeostationary();
  }

  boolean isGeostationary() {
    return kind.equals("geostationary");
  }

  /**
   * Whether users who are not on the map lie around {@code orbit.over}, and not around the point
   * below one satellite.
   */
  boolean servesAnArea() {
    return several() || isGeostationary();
  }

  /** The orbits that suit a time: element sets are those nearest to it. */
  List<Orbit> orbitsAt(Instant time) {
    return elements == null
        ? orbits
        : elements.nearest(time).stream().map(set -> Orbits.fromElements(set, earth)).toList();
  }

  boolean several() {
    return kind.equals("walker") || orbits.size() > 1;
  }

  /** Whether the scenario says where the users are to be. */
  boolean overIsGiven() {
    return in.has(Keys.OVER_LAT) || in.has(Keys.OVER_LON);
  }

  LatLon over() {
    return users.origin();
  }

  private ElementHistory readSets() {
    YamlValue name = in.require(Keys.ORBIT_FILE, Keys.ORBIT_KIND);
    InputFile bytes = in.file(Keys.ORBIT_FILE, name, ElementsReader.MAX_BYTES);
    ElementsFile file = in.inputs.once("elements " + name.path(), () -> ElementsReader.read(bytes));
    in.report(file.reading());
    ElementHistory history = new ElementHistory(choose(file), file.older());
    history.choiceNote().ifPresent(in.notes::add);
    return history;
  }

  /** The newest set of each satellite that the scenario asks for. */
  private List<ElementSet> choose(ElementsFile file) {
    List<String> names = in.find(Keys.SATELLITE).orElse(List.of());
    unusable.addAll(names.isEmpty() ? file.unusable() : SatelliteChoice.unusableAmong(file, names));
    List<ElementSet> named =
        names.isEmpty()
            ? file.sets()
            : in.blaming(Keys.SATELLITE, () -> SatelliteChoice.named(file, names));
    Optional<Double> lowest = in.find(Keys.MIN_ALTITUDE);
    Optional<Double> highest = in.find(Keys.MAX_ALTITUDE);
    List<ElementSet> chosen =
        lowest.isEmpty() && highest.isEmpty()
            ? named
            : in.blaming(
                lowest.isPresent() ? Keys.MIN_ALTITUDE : Keys.MAX_ALTITUDE,
                () ->
                    SatelliteChoice.between(
                        named, lowest.orElse(0.0), highest.orElse(Double.POSITIVE_INFINITY)));
    if (chosen.size() < file.sets().size()) {
      in.notes.add(
          "chose "
              + chosen.size()
              + " of them: "
              + InputText.list(chosen.stream().map(ElementSet::name).toList())
              + ".");
    }
    return chosen;
  }

  private List<Orbit> build() {
    return switch (kind) {
      case "stationary" -> List.of(Orbits.stationary(over(), in.get(Keys.ALTITUDE)));
      case "geostationary" ->
          List.of(Orbits.stationary(new LatLon(0, over().lon()), Orbits.GEOSTATIONARY_ALTITUDE_M));
      case "elements" -> orbitsAt(earliest);
      case "walker" -> walker();
      default -> List.of(circular());
    };
  }

  private Optional<String> hangsOffTheEquator() {
    if (!kind.equals("stationary")
        || Math.abs(in.get(Keys.ALTITUDE) - Orbits.GEOSTATIONARY_ALTITUDE_M) > NEAR_GEOSTATIONARY_M
        || Math.abs(over().lat()) < 0.1) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The satellite hangs over latitude %.1f at the geostationary height, which no satellite"
                + " can do, so ranges and elevations are wrong. Use orbit.kind: geostationary.",
            over().lat()));
  }

  /** A shell is laid out at a fixed date, so that another start finds it at another moment. */
  private List<Orbit> walker() {
    int satellites = in.require(Keys.SATELLITES, Keys.ORBIT_KIND);
    int planes = in.require(Keys.PLANES, Keys.ORBIT_KIND);
    return in.blaming(
        Keys.PLANES,
        () ->
            Orbits.walker(
                satellites,
                planes,
                in.get(Keys.PHASING),
                in.get(Keys.WALKER_PATTERN).equals("star"),
                in.get(Keys.ALTITUDE),
                in.get(Keys.INCLINATION),
                Instant.parse(Objects.requireNonNull(Keys.START.fallback())),
                earth));
  }

  private Orbit circular() {
    LatLon over = over();
    double inclination = in.get(Keys.INCLINATION);
    if (!in.has(Keys.INCLINATION) && Math.abs(over.lat()) > inclination) {
      in.derive(Keys.INCLINATION, "90 deg");
      in.notes.add(
          "the default inclination does not reach latitude "
              + Math.round(over.lat())
              + ", so the orbit is polar.");
    }
    return in.blaming(
        Keys.INCLINATION,
        () ->
            Orbits.circular(
                over, in.get(Keys.ALTITUDE), in.get(Keys.INCLINATION), earliest, earth));
  }

  private EarthData earthData(YamlValue folder) {
    if (Files.isDirectory(folder.path()) || in.inputs.hasFolder(folder.path())) {
      in.inputs.folder(folder.path());
      in.verify(folder.path());
    } else if (!BinaryFormat.ZIP.marks(
        in.file(Keys.ORBIT_DATA, folder, InputStore.MAX_FOLDER_BYTES))) {
      throw in.refusal(
          Keys.ORBIT_DATA, "name an orekit-data folder or orekit-data.zip, not one of its files");
    }
    return in.inputs.once(
        "earth " + folder.path(),
        () -> {
          Path copy = in.inputs.asFolder(folder.path());
          try {
            return EarthData.fromFolder(copy);
          } catch (BadInputException e) {
            throw new BadInputException(
                String.valueOf(e.getMessage()).replace(copy.toString(), folder.path().toString()),
                e);
          }
        });
  }

  /** What a reader should know of the orbits that suit a time, when they are flown from a start. */
  List<String> warnings(Instant start, Instant time) {
    return Stream.concat(
            impossibility.stream(),
            elements == null ? Stream.empty() : elements.staleness(start, time).stream())
        .toList();
  }

  /** A note if {@code orbit.data} does not reach over a span. */
  Optional<String> earthDataNote(Instant from, Instant until) {
    return earth
        .shortfall(from, until)
        .map(
            dates ->
                "the Earth orientation in orbit.data covers "
                    + dates
                    + ", and not all of "
                    + from.truncatedTo(ChronoUnit.SECONDS)
                    + " to "
                    + until.truncatedTo(ChronoUnit.SECONDS)
                    + ". Outside it UT1 is taken as UTC; newer data would mend that.");
  }
}
