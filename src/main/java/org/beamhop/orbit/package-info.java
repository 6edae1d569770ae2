/** Orbits, coverage, and who is attached to which satellite when. Internal. */
@NullMarked
package org.beamhop.orbit;

import org.jspecify.annotations.NullMarked;
