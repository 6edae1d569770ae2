package org.beamhop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Runs the command again in a JVM with a UTF-8 locale. Under the C locale, or one that is not
 * installed, Java takes arguments and file names to be ASCII, and no option changes that once it
 * has started. The launcher sets the locale beforehand; this is for the bare jar, and happens only
 * when a name needs it.
 */
final class Utf8Restart {
  private static final String LOCALE = "C.UTF-8";

  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private Utf8Restart() {}

  /** Whether Java has garbled an argument, or the name of a folder that every command uses. */
  static boolean neededFor(String[] args) {
    return asciiOnly()
        && !StandardCharsets.US_ASCII
            .newEncoder()
            .canEncode(
                String.join("", args)
                    + System.getProperty("user.dir")
                    + System.getProperty("java.io.tmpdir"));
  }

  /** Whether a command failed on a file name that is not ASCII, such as one in a scenario. */
  static boolean neededAfter(Throwable failure) {
    return asciiOnly()
        && Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(
                cause ->
                    cause instanceof InvalidPathException path
                        && path.getInput().chars().anyMatch(c -> c > 127));
  }

  private static boolean asciiOnly() {
    return List.of("ANSI_X3.4-1968", "US-ASCII", "ASCII")
        .contains(System.getProperty("sun.jnu.encoding", ""));
  }

  /** Runs the command again, and returns its exit code. */
  static int run(PrintWriter err) {
    if (LOCALE.equals(System.getenv("LC_ALL"))) {
      return refuse(err);
    }
    try {
      ProcessBuilder again = new ProcessBuilder("/bin/sh", "-c", script()).inheritIO();
      again.environment().put("LC_ALL", LOCALE);
      Process child = again.start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
      return child.onExit().join().exitValue();
    } catch (IOException e) {
      return refuse(err);
    }
  }

  private static int refuse(PrintWriter err) {
    err.println(
        "beamhop: a name is not ASCII, and the locale allows no other. Set LC_ALL to a UTF-8"
            + " locale that `locale -a` lists.");
    return Main.BAD_INPUT;
  }

  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }

  /** This JVM's command line, byte for byte, as a shell script that is itself ASCII. */
  private static String script() throws IOException {
    String[] words = Files.readString(COMMAND_LINE, StandardCharsets.ISO_8859_1).split("\0", -1);
    StringBuilder script =
        new StringBuilder("exec /proc/$PPID/exe -D" + ParentWatch.PROPERTY + "=$PPID");
    for (int i = 1; i < words.length - 1; i++) {
      script.append(" '");
      for (char c : words[i].toCharArray()) {
        if (c > 127) {
          script.append("'$(printf '\\").append(Integer.toOctalString(c)).append("')'");
        } else {
          script.append(c == '\'' ? "'\\''" : String.valueOf(c));
        }
      }
      script.append('\'');
    }
    return script.toString();
  }
}
