/** Where a scenario's car parks are, and how large. */
@NullMarked
package org.holdgym.parking;

import org.jspecify.annotations.NullMarked;
