package org.beamhop.scenario.setup;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.beamhop.engine.spec.BeamRules;
import org.beamhop.engine.spec.LinkRules;
import org.beamhop.engine.spec.Rules;
import org.beamhop.input.text.InputText;
import org.beamhop.link.AntennaPattern;
import org.beamhop.link.LinkBudget;
import org.beamhop.link.Payload;
import org.beamhop.link.Rain;
import org.beamhop.link.RateModel;
import org.beamhop.link.Terminal;
import org.beamhop.link.TerminalPattern;
import org.beamhop.scenario.config.InterferenceScope;
import org.beamhop.scenario.config.Keys;

/** Makes the rules of the link from the payload, terminal and link blocks. */
final class LinkReader {
  private LinkReader() {}

  static LinkRules read(KeyReader in, boolean changes, boolean severalSatellites) {
    LinkBudget budget = budget(in);
    InterferenceScope scope = in.get(Keys.INTERFERENCE);
    if (scope == InterferenceScope.ALL && !severalSatellites) {
      in.notes.add("there is one satellite, so link.interference: all is the same as true.");
    }
    return new LinkRules(
        budget,
        beams(in, budget.payload()),
        scope != InterferenceScope.NONE,
        scope == InterferenceScope.ALL && severalSatellites ? terminalPattern(in) : null,
        in.getQuietly(Keys.ADAPTATION).equals("per-user"),
        changes ? in.get(Keys.ORBIT_STEP) : Rules.NEVER);
  }

  /**
   * How many colours there are. Polarisations tell beams apart only where beams hear each other.
   */
  static int colours(KeyReader in) {
    return in.getQuietly(Keys.BANDS)
        * (in.get(Keys.INTERFERENCE) == InterferenceScope.NONE
            ? 1
            : in.getQuietly(Keys.POLARISATIONS));
  }

  private static BeamRules beams(KeyReader in, Payload payload) {
    double mostW = in.find(Keys.MAX_BEAM_POWER).orElse(payload.powerW());
    if (mostW > payload.powerW()) {
      throw in.refusal(
          Keys.MAX_BEAM_POWER,
          String.format(
              Locale.ROOT,
              "no beam can have more than the whole payload's %.4g W; lower it",
              payload.powerW()));
    }
    boolean dark = in.getQuietly(Keys.IDLE).equals("dark");
    if (dark && in.get(Keys.SERVICE).equals("exhaustive")) {
      throw in.refusal(
          Keys.IDLE,
          "under exhaustive service a beam stays on for whatever arrives in its slot; set"
              + " scheduler.service: gated, or remove this key");
    }
    return new BeamRules(
        colours(in),
        mostW / payload.powerW(),
        in.getQuietly(Keys.POWER_SHARING).equals("by-backlog"),
        dark);
  }

  private static TerminalPattern terminalPattern(KeyReader in) {
    if (in.get(Keys.TERMINAL_PATTERN).equals("isotropic")) {
      return TerminalPattern.ISOTROPIC;
    }
    if (in.has(Keys.G_OVER_T) && !in.has(Keys.DIAMETER)) {
      throw in.refusal(
          Keys.G_OVER_T,
          "that does not say how well the terminal tells satellites apart; add terminal.diameter,"
              + " or terminal.pattern: isotropic");
    }
    return in.find(Keys.DIAMETER)
        .map(metres -> TerminalPattern.ofDiameter(metres, in.get(Keys.FREQUENCY)))
        .orElseGet(() -> TerminalPattern.ofGain(in.get(Keys.GAIN)));
  }

