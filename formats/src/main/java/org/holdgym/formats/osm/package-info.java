/** OpenStreetMap: its streets by way of netconvert, its car parks, and a peak to go with them. */
@NullMarked
package org.holdgym.formats.osm;

import org.jspecify.annotations.NullMarked;
