/** Result files: their formats, and folders that appear whole or not at all. Internal. */
@NullMarked
package org.beamhop.results;

import org.jspecify.annotations.NullMarked;
