/** Turns zones, given as link lists, points or polygons, into a network's streets. */
@NullMarked
package org.holdgym.formats.zones;

import org.jspecify.annotations.NullMarked;
