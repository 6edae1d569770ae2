/** Runs replications and sweeps, pools them, and draws conclusions. Internal. */
@NullMarked
package org.beamhop.study;

import org.jspecify.annotations.NullMarked;
