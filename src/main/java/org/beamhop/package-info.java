/** Supported API: load a {@link Scenario}, run it, and read the {@link Result}. */
@NullMarked
package org.beamhop;

import org.jspecify.annotations.NullMarked;
