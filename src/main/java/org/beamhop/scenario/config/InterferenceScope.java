package org.beamhop.scenario.config;

/** Whose beams a user hears besides their own. */
public enum InterferenceScope {
  NONE,
  SAME_SATELLITE,
  ALL;

  static InterferenceScope parse(YamlValue value) {
    try {
      return value.scalar().equalsIgnoreCase("all")
          ? ALL
          : Parsers.flag(value) ? SAME_SATELLITE : NONE;
    } catch (WrongValue e) {
      throw new WrongValue("write true or false, or all to hear other satellites too", e);
    }
  }
}
