/**
 * Finds the columns and the coordinates in the lists of car parks that open-data portals publish.
 */
@NullMarked
package org.holdgym.formats.lots;

import org.jspecify.annotations.NullMarked;
