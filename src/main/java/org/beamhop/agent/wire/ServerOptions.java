package org.beamhop.agent.wire;

/**
 * What a server's episodes look like from outside.
 *
 * @param environments how many episodes are stepped together
 * @param scores whether an action is a score for each position, and not a position for each beam
 * @param power whether an action also has power shares
 * @param gains whether an observation has the gains between positions
 * @param maxPositions the rows of an observation; 0 to suit the scenario
 */
public record ServerOptions(
    int environments,
    int threads,
    boolean scores,
    boolean power,
    boolean gains,
    int maxPositions,
    double dropPriceMs) {}
