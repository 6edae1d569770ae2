package org.beamhop.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.beamhop.results.folder.Folders;
import org.beamhop.threads.Daemons;

/** Ends the command when the program that started it has gone, even if that was killed outright. */
final class ParentWatch {
  /** The system property that has that program's process id. Without it, nothing is watched. */
  static final String PROPERTY = "beamhop.parent";

  /**
   * The system property that names a temporary folder of that program's, which is deleted if the
   * program is no longer there to do so.
   */
  private static final String SCRATCH = "beamhop.scratch";

  private static final long WATCH_MS = 100;

  private ParentWatch() {}

  static void start() {
    Long parent = Long.getLong(PROPERTY);
    if (parent != null) {
      Daemons.named("parent").newThread(() -> watch(parent)).start();
      String scratch = System.getProperty(SCRATCH);
      if (scratch != null) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> clearIfOrphaned(parent, scratch)));
      }
    }
  }

  private static void watch(long parent) {
    while (descendsFrom(parent)) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MS));
    }
    System.exit(Main.INTERRUPTED);
  }

  private static void clearIfOrphaned(long parent, String scratch) {
    if (!descendsFrom(parent)) {
      Path folder = Path.of(scratch);
      // The run may still be creating files; once the folder is renamed it no longer can.
      Path gone = Path.of(scratch + ".gone");
      Folders.delete(folder.toFile().renameTo(gone.toFile()) ? gone : folder);
    }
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