  private static LinkBudget budget(KeyReader in) {
    if (in.get(Keys.GUARD) >= in.get(Keys.SLOT)) {
      throw in.refusal(Keys.GUARD, "make it shorter than payload.slot, " + in.shown(Keys.SLOT));
    }
    boolean density = in.has(Keys.EIRP_DENSITY);
    double bandwidthHz = in.get(Keys.BANDWIDTH) / in.getQuietly(Keys.BANDS);
    Payload payload =
        new Payload(
            in.get(Keys.FREQUENCY),
            density
                ? in.get(Keys.BEAMS)
                    * LinkBudget.powerW(
                        in.get(Keys.EIRP_DENSITY),
                        bandwidthHz,
                        in.require(Keys.MIN_BEAMWIDTH, Keys.EIRP_DENSITY),
                        in.getQuietly(Keys.EFFICIENCY))
                : in.get(Keys.POWER),
            bandwidthHz,
            in.get(Keys.BEAMS),
            in.get(Keys.SLOT),
            in.get(Keys.GUARD),
            density ? 1 : in.get(Keys.EFFICIENCY),
            density
                ? in.require(Keys.MIN_BEAMWIDTH, Keys.EIRP_DENSITY)
                : in.find(Keys.MIN_BEAMWIDTH).orElse(0.0),
            density ? OptionalDouble.of(in.get(Keys.EIRP_DENSITY)) : OptionalDouble.empty(),
            in.get(Keys.SCAN_LOSS));
    return new LinkBudget(
        payload,
        in.find(Keys.G_OVER_T)
            .map(db -> new Terminal(db, 1))
            .orElseGet(() -> new Terminal(in.get(Keys.GAIN), in.get(Keys.NOISE))),
        AntennaPattern.valueOf(in.get(Keys.PATTERN).toUpperCase(Locale.ROOT).replace('-', '_')),
        in.get(Keys.EXTRA_LOSS),
        rateModel(in, payload.bandwidthHz()),
        rain(in));
  }

  private static RateModel rateModel(KeyReader in, double bandwidthHz) {
    boolean oneModcod =
        in.settings
            .given(Keys.MODCOD.path())
            .filter(name -> !name.display().equalsIgnoreCase("adaptive"))
            .isPresent();
    String model =
        oneModcod && !in.has(Keys.LINK_RATE)
            ? in.choice(Keys.LINK_MODEL, Keys.MODCOD, "dvb-s2x")
            : in.choice(Keys.LINK_MODEL, Keys.LINK_RATE, "fixed");
    if (oneModcod && model.startsWith("dvb")) {
      return RateModel.fixedModcod(
          modcod(in, model), bandwidthHz, in.get(Keys.ROLL_OFF), in.get(Keys.LINK_MARGIN));
    }
    return switch (model) {
      case "fixed" -> RateModel.fixed(in.require(Keys.LINK_RATE, Keys.LINK_MODEL));
      case "dvb-s2" ->
          RateModel.dvbS2(bandwidthHz, in.get(Keys.ROLL_OFF), in.get(Keys.LINK_MARGIN));
      case "dvb-s2x" ->
          RateModel.dvbS2x(bandwidthHz, in.get(Keys.ROLL_OFF), in.get(Keys.LINK_MARGIN));
      default -> RateModel.shannon(bandwidthHz, in.get(Keys.LINK_MARGIN));
    };
  }

  private static String modcod(KeyReader in, String model) {
    List<String> names = RateModel.modcodNames(model.equals("dvb-s2x"));
    String wanted = in.get(Keys.MODCOD);
    return names.stream()
        .filter(name -> InputText.key(name).equals(InputText.key(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                in.refusal(
                    Keys.MODCOD,
                    model
                        + " has no such MODCOD; write adaptive, or one of "
                        + String.join(", ", names)));
  }

  private static Rain rain(KeyReader in) {
    List<Rain.RainCell> cells = in.find(Keys.RAIN_CELLS).orElse(List.of());
    if (in.getQuietly(Keys.RAIN_RATE) == 0 && cells.isEmpty()) {
      return Rain.NONE;
    }
    return new Rain(
        in.get(Keys.RAIN_RATE),
        in.require(Keys.RAIN_HEIGHT, cells.isEmpty() ? Keys.RAIN_RATE : Keys.RAIN_CELLS),
        in.get(Keys.RAIN_EXCEEDED),
        in.get(Keys.RAIN_TILT),
        cells);
  }
}
