/** Readers of the files that users bring: terminals, orbits, traces, hopping tables. Internal. */
@NullMarked
package org.beamhop.input;

import org.jspecify.annotations.NullMarked;
