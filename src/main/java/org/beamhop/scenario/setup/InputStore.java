package org.beamhop.scenario.setup;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.Archives;
import org.beamhop.input.text.FileBytes;
import org.beamhop.input.text.InputFile;
import org.beamhop.threads.Futures;
import org.jspecify.annotations.Nullable;

/**
 * The files that a study reads, each read once so that every point sees the same bytes, and the
 * costly things made from them. Serialized, it takes the files along to another machine.
 */
public final class InputStore implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_FOLDER_FILES = 10_000;
  static final long MAX_FOLDER_BYTES = 500_000_000;
  private static final int REMEMBERED = 8;

  private final ConcurrentHashMap<String, InputFile> files = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, String> sums = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, List<String>> folders = new ConcurrentHashMap<>();
  private transient @Nullable Map<String, FutureTask<?>> made;
  private transient @Nullable Map<String, Path> copies;

  /** A file's content. */
  public InputFile file(Path path, long maxBytes) {
    return files.computeIfAbsent(path.toString(), name -> InputFile.read(path, maxBytes));
  }

  /** The SHA-256 of a file or folder that has been read. */
  public String checksum(Path path) {
    return sums.computeIfAbsent(
        path.toString(),
        name -> {
          MessageDigest digest = sha256();
          for (String file : folders.getOrDefault(name, List.of(name))) {
            try (OutputStream out =
                new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
              stored(file).bytes().stream().transferTo(out);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
          return HexFormat.of().formatHex(digest.digest());
        });
  }

  /** Whether a file that has been read is too large to be worth copying. */
  boolean isLarge(Path path) {
    return stored(path.toString()).bytes().size() > InputFile.LARGE_BYTES;
  }

  /** Whether a folder has been read, perhaps on another machine. */
  boolean hasFolder(Path path) {
    return folders.containsKey(path.toString());
  }

  /** Reads every file below a folder. */
  void folder(Path path) {
    folders.computeIfAbsent(
        path.toString(),
        name -> {
          try (Stream<Path> tree = Files.walk(path, 4, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found =
                tree.filter(Files::isRegularFile)
                    .filter(file -> !path.relativize(file).toString().startsWith("."))
                    .limit(MAX_FOLDER_FILES + 1)
                    .sorted()
                    .toList();
            if (found.size() > MAX_FOLDER_FILES
                || found.stream().mapToLong(file -> file.toFile().length()).sum()
                    > MAX_FOLDER_BYTES) {
              throw new BadInputException(
                  path + ": holds more than 10,000 files or 500 MB. Is it an orekit-data folder?");
            }
            found.forEach(file -> file(file, MAX_FOLDER_BYTES));
            return found.stream().map(Path::toString).toList();
          } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                path + ": cannot read this folder. Check its name and permissions.", e);
          }
        });
  }

  /** Writes a file or folder that has been read to another place. */
  void copy(Path path, Path to) {
    try {
      List<String> inside = folders.get(path.toString());
      Files.createDirectories(inside == null ? Objects.requireNonNull(to.getParent()) : to);
      for (String file : inside == null ? List.of(path.toString()) : inside) {
        Path target = inside == null ? to : to.resolve(path.relativize(Path.of(file)));
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.copy(stored(file).bytes().stream(), target, StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A temporary copy of a file or folder that has been read, for libraries that want a path. */
  synchronized Path onDisk(Path path) {
    copies = copies == null ? new HashMap<>() : copies;
    return copies.computeIfAbsent(
        path.toString(),
        name -> {
          try {
            Path scratch = Files.createTempDirectory("beamhop");
            Path copy = scratch.resolve("input");
            copy(path, copy);
            try (Stream<Path> tree = Files.walk(scratch)) {
              tree.forEach(file -> file.toFile().deleteOnExit());
            }
            return copy;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** A temporary copy of a folder that has been read, or of what a zip archive holds. */
  Path asFolder(Path path) {
    if (hasFolder(path)) {
      return onDisk(path);
    }
    Map<String, FileBytes> members =
        Archives.members(stored(path.toString()), MAX_FOLDER_FILES, MAX_FOLDER_BYTES);
    try {
      Path scratch = Files.createTempDirectory("beamhop");
      scratch.toFile().deleteOnExit();
      int count = 0;
      for (Map.Entry<String, FileBytes> member : members.entrySet()) {
        // Only a file's own name matters, so the archive has no say in where it goes.
        Path folder =
            Files.createDirectory(scratch.resolve(String.format(Locale.ROOT, "%05d", count++)));
        Path copy = folder.resolve(member.getKey().replaceAll(".*[/\\\\]|[^\\w.-]", ""));
        folder.toFile().deleteOnExit();
        copy.toFile().deleteOnExit();
        Files.copy(member.getValue().stream(), copy, StandardCopyOption.REPLACE_EXISTING);
      }
      return scratch;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes something once for all threads, and keeps it while it is among the latest few used. */
  @SuppressWarnings("unchecked") // A key always stands for the same type.
  <T> T once(String key, Callable<T> maker) {
    FutureTask<?> task;
    synchronized (this) {
      made = made == null ? new LinkedHashMap<>(16, 0.75f, true) : made;
      task = made.computeIfAbsent(key, unused -> new FutureTask<>(maker));
      if (made.size() > REMEMBERED) {
        made.remove(made.keySet().iterator().next());
      }
    }
    task.run();
    return (T) Futures.await(task);
  }

  private InputFile stored(String file) {
    return Objects.requireNonNull(files.get(file));
  }

  /** The SHA-256 of a text, in hexadecimal. */
  public static String checksumOf(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
