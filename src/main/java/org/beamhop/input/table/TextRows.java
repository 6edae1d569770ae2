package org.beamhop.input.table;

import java.util.Optional;
import java.util.stream.Stream;
import org.beamhop.input.text.FileLocations;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.TextFile;

/** The rows of a text, in whatever way a subclass splits it. */
public abstract class TextRows implements RowSource {
  protected final TextFile text;
  private final String format;
  private final FileLocations places;
  private final Separation separation;

  /** Takes what to call the format, and what its messages count, such as "line". */
  protected TextRows(TextFile text, String format, String unit, Separation separation) {
    this.text = text;
    this.format = format;
    this.separation = separation;
    places = new FileLocations(text.file().name(), unit);
  }

  @Override
  public final FileLocations places() {
    return places;
  }

  @Override
  public final String format() {
    return FileReading.format(text.file(), format);
  }

  @Override
  public final Separation separation() {
    return separation;
  }

  @Override
  public final Optional<String> codePageDoubt(Stream<String> names, String what, String fix) {
    return text.codePageDoubt(names, what, fix);
  }
}
