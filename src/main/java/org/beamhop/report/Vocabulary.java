package org.beamhop.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The words for the scenario keys that studies often vary, and for their values. They are written
 * as they stand in the middle of a sentence. {@link Wording} has the rule for all other keys.
 */
final class Vocabulary {
  /** A key, what it is called, and the unit of its bare numbers if it has one. */
  private static final Map<String, List<String>> KEYS =
      table(
          """
          name | scenario
          warmup | warm-up
          orbit.altitude | altitude
          orbit.inclination | inclination
          orbit.over.lat | latitude | °
          orbit.over.lon | longitude | °
          orbit.satellite | satellite
          orbit.satellites | satellites
          orbit.planes | orbital planes
          coverage.min_elevation | minimum elevation
          payload.frequency | frequency
          payload.bandwidth | bandwidth
          payload.beams | beams
          payload.slot | slot
          payload.guard | guard time
          payload.efficiency | antenna efficiency
          payload.eirp_density | EIRP density
          payload.idle | idle beams
          payload.colours | colours
          payload.colours.bands | bands
          payload.colours.polarisations | polarisations
          terminal.g_over_t | terminal G/T
          link.modcod | MODCOD
          link.interference | interference
          link.roll_off | roll-off
          link.scan_loss | scan-loss exponent
          link.rain.rate | rain rate
          users.count | users in view
          users.radius | radius of the users' area
          users.speed | user speed
          users.altitude | user altitude
          users.sessions | sessions
          users.sessions.on | session length
          users.sessions.off | time between sessions
          traffic.rate | rate per user | packets/s
          traffic.scale | load | multiple of the scenario's rates
          traffic.packet_size | packet size
          traffic.on | burst length
          traffic.off | time between bursts
          traffic.periods | burst lengths
          traffic.shape | Pareto shape
          planner.name | planner
          planner.min_radius | smallest radius
          planner.max_radius | largest radius
          planner.cells.rings | rings of cells
          planner.cells.h3 | H3 resolution
          replanning | re-planning
          replanning.period | re-planning period
          replanning.interruption | interruption per re-plan
          replanning.lookahead | look-ahead
          replanning.pointing | pointing
          replanning.margin | margin
          replanning.max_stranded | stranded users allowed
          replanning.repair | repair
          scheduler.name | scheduler
          scheduler.service | service
          scheduler.min_separation | minimum separation
          scheduler.max_revisit | revisit limit
          scheduler.avoid_interference | interference avoidance
          scheduler.power | power sharing
          queue.limit | queue limit | packets
          queue.deadline | deadline
          """);

  /**
   * A key, and the phrase for a number or a quantity in place of #; then that for 1 if it differs.
   */
  private static final Map<String, List<String>> QUANTITIES =
      table(
          """
          replications | # replications | # replication
          orbit.satellites | # satellites | # satellite
          orbit.planes | # planes | # plane
          payload.beams | # beams | # beam
          payload.slot | # slots
          payload.colours.bands | # bands | # band
          payload.colours.polarisations | # polarisations | # polarisation
          terminal.diameter | # terminal
          users.count | # users | # user
          users.speed | users at #
          users.sessions.on | on for #
          users.sessions.off | off for #
          traffic.rate | # per user
          traffic.scale | load × #
          traffic.packet_size | # packets
          planner.cells.rings | # rings of cells | # ring of cells
          replanning.period | re-planned every #
          replanning.max_stranded | re-plan above # stranded users | re-plan above # stranded user
          """);

  /** A key with one of its values, and the phrase for that. */
  private static final Map<String, List<String>> CHOICES =
      table(
          """
          handover.policy=highest-elevation | handover by highest elevation
          handover.policy=longest-view | handover by longest view
          handover.policy=least-loaded | handover to the least loaded
          payload.idle=radiate | idle beams radiate
          payload.idle=dark | idle beams dark
          link.model=shannon | Shannon capacity
          link.model=fixed | fixed link rate
          link.model=dvb-s2 | DVB-S2
          link.model=dvb-s2x | DVB-S2X
          link.adaptation=worst-user | rate of the worst user
          link.adaptation=per-user | rate per user
          link.interference=true | interference within a satellite
          link.interference=all | interference from all satellites
          traffic.model=poisson | Poisson traffic
          traffic.model=constant | constant traffic
          traffic.model=on-off | on-off traffic
          traffic.model=trace | traffic from a trace
          traffic.periods=exponential | exponential bursts
          traffic.periods=pareto | Pareto bursts
          planner.name=lcud-bpd | LCUD-BPD
          planner.name=min-cover | min-cover
          planner.name=exact | exact
          planner.name=user-grouping | user grouping
          planner.name=fixed-grid | fixed grid
          planner.name=overlapping | overlapping
          planner.name=cells | cells
          replanning.period=never | never re-planned
          replanning.period=none | never re-planned
          replanning.pointing=earth-fixed | Earth-fixed beams
          replanning.pointing=satellite-fixed | satellite-fixed beams
          replanning.margin=auto | automatic margin
          replanning.max_stranded=0 | re-plan when anyone is stranded
          scheduler.name=capacity-share | capacity share
          scheduler.name=demand-share | demand share
          scheduler.name=round-robin | round robin
          scheduler.name=square-root | square root
          scheduler.name=longest-queue | longest queue
          scheduler.name=oldest-first | oldest first
          scheduler.name=max-throughput | max-throughput
          scheduler.name=proportional-fair | proportional fair
          scheduler.name=min-wait | min-wait
          scheduler.name=table | hopping table
          scheduler.service=gated | gated service
          scheduler.service=exhaustive | exhaustive service
          scheduler.power=equal | equal power
          scheduler.power=by-backlog | power by backlog
          """);

  private Vocabulary() {}

  static Optional<String> noun(String key) {
    return cell(KEYS, key, 0);
  }

  static Optional<String> unit(String key) {
    return cell(KEYS, key, 1);
  }

  static Optional<String> quantity(String key, String amount) {
    return cell(QUANTITIES, key, amount.equals("1") ? 1 : 0)
        .or(() -> cell(QUANTITIES, key, 0))
        .map(phrase -> phrase.replace("#", amount));
  }

  static Optional<String> choice(String key, String value) {
    return cell(CHOICES, key + "=" + value, 0);
  }

  private static Optional<String> cell(Map<String, List<String>> table, String key, int column) {
    return table.getOrDefault(key, List.of()).stream().skip(column).findFirst();
  }

  private static Map<String, List<String>> table(String text) {
    Map<String, List<String>> table = new HashMap<>();
    for (String line : text.split("\n", 0)) {
      List<String> cells = Stream.of(line.split("\\|", -1)).map(String::strip).toList();
      table.put(cells.get(0), cells.subList(1, cells.size()));
    }
    return table;
  }
}
