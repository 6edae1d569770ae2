package org.beamhop.traffic;

/** A span in which a user is covered, and so offers traffic. It excludes its end. */
public record Presence(int user, long fromNs, long untilNs) {}
