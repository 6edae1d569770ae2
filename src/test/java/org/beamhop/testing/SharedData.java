package org.beamhop.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party test data that is kept outside the repository. */
public final class SharedData {
  /** The tag of tests that read such data. */
  public static final String TAG = "shared-data";

  private static final Path ROOT = Path.of(System.getProperty("beamhop.data", "../shared/data"));

  private SharedData() {}

  /** A file of the data folder; skips the calling test where the folder is absent. */
  public static Path file(String name) {
    assumeTrue(Files.isDirectory(ROOT), "no data folder at " + ROOT + "; set -Dbeamhop.data=DIR");
    return ROOT.resolve(name).toAbsolutePath().normalize();
  }
}
