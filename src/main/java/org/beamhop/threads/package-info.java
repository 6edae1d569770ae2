/** Shares independent pieces of work among threads. */
@NullMarked
package org.beamhop.threads;

import org.jspecify.annotations.NullMarked;
