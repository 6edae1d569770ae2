package org.beamhop.study;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.beamhop.results.Document;
import org.beamhop.results.Json;
import org.beamhop.results.Version;

/**
 * The finished points of an unfinished sweep, a file each, named by all that decides the result.
 */
final class Journal {
  private final Path folder;

  Journal(Path folder) {
    this.folder = folder;
  }

  Optional<Document> find(String fingerprint) {
    try {
      return Optional.of(Json.read(file(fingerprint)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void save(String fingerprint, Document summary) {
    try {
      Files.createDirectories(folder);
      Path draft = folder.resolve("draft-" + ProcessHandle.current().pid());
      Json.write(draft, summary);
      Files.move(draft, file(fingerprint), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes the journal's own files, and the folder if nothing else is in it. */
  void discard() {
    File[] own =
        folder
            .toFile()
            .listFiles((parent, name) -> name.matches("draft-\\d+|point-.*-[0-9a-f]{64}\\.json"));
    for (File file : own == null ? new File[0] : own) {
      file.delete();
    }
    folder.toFile().delete();
  }

  private Path file(String fingerprint) {
    return folder.resolve("point-" + Version.NUMBER + "-" + fingerprint + ".json");
  }
}
