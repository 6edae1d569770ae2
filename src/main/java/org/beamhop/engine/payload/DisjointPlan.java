package org.beamhop.engine.payload;

import java.util.Arrays;
import java.util.List;
import org.beamhop.engine.clock.SatelliteClock;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.LinkCounts;
import org.beamhop.engine.queue.Queues;
import org.beamhop.engine.spec.Rules;
import org.beamhop.scheduling.Slot;
import org.jspecify.annotations.Nullable;

/** A plan in which each user is in one position, whose members share a queue. */
final class DisjointPlan extends ActivePlan {
  /** By position. */
  private final Queues.GroupQueue[] backlogs;

  private final @Nullable Interference interference;
  private final @Nullable OwnRates ownRates;

  /** Whether the last slot changed who is shut out, under per-user adaptation. */
  private boolean shutOutChanged;

  DisjointPlan(Rules rules, SatelliteClock clock, Queues queues, List<ActivePosition> positions) {
    super(rules, clock, positions);
    backlogs = positions.stream().map(ActivePosition::queue).toArray(Queues.GroupQueue[]::new);
    interference = rules.link().interference() ? new Interference(this.positions) : null;
    ownRates = rules.link().perUser() ? new OwnRates(rules, queues, this.positions) : null;
  }

  @Override
  public long queued() {
    long packets = ownRates == null ? 0 : ownRates.parkedPackets();
    for (Queues.GroupQueue queue : backlogs) {
      packets += queue.packets();
    }
    return packets;
  }

  @Override
  public void close() {
    positions().forEach(position -> position.queue().close());
    if (ownRates != null) {
      ownRates.close();
    }
  }

  @Override
  int userCount(int position) {
    return positions[position].members.size();
  }

  @Override
  int[] findQueuedUsers(int position) {
    return positions[position].members.stream()
        .filter(member -> !member.parked)
        .mapToInt(member -> member.index)
        .toArray();
  }

  @Override
  boolean inUse(ActivePosition position) {
    return !position.members.isEmpty()
        || (position.aboveHorizon && (position.cell >= 0 || !rules.replanning().lookahead()));
  }

  @Override
  void takeStock(boolean aimed) {
    for (ActivePosition position : positions) {
      if (ownRates != null) {
        ownRates.takeStock(position);
      }
      available[position.index] = inUse(position) && rules.slotBits(capacity(position.index)) > 0;
    }
    if (interference != null) {
      interference.forget();
    }
  }

  @Override
  LinkCounts countLinks() {
    int working = 0;
    int tooWeak = 0;
    int shutOut = 0;
    for (ActivePosition position : positions) {
      if (ownRates != null) {
        for (Member member : position.members) {
          tooWeak += member.tooWeak ? 1 : 0;
          shutOut += !member.tooWeak && member.sitsOut ? 1 : 0;
          working += member.tooWeak || member.sitsOut ? 0 : 1;
        }
      } else if (!available[position.index]) {
        tooWeak += position.members.size();
      } else if (position.turn.shutOut) {
        shutOut += position.members.size();
      } else {
        working += position.members.size();
      }
    }
    return new LinkCounts(working, tooWeak, shutOut);
  }

  @Override
  void observe(Slot slot) {
    if (ownRates != null) {
      ownRates.nextSlot();
    }
  }

  @Override
  List<Member> audience(int position) {
    return ownRates == null
        ? positions[position].members
        : positions[position].members.stream().filter(member -> !member.tooWeak).toList();
  }

  @Override
  double snr(Member user, int position) {
    return user.link.snr();
  }

  @Override
  double weakestSnr(int position) {
    return audience(position).stream()
        .mapToDouble(user -> user.link.snr())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  long[] backlogsByBeam(Slot slot) {
    long[] packets = new long[slot.count()];
    Arrays.setAll(packets, beam -> backlog(slot.position(beam)));
    return packets;
  }

  @Override
  void resolve(Slot slot, Radiation radiation, Airspace airspace, double[] rates) {
    boolean asPlanned = interference == null && ownRates == null && radiation.even;
    for (int beam = 0; beam < slot.count(); beam++) {
      int m = slot.position(beam);
      rates[beam] =
          asPlanned
              ? positions[m].capacity
              : radiation.power(beam) > 0
                  ? adapt(slot, radiation, airspace, beam)
                  : backlog(m) == 0 && !rules.scheduling().exhaustive() ? capacity(m) : 0;
    }
  }

  private double adapt(Slot slot, Radiation radiation, Airspace airspace, int beam) {
    List<Member> members = positions[slot.position(beam)].members;
    double[] heard = interference == null ? null : interference.heard(slot, radiation, beam);
    adaptation.begin();
    for (int k = 0; k < members.size(); k++) {
      Member member = members.get(k);
      boolean satOut = member.sitsOut;
      adaptation.add(
          member,
          heard == null && radiation.even
              ? member.link.snr()
              : member.link.hear(
                  radiation.boost(beam),
                  heard == null ? 0 : heard[k],
                  airspace.interference(member, radiation, radiation.colour(beam)),
                  clock.now()));
      shutOutChanged |= satOut != member.sitsOut;
    }
    return adaptation.rate(capacity(slot.position(beam)));
  }

  @Override
  long transmit(Slot slot, int beam, double rate, BeamStatistics statistics) {
    if (ownRates != null) {
      ownRates.beforeSending(positions[slot.position(beam)]);
    }
    return backlogs[slot.position(beam)].send(clock.now(), rate, statistics);
  }

  @Override
  boolean record(Slot slot, int beam, double rate, BeamStatistics statistics) {
    ActivePosition position = positions[slot.position(beam)];
    statistics.lit(clock.now(), 1, position.members.isEmpty());
    boolean changed =
        position.turn.visit(
                clock.now(),
                slotNs(),
                rate != position.capacity && rules.slotBits(rate) == 0,
                statistics)
            || shutOutChanged;
    shutOutChanged = false;
    return changed;
  }

  @Override
  public double rate(int position) {
    return ownRates == null ? positions[position].rate : ownRates.rates[position];
  }

  @Override
  public double capacity(int position) {
    return ownRates == null ? positions[position].capacity : ownRates.capacities[position];
  }

  @Override
  public long sinceLitNs(int position) {
    return clock.now() - positions[position].turn.lastLitNs;
  }

  @Override
  public long backlog(int position) {
    return backlogs[position].packets();
  }

  @Override
  public long oldestWaitNs(int position) {
    Queues.GroupQueue queue = backlogs[position];
    return queue.packets() == 0 ? 0 : clock.now() - queue.oldestNs();
  }
}
