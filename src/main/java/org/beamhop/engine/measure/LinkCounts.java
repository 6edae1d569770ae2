package org.beamhop.engine.measure;

/**
 * How many users have a working link, one that is too weak, and one that interference shuts out.
 */
public record LinkCounts(int working, int tooWeak, int shutOut) {
  public static final LinkCounts NONE = new LinkCounts(0, 0, 0);
}
