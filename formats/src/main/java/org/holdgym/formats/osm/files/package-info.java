/** The encodings of a map, each read as a stream of nodes, ways and relations. */
@NullMarked
package org.holdgym.formats.osm.files;

import org.jspecify.annotations.NullMarked;
