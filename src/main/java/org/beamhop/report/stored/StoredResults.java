package org.beamhop.report.stored;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beamhop.error.BadInputException;
import org.beamhop.results.format.CsvWriter;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.Heading;
import org.beamhop.results.summary.Version;

/** A folder of results. Whatever is wrong with it is bad input, named by file. */
public final class StoredResults {
  private final Path folder;
  private final JsonObject summary;
  private final Heading heading;

  private StoredResults(Path folder) {
    this.folder = folder;
    summary = json("summary.json");
    heading = RecordJson.read(summary, Heading.class);
  }

  public static StoredResults open(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder
              + (Files.exists(folder) ? " is a file" : " does not exist")
              + ". Give a folder of results: one that holds summary.json.");
    }
    if (!Files.exists(folder.resolve("summary.json"))) {
      throw new BadInputException(
          folder
              + " holds no summary.json. Give the folder that a command such as run printed"
              + " after \"Results:\".");
    }
    StoredResults stored = new StoredResults(folder);
    int format = stored.heading.format();
    if (format > Version.FORMAT) {
      throw new BadInputException(
          folder.resolve("summary.json")
              + " has format "
              + format
              + ", and this release reads up to format "
              + Version.FORMAT
              + ". Use a newer beamhop.");
    }
    if (format < 1) {
      throw stored.damaged("summary.json", "it states no format");
    }
    return stored;
  }

  /** The summary as it is stored, to be passed on to the page. */
  public JsonObject summaryJson() {
    return summary;
  }

  /** The summary, which must have the fields that its kind requires. */
  public <T> T summary(Class<T> kind) {
    Optional<String> missing = RecordJson.missing(summary, kind);
    if (missing.isPresent()) {
      throw damaged("summary.json", "it has no " + missing.get());
    }
    return RecordJson.read(summary, kind);
  }

  public String command() {
    return heading.command();
  }

  public JsonObject json(String name) {
    try {
      return JsonFiles.read(file(name));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Whether the folder has a file that only some runs write. */
  public boolean has(String name) {
    return Files.exists(folder.resolve(name));
  }

  /** Keeping one row in this many leaves at most {@code limit} rows of a table. */
  public int stride(String name, int limit) {
    long lines = 0;
    try (InputStream in = Files.newInputStream(file(name))) {
      byte[] block = new byte[1 << 16];
      for (int size = in.read(block); size > 0; size = in.read(block)) {
        for (int i = 0; i < size; i++) {
          lines += block[i] == '\n' ? 1 : 0;
        }
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    return (int) Math.max(1, (lines - 2) / limit + 1);
  }

  /** Streams the rows of a table, which must have the named columns. */
  public void rows(String name, String columns, Consumer<StoredRow> action) {
    rowsWhile(
        name,
        columns,
        row -> {
          action.accept(row);
          return true;
        });
  }

  /** The same, but it reads no further once the action returns false. */
  public void rowsWhile(String name, String columns, Predicate<StoredRow> action) {
    try (InputStream in = Files.newInputStream(file(name))) {
      CsvCursor cursor = new CsvCursor(in, 1 << 16);
      List<String> header =
          IntStream.range(0, cursor.advance() ? cursor.size() : 0).mapToObj(cursor::text).toList();
      Map<String, Integer> places = new HashMap<>();
      for (String column : columns.split(",", -1)) {
        if (!header.contains(column)) {
          throw damaged(name, "it has no column " + column);
        }
        // Callers name columns by literals, which an interned key matches at once.
        places.put(column.intern(), header.indexOf(column));
      }
      StoredRow row = new StoredRow(name, places, cursor);
      for (boolean wanted = true; wanted && cursor.advance(); row.index++) {
        if (cursor.size() != header.size()) {
          throw row.damaged("has " + cursor.size() + " cells, not " + header.size());
        }
        wanted = action.test(row);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public BadInputException damaged(String name, String cause) {
    return refusal(name, "is damaged: " + cause);
  }

  private BadInputException unreadable(String name, IOException e) {
    if (e instanceof AccessDeniedException) {
      return new BadInputException(folder.resolve(name) + " cannot be read. Allow reading it.", e);
    }
    return damaged(
        name,
        e instanceof CharacterCodingException
            ? "it is not UTF-8 text"
            : String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
  }

  private Path file(String name) {
    if (!Files.isRegularFile(folder.resolve(name))) {
      throw refusal(name, "is missing");
    }
    return folder.resolve(name);
  }

  private BadInputException refusal(String name, String problem) {
    return new BadInputException(
        folder.resolve(name) + " " + problem + ". Restore it, or make the results again.");
  }

  /** The row of a table that is being read. It moves on, so it cannot be kept. */
  public final class StoredRow {
    private final String file;
    private final Map<String, Integer> places;
    private final CsvCursor cursor;
    private long index;

    private StoredRow(String file, Map<String, Integer> places, CsvCursor cursor) {
      this.file = file;
      this.places = places;
      this.cursor = cursor;
    }

    /** Which row this is, from 0. */
    public long index() {
      return index;
    }

    private int cell(String column) {
      return Objects.requireNonNull(places.get(column));
    }

    public String text(String column) {
      return CsvWriter.unguard(cursor.text(cell(column)));
    }

    /** A quick test of whether a later row has the same in a column as this one. */
    public Predicate<StoredRow> sameIn(String column) {
      int cell = cell(column);
      byte[] written = cursor.bytes(cell);
      return later -> later.cursor.holds(cell, written);
    }

    /** A number, or NaN for an empty cell. */
    public double optional(String column) {
      return cursor.isEmpty(cell(column)) ? Double.NaN : number(column);
    }

    public double number(String column) {
      double number = cursor.number(cell(column));
      if (!Double.isFinite(number)) {
        throw damaged("has no number under " + column);
      }
      return number;
    }

    /** A number, rounded to the nearest 1 / {@code parts} to keep the page small. */
    public double number(String column, double parts) {
      return Math.rint(number(column) * parts) / parts;
    }

    public BadInputException damaged(String problem) {
      return StoredResults.this.damaged(file, "row " + (index + 2) + " " + problem);
    }
  }
}
