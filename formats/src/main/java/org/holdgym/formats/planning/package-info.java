/** What the formats of planning models share: units, capacities, centroids and trip tables. */
@NullMarked
package org.holdgym.formats.planning;

import org.jspecify.annotations.NullMarked;
