/**
 * Schedulers, which choose the positions that a slot lights. {@link Scheduler}, {@link Positions}
 * and {@link Slot} are supported API; the rest is internal.
 */
@NullMarked
package org.beamhop.scheduling;

import org.jspecify.annotations.NullMarked;
