/**
 * Planners, which group users into beam positions. {@link Planner}, {@link PlanningProblem}, {@link
 * Plan} and {@link BeamPosition} are supported API; the rest is internal.
 */
@NullMarked
package org.beamhop.planning;

import org.jspecify.annotations.NullMarked;
