/** The Earth's shape, map projection and the users who stand on it. Internal. */
@NullMarked
package org.beamhop.ground;

import org.jspecify.annotations.NullMarked;
