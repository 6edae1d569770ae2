package org.beamhop.traffic;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** A traffic model. Its packets depend on the seed and the demand, and on nothing else. */
public sealed interface Traffic {
  PacketSizes sizes();

  /** The model's name in scenarios. */
  String name();

  /** Starts a replication's packets, with one random stream for times and one for sizes. */
  Arrivals arrivals(Demand demand, UniformRandomProvider times, UniformRandomProvider sizing);

  /** Poisson arrivals. */
  record Poisson(PacketSizes sizes) implements Traffic {
    @Override
    public String name() {
      return "poisson";
    }

    @Override
    public Arrivals arrivals(
        Demand demand, UniformRandomProvider times, UniformRandomProvider sizing) {
      return new PoissonArrivals(demand, times, sizes.sampler(sizing));
    }
  }

  /** Evenly spaced packets. */
  record Constant(PacketSizes sizes) implements Traffic {
    @Override
    public String name() {
      return "constant";
    }

    @Override
    public Arrivals arrivals(
        Demand demand, UniformRandomProvider times, UniformRandomProvider sizing) {
      DiscreteSampler sampler = sizes.sampler(sizing);
      return new MergedSources(
          demand, in -> new ConstantSource(in.fromNs(), demand.rates[in.user()], times, sampler));
    }
  }

  /** Bursts, with mean on and off periods that are Pareto if a shape is given, else exponential. */
  record OnOff(PacketSizes sizes, long onNs, long offNs, OptionalDouble paretoShape)
      implements Traffic {
    @Override
    public String name() {
      return "on-off";
    }

    @Override
    public Arrivals arrivals(
        Demand demand, UniformRandomProvider times, UniformRandomProvider sizing) {
      DiscreteSampler sampler = sizes.sampler(sizing);
      return new MergedSources(
          demand, in -> new OnOffSource(this, in, demand.rates[in.user()], times, sampler));
    }
  }

  /** A trace, which every user plays in a loop, or which is dealt out among them all. */
  record Replay(Trace trace, boolean perUser, boolean repeat) implements Traffic {
    @Override
    public String name() {
      return "trace";
    }

    @Override
    public PacketSizes sizes() {
      return trace.sizes();
    }

    @Override
    public Arrivals arrivals(
        Demand demand, UniformRandomProvider times, UniformRandomProvider sizing) {
      return perUser
          ? new MergedSources(demand, in -> trace.playFromAnywhere(in.fromNs(), times))
          : new DealtArrivals(demand, trace.play(0, 0, repeat), times);
    }
  }
}
