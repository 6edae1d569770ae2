/** Packet arrivals: their times, users and sizes. Internal. */
@NullMarked
package org.beamhop.traffic;

import org.jspecify.annotations.NullMarked;
