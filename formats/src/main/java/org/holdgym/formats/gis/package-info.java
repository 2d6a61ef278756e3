/** Reads the files of GIS programs, and brings their coordinates to a network's metres. */
@NullMarked
package org.holdgym.formats.gis;

import org.jspecify.annotations.NullMarked;
