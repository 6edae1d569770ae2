package org.beamhop.engine.queue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.spec.Rules;
import org.beamhop.engine.spec.World;
import org.beamhop.traffic.Arrivals;
import org.beamhop.traffic.PacketLabel;

/**
 * The plain model that keeps the fast one honest: a DSOL event and an object per packet, a deque
 * per user, and a scan for the oldest packet. It works out each delay for itself.
 */
public final class ReferenceQueues implements PacketFlow, Queues {
  /** A packet and what became of it. */
  public record Ending(
      int user, long arrivalNs, int bits, Fate fate, long waitNs, long latencyNs) {}

  private static final class Packet {
    final long arrivalNs;
    final int bits;
    long unsent;

    Packet(long arrivalNs, int bits) {
      this.arrivalNs = arrivalNs;
      this.bits = bits;
      unsent = bits;
    }
  }

  private static final class Terminal {
    final UserQueue user;
    final Deque<Packet> packets = new ArrayDeque<>();
    Group group;
    long lastReceptionNs;

    Terminal(UserQueue user) {
      this.user = user;
    }
  }

  private final Rules rules;
  private final List<Terminal> terminals;
  private final Arrivals arrivals;
  private final PacketStatistics statistics;
  private final EventLoop loop;
  private final Consumer<Ending> endings;

  private ReferenceQueues(
      Rules rules,
      UserQueue[] users,
      Arrivals arrivals,
      PacketStatistics statistics,
      EventLoop loop,
      Consumer<Ending> endings) {
    this.rules = rules;
    this.terminals = Stream.of(users).map(Terminal::new).toList();
    this.arrivals = arrivals;
    this.statistics = statistics;
    this.loop = loop;
    this.endings = endings;
    scheduleArrival();
  }

  /** A replication that runs on this model. */
  public static Simulation simulation(Rules rules, World world, Consumer<Ending> endings) {
    return new Simulation(
        rules,
        world,
        SimulationListener.NONE,
        (same, users, arrivals, statistics, loop) ->
            new ReferenceQueues(same, users, arrivals, statistics.get(0), loop, endings));
  }

  private void scheduleArrival() {
    if (arrivals.anyBefore(Long.MAX_VALUE)) {
      long label = arrivals.label[arrivals.next];
      Terminal terminal = terminals.get(PacketLabel.user(label));
      Packet packet = new Packet(arrivals.timeNs[arrivals.next++], PacketLabel.bits(label));
      loop.at(
          packet.arrivalNs,
          EventLoop.Phase.ARRIVAL,
          () -> {
            arrive(terminal, packet);
            scheduleArrival();
          });
    }
  }

  private void arrive(Terminal terminal, Packet packet) {
    Group group = terminal.group;
    if (group == null) {
      return;
    }
    statistics.offered(packet.arrivalNs);
    statistics.held(terminal.user, packet.arrivalNs, packet.bits);
    if (terminal.packets.size() == rules.queues().limit()) {
      lose(terminal, packet, Fate.OVERFLOW);
      return;
    }
    terminal.packets.add(packet);
    if (rules.scheduling().exhaustive()
        && packet.arrivalNs < group.slotNs + rules.slotNs()
        && group.packets() == 1) {
      long idleBits =
          (long) Math.ceil((packet.arrivalNs - group.slotNs - guardNs()) / (1e9 / group.capacity));
      group.usedBits = Math.max(group.usedBits, idleBits);
      group.transmit();
    }
  }

  private long guardNs() {
    return rules.payload().guardNs();
  }

  private void lose(Terminal terminal, Packet packet, Fate fate) {
    statistics.lost(terminal.user, packet.arrivalNs, packet.bits, fate, loop.now());
    endings.accept(new Ending(terminal.user.index, packet.arrivalNs, packet.bits, fate, 0, 0));
  }

  @Override
  public Queues queues(int satellite) {
    return this;
  }

  @Override
  public GroupQueue open() {
    return new Group();
  }

