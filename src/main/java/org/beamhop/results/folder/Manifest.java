package org.beamhop.results.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A hidden list in each results folder of the files that beamhop wrote there, with their checksums.
 * Nothing else in the folder is ever deleted.
 */
final class Manifest {
  static final String NAME = ".beamhop.files";

  /**
   * These hold wall-clock times. They are listed without a checksum, so that the list itself
   * repeats exactly.
   */
  private static final Set<String> TIMED = Set.of("timing.json", "plan.json");

  private final Set<String> lines = new TreeSet<>();

  /** The list that a folder holds, if it has one. */
  static Optional<Manifest> read(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(NAME))) {
      return Optional.empty();
    }
    Manifest manifest = new Manifest();
    new String(Files.readAllBytes(folder.resolve(NAME)), StandardCharsets.UTF_8)
        .lines()
        .forEach(manifest.lines::add);
    return Optional.of(manifest);
  }

  /** Adds all of a folder's files as they are now. */
  Manifest addAllOf(Path folder) throws IOException {
    for (Path file : Folders.files(folder)) {
      if (!file.equals(folder.resolve(NAME))) {
        lines.add(line(folder, file));
      }
    }
    return this;
  }

  /** Adds all that another list has, so that a file may be listed in two versions. */
  Manifest addAll(Manifest other) {
    lines.addAll(other.lines);
    return this;
  }

  /** Drops the other versions of the files that a newer list has. */
  Manifest dropSupersededBy(Manifest newer) {
    Set<String> names = newer.lines.stream().map(Manifest::nameOn).collect(Collectors.toSet());
    lines.removeIf(line -> names.contains(nameOn(line)) && !newer.lines.contains(line));
    return this;
  }

  /** Whether a file is as beamhop wrote it. */
  boolean lists(Path folder, Path file) throws IOException {
    return lines.contains(line(folder, file));
  }

  /** Whether beamhop wrote a file of that name, whatever has become of it. */
  boolean names(Path folder, Path file) {
    return lines.stream().map(Manifest::nameOn).anyMatch(encoded(folder, file)::equals);
  }

  /** Writes the list into a folder in one step, by way of a scratch file on the same disk. */
  void write(Path folder, Path scratch) throws IOException {
    Files.writeString(scratch, String.join("\n", lines) + "\n");
    Files.move(scratch, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
  }

  private static String nameOn(String line) {
    return line.substring(line.lastIndexOf(' ') + 1);
  }

  private static String line(Path folder, Path file) throws IOException {
    String name = encoded(folder, file);
    if (TIMED.contains(name)) {
      return "- " + name;
    }
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue()) + " " + size + " " + name;
    }
  }

  /**
   * A file's name within a folder as a URI has it: the same under any locale, and with no space or
   * line end.
   */
  private static String encoded(Path folder, Path file) {
    return folder.toUri().relativize(file.toUri()).toASCIIString();
  }
}
