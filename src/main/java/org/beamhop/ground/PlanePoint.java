package org.beamhop.ground;

/** Metres east and north of a {@link Projection}'s origin. */
public record PlanePoint(double x, double y) {}
