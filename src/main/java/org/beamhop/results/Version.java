package org.beamhop.results;

/** What this release stamps on its results. */
public final class Version {
  /** The release. */
  public static final String NUMBER = "1.0.0";

  /** The format of the results. */
  public static final int FORMAT = 1;

  private Version() {}

  /** The opening of every summary. */
  public static Document heading(String command) {
    return new Document().put("format", FORMAT).put("version", NUMBER).put("command", command);
  }
}
