/** The command line. Internal. */
@NullMarked
package org.beamhop.cli;

import org.jspecify.annotations.NullMarked;
