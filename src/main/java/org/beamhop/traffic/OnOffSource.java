package org.beamhop.traffic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/**
 * Poisson packets while on and none while off, with the user's rate as the long-run mean. It starts
 * in equilibrium, so that heavy-tailed periods need no long warm-up.
 */
final class OnOffSource implements Source {
  private final Traffic.OnOff model;
  private final UniformRandomProvider random;
  private final DiscreteSampler sizes;
  private final double meanGapNs;
  private final long untilNs;
  private double clockNs;
  private double onUntilNs;

  OnOffSource(
      Traffic.OnOff model,
      Presence presence,
      double rate,
      UniformRandomProvider random,
      DiscreteSampler sizes) {
    this.model = model;
    this.random = random;
    this.sizes = sizes;
    double duty = (double) model.onNs() / (model.onNs() + model.offNs());
    meanGapNs = 1e9 * duty / rate;
    untilNs = presence.untilNs();
    clockNs = (double) presence.fromNs();
    if (random.nextDouble() < duty) {
      onUntilNs = clockNs + remainder(model.onNs());
    } else {
      clockNs += remainder(model.offNs());
      onUntilNs = clockNs + period(model.onNs());
    }
  }

  @Override
  public double next() {
    clockNs += exponential() * meanGapNs;
    while (clockNs >= onUntilNs && onUntilNs < untilNs) {
      double off = period(model.offNs());
      clockNs += off;
      onUntilNs += off + period(model.onNs());
    }
    return clockNs;
  }

  @Override
  public int bits() {
    return sizes.sample();
  }

  private double period(long meanNs) {
    if (model.paretoShape().isEmpty()) {
      return exponential() * meanNs;
    }
    double shape = model.paretoShape().getAsDouble();
    return meanNs * (shape - 1) / shape * Math.exp(exponential() / shape);
  }

  /** What is left of the period that a random instant falls in. */
  private double remainder(long meanNs) {
    if (model.paretoShape().isEmpty()) {
      return period(meanNs);
    }
    double shape = model.paretoShape().getAsDouble();
    double shortest = meanNs * (shape - 1) / shape;
    return random.nextDouble() < (shape - 1) / shape
        ? shortest * random.nextDouble()
        : shortest * Math.exp(exponential() / (shape - 1));
  }

  private double exponential() {
    return -Math.log(1 - random.nextDouble());
  }
}
