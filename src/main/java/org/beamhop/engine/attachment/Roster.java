package org.beamhop.engine.attachment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.queue.PacketFlow;
import org.jspecify.annotations.Nullable;

/** A replication's satellites, which of them are busy, and the pace that they keep. */
public final class Roster {
  final List<ServingSatellite> all = new ArrayList<>();

  /** It may be changed until the replication starts. */
  Pace pace;

  private final BitSet isBusy = new BitSet();
  private ServingSatellite @Nullable [] busy;

  public Roster(EventLoop loop, PacketFlow packets) {
    pace = new InStep(loop, packets, this);
  }

  /** Takes note that a satellite may have got or lost its plan, or its users. */
  void review(ServingSatellite satellite) {
    boolean now = satellite.plan().count() > 0 || !satellite.attached.isEmpty();
    if (now != isBusy.get(satellite.index)) {
      isBusy.set(satellite.index, now);
      busy = null;
    }
  }

  /** Those with a plan or a user, in order. The others cost nothing in a slot. */
  ServingSatellite[] busy() {
    if (busy == null) {
      busy = isBusy.stream().mapToObj(all::get).toArray(ServingSatellite[]::new);
    }
    return busy;
  }
}
