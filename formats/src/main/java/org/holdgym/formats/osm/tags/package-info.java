/** What a map's tags say of a street: its class, access, speed limit and bus lanes. */
@NullMarked
package org.holdgym.formats.osm.tags;

import org.jspecify.annotations.NullMarked;
