package org.beamhop.engine.attachment;

import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.queue.PacketFlow;

/**
 * The pace at which all satellites play each slot as the clock reaches it. Only the arrivals lag.
 */
final class InStep implements Pace {
  private final EventLoop loop;
  private final PacketFlow packets;
  private final Roster roster;

  InStep(EventLoop loop, PacketFlow packets, Roster roster) {
    this.loop = loop;
    this.packets = packets;
    this.roster = roster;
  }

  @Override
  public void catchUp(ServingSatellite satellite) {
    catchUpAll();
  }

  @Override
  public void catchUpAll() {
    packets.admitBefore(loop.now());
  }

  @Override
  public void beforeMove(int move) {
    catchUpAll();
  }

  @Override
  public void stepOrbits() {
    catchUpAll();
    for (ServingSatellite satellite : roster.busy()) {
      satellite.step();
    }
  }

  @Override
  public void mark(int mark) {
    catchUpAll();
    roster.all.forEach(satellite -> satellite.mark(mark));
  }
}
