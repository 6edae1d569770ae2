package org.beamhop.traffic;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Merges one {@link Source} per covered user: O(log K) a packet. */
final class MergedSources extends Arrivals {
  private final List<Presence> presences;
  private final Function<Presence, Source> factory;
  private final @Nullable Source[] sources;
  private final TimeHeap due = new TimeHeap();
  private int opened;

  MergedSources(Demand demand, Function<Presence, Source> factory) {
    this.presences = demand.presences;
    this.factory = factory;
    this.sources = new Source[presences.size()];
  }

  @Override
  int drawBatch() {
    int count = 0;
    while (count < BATCH) {
      openThoseDue();
      if (due.isEmpty()) {
        break;
      }
      int index = due.firstId();
      Presence presence = presences.get(index);
      Source source = Objects.requireNonNull(sources[index]);
      put(count++, due.firstTime(), presence.user(), source.bits());
      double next = source.next();
      if (next < presence.untilNs()) {
        due.postponeFirst((long) next);
      } else {
        due.removeFirst();
        sources[index] = null;
      }
    }
    return count;
  }

  private void openThoseDue() {
    while (opened < presences.size()
        && (due.isEmpty() || presences.get(opened).fromNs() <= due.firstTime())) {
      Presence presence = presences.get(opened);
      Source source = factory.apply(presence);
      double first = source.next();
      if (first < presence.untilNs()) {
        sources[opened] = source;
        due.add((long) first, opened);
      }
      opened++;
    }
  }
}