  @Override
  public void admitBefore(long timeNs) {
    // Arrivals are events of their own here, so there is nothing to catch up on.
  }

  @Override
  public void move(UserQueue user, GroupQueue to) {
    Terminal terminal = terminals.get(user.index);
    if (terminal.group != null) {
      terminal.group.members.remove(terminal);
    }
    terminal.group = (Group) to;
    terminal.group.members.add(terminal);
  }

  @Override
  public void remove(UserQueue user, Fate fate, long nowNs) {
    Terminal terminal = terminals.get(user.index);
    terminal.group.members.remove(terminal);
    terminal.group = null;
    while (!terminal.packets.isEmpty()) {
      lose(terminal, terminal.packets.remove(), fate);
    }
  }

  @Override
  public void expire(long nowNs) {
    long timeNs = nowNs - rules.queues().deadlineNs();
    for (Terminal terminal : terminals) {
      while (!terminal.packets.isEmpty() && terminal.packets.peek().arrivalNs < timeNs) {
        lose(terminal, terminal.packets.remove(), Fate.DEADLINE);
      }
    }
  }

  @Override
  public void count(BacklogAges ages) {
    terminals.forEach(
        terminal ->
            terminal.packets.forEach(packet -> ages.add(terminal.user.index, packet.arrivalNs)));
  }

  private final class Group implements GroupQueue {
    final List<Terminal> members = new ArrayList<>();
    long slotNs = Long.MIN_VALUE;
    double capacity;
    long usedBits;
    long sentBits;

    @Override
    public long packets() {
      long count = 0;
      for (Terminal member : members) {
        count += member.packets.size();
      }
      return count;
    }

    private Terminal oldest() {
      Terminal oldest = null;
      for (Terminal member : members) {
        if (!member.packets.isEmpty()
            && (oldest == null
                || member.packets.peek().arrivalNs < oldest.packets.peek().arrivalNs)) {
          oldest = member;
        }
      }
      return oldest;
    }

    @Override
    public long oldestNs() {
      return oldest().packets.peek().arrivalNs;
    }

    @Override
    public long send(long nowNs, double bitsPerSecond, BeamStatistics satellite) {
      sentBits = 0;
      slotNs = nowNs;
      capacity = bitsPerSecond;
      usedBits = 0;
      transmit();
      return sentBits;
    }

    void transmit() {
      long room = rules.slotBits(capacity);
      for (Terminal from = oldest(); from != null && usedBits < room; from = oldest()) {
        Packet packet = from.packets.peek();
        // Time is counted in bits at the beam's rate, of which a slower user's bit takes several.
        double slowness = from.user.ownRate == 0 ? 1 : capacity / from.user.ownRate;
        long sent = Math.min(packet.unsent, (long) Math.floor((room - usedBits) / slowness));
        packet.unsent -= sent;
        sentBits += sent;
        usedBits =
            packet.unsent > 0 ? room : Math.min(room, usedBits + (long) Math.ceil(sent * slowness));
        if (packet.unsent == 0) {
          from.packets.remove();
          long lastBitNs = slotNs + guardNs() + (long) (usedBits * (1e9 / capacity));
          from.lastReceptionNs =
              Math.max(from.lastReceptionNs, lastBitNs + (long) from.user.propagationNs);
          long waitNs = Math.max(0, slotNs - packet.arrivalNs);
          long latencyNs = from.lastReceptionNs - packet.arrivalNs;
          statistics.delivered(
              from.user,
              packet.arrivalNs,
              packet.bits,
              waitNs,
              latencyNs,
              (long) from.user.propagationNs);
          endings.accept(
              new Ending(
                  from.user.index,
                  packet.arrivalNs,
                  packet.bits,
                  Fate.DELIVERED,
                  waitNs,
                  latencyNs));
        }
      }
    }

    @Override
    public void close() {
      if (!members.isEmpty()) {
        throw new AssertionError("a queue was closed with members in it");
      }
    }
  }
}
