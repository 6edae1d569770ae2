package org.beamhop.threads;

import java.util.concurrent.ThreadFactory;

/** Threads that do not keep the program from ending. */
public final class Daemons {
  private Daemons() {}

  /** Makes such threads, named for their role. */
  public static ThreadFactory named(String role) {
    return work -> {
      Thread thread = new Thread(work, "beamhop-" + role);
      thread.setDaemon(true);
      return thread;
    };
  }
}
