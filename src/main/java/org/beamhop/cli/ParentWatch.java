package org.beamhop.cli;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Ends the command when the program that started it has gone, even if that was killed outright. */
final class ParentWatch {
  /** The system property that has that program's process id. Without it, nothing is watched. */
  static final String PROPERTY = "beamhop.parent";

  private static final long WATCH_MS = 100;

  private ParentWatch() {}

  static void start() {
    Long parent = Long.getLong(PROPERTY);
    if (parent != null) {
      Thread watcher = new Thread(() -> watch(parent), "beamhop-parent");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  private static void watch(long parent) {
    while (descendsFrom(parent)) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MS));
    }
    System.exit(Main.INTERRUPTED);
  }

  /** A script that wraps Java may stand between the two. */
  private static boolean descendsFrom(long pid) {
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            each -> each.flatMap(ProcessHandle::parent))
        .anyMatch(each -> each.orElseThrow().pid() == pid);
  }
}
