package org.beamhop.results.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.beamhop.error.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A folder of results that appears whole or not at all. Files are written to a hidden draft beside
 * it, which one rename publishes. A failure or Ctrl-C removes the draft.
 */
public final class ResultFolder implements AutoCloseable {
  /** Where results go when no folder is named. */
  public static final Path RUNS = Path.of("results", "runs");

  private final Path shown;
  private final Path target;
  private final DraftFolder draft;
  private final boolean named;
  private final boolean force;
  private final Thread cleaner = new Thread(this::discard);
  private boolean discarded;

  /**
   * Checks the destination and opens a draft.
   *
   * @param out the folder asked for, or null for a new one under {@link #RUNS}
   * @param label what to call a new one
   */
  public ResultFolder(@Nullable Path out, String label, boolean force) {
    if (out != null && out.toString().isEmpty()) {
      throw new BadInputException("--out is empty. Name a folder, or leave the flag out.");
    }
    this.force = force;
    named = out != null;
    String stamp =
        DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss")
            .format(LocalDateTime.now(ZoneId.systemDefault()));
    String safe = label.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    shown =
        out != null
            ? out
            : RUNS.resolve(
                safe.substring(0, Math.min(40, safe.length()))
                    + (safe.isEmpty() ? "" : "-")
                    + stamp);
    try {
      target = Files.exists(shown) ? shown.toRealPath() : shown.toAbsolutePath().normalize();
      if (named) {
        OverwriteGuard.check(target, shown, force);
      }
      Path parent = Objects.requireNonNull(target.getParent());
      Files.createDirectories(parent);
      // A folder that cannot be renamed over, such as a mount point, takes its draft inside.
      draft = new DraftFolder(staysPut() ? target : parent);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write results to "
              + shown
              + " ("
              + reason(e)
              + "). Name another folder with --out.",
          e);
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  private static String reason(IOException e) {
    return e instanceof FileAlreadyExistsException
        ? e.getMessage() + " is a file"
        : e instanceof AccessDeniedException ? "no permission" : String.valueOf(e.getMessage());
  }

  /** Where to write the files. */
  public Path draft() {
    return draft.folder;
  }

  private boolean staysPut() throws IOException {
    Path parent = Objects.requireNonNull(target.getParent());
    return Files.isDirectory(target)
        && (Files.isSameFile(target, Path.of(""))
            || !Files.isWritable(parent)
            || !Files.getFileStore(target).equals(Files.getFileStore(parent)));
  }

  /** Puts the draft in place and returns where that is. Ctrl-C waits for it. */
  public synchronized Path publish() throws IOException {
    if (discarded) {
      throw new CancellationException("interrupted");
    }
    Manifest written = new Manifest().addAllOf(draft.folder);
    if (!named) {
      written.write(draft.folder, draft.aside("list"));
      return publishUnderAFreeName();
    }
    OverwriteGuard.check(target, shown, force);
    if (draft.folder.startsWith(target)) {
      replaceInPlace(written);
      return shown;
    }
    written.write(draft.folder, draft.aside("list"));
    Path old = draft.aside("old");
    if (Files.exists(target)) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    try {
      Files.move(draft.folder, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(old)) {
        Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
      }
      throw e;
    }

    return shown;
  }

  private void replaceInPlace(Manifest written) throws IOException {
    Manifest both = new Manifest().addAllOf(target).addAll(written);
    both.write(target, draft.aside("list"));
    for (Path entry : Folders.entries(target)) {
      if (!DraftFolder.isPartOfOne(entry) && !entry.endsWith(Manifest.NAME)) {
        Folders.delete(entry);
      }
    }
    draft.moveFiles(target);
    written.write(target, draft.aside("list"));
  }

  /**
   * Adds files to a folder of results, or replaces its own. Each appears whole, and a failure
   * leaves nothing behind.
   */
  public static void add(Path folder, Map<String, byte[]> files) throws IOException {
    DraftFolder draft = new DraftFolder(folder);
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path to = draft.folder.resolve(file.getKey());
        Files.createDirectories(Objects.requireNonNull(to.getParent()));
        Files.write(to, file.getValue());
      }
      Manifest added = new Manifest().addAllOf(draft.folder);
      Optional<Manifest> held = Manifest.read(folder);
      // While the files move, either version may be there, so both are listed.
      if (held.isPresent()) {
        held.get().addAll(added).write(folder, draft.aside("list"));
      }
      draft.moveFiles(folder);
      if (held.isPresent()) {
        held.get().dropSupersededBy(added).write(folder, draft.aside("list"));
      }
    } finally {
      draft.discard();
    }
  }

  private Path publishUnderAFreeName() throws IOException {
    for (int attempt = 1; ; attempt++) {
      Path free = attempt == 1 ? shown : shown.resolveSibling(shown.getFileName() + "-" + attempt);
      try {
        return Files.move(draft.folder, free);
      } catch (IOException e) {
        if (!Files.exists(free)) {
          throw e;
        }
      }
    }
  }

  private synchronized void discard() {
    discarded = true;
    draft.discard();
  }

  /** Whether the JVM has begun to shut down, as it does at Ctrl-C. */
  public static boolean shuttingDown() {
    try {
      return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException e) {
      return true;
    }
  }

  @Override
  public void close() {
    discard();
    if (!shuttingDown()) {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    }
  }
}
