/** Lets a program outside choose each slot's beams, one slot at a time. */
@NullMarked
package org.beamhop.agent;

import org.jspecify.annotations.NullMarked;
