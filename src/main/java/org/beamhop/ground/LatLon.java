package org.beamhop.ground;

/** Geodetic latitude and longitude on WGS84, in degrees north and east. */
public record LatLon(double lat, double lon) {}
