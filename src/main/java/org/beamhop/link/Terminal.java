package org.beamhop.link;

/**
 * A user's receiver, which always points at its satellite.
 *
 * @param gainDbi G^r of equation (1)
 * @param noiseTemperatureK of the whole system; times Boltzmann's constant it is σ of equation (5)
 */
public record Terminal(double gainDbi, double noiseTemperatureK) {
  public Terminal {
    Require.between("terminal.gain", gainDbi, -100, 100, "dBi");
    Require.positive("terminal.noise_temperature", noiseTemperatureK, "K");
  }
}
