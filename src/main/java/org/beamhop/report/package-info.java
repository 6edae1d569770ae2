/** Builds the report and the figures from stored results alone. Internal. */
@NullMarked
package org.beamhop.report;

import org.jspecify.annotations.NullMarked;
