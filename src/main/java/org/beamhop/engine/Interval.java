package org.beamhop.engine;

import java.io.Serializable;

/**
 * One of the equal parts of the measured time. Levels are means over it; packets count where they
 * arrived, left or were dropped.
 *
 * @param backlog the packets queued at its end
 * @param strandedBacklog those of them whose users had no position
 * @param waitSumNs the summed wait of the packets delivered
 * @param paperNs f(M); NaN if no position had traffic
 */
public record Interval(
    long startNs,
    long endNs,
    double usersInView,
    double stranded,
    double positions,
    long backlog,
    long strandedBacklog,
    long offered,
    long delivered,
    long dropped,
    double waitSumNs,
    double latencySumNs,
    double paperNs,
    long replans)
    implements Serializable {}
