/** Supported API: the exception that reports bad input. */
@NullMarked
package org.beamhop.error;

import org.jspecify.annotations.NullMarked;
