/** The downlink: equations (1) to (5) of the paper, rain, and modulation and coding. Internal. */
@NullMarked
package org.beamhop.link;

import org.jspecify.annotations.NullMarked;
