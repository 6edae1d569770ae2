/** The ladder of predictions of the mean wait. Nothing here sees a packet. Internal. */
@NullMarked
package org.beamhop.analytic;

import org.jspecify.annotations.NullMarked;
