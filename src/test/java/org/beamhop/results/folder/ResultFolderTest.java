package org.beamhop.results.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  @TempDir Path scratch;

  private Path results(String name, String report) throws IOException {
    try (ResultFolder folder = new ResultFolder(scratch.resolve(name), name, false)) {
      Files.writeString(folder.draft().resolve("users.csv"), "id\n");
      Files.writeString(folder.draft().resolve("report.html"), report);
      return folder.publish();
    }
  }

  @Test
  void aReplacedFileIsListedAsIfItHadBeenThereFromTheStart() throws IOException {
    Path folder = results("redrawn", "old");
    ResultFolder.add(folder, Map.of("report.html", "new".getBytes(StandardCharsets.UTF_8)));
    assertThat(folder.resolve(Manifest.NAME))
        .hasSameTextualContentAs(results("fresh", "new").resolve(Manifest.NAME));
  }
}
