/** The lots during an episode: held vehicles, customers and stops. */
@NullMarked
package org.holdgym.traffic.lots;

import org.jspecify.annotations.NullMarked;
