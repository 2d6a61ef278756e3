/** Car parks, and the rule that says which vehicle waits in one. Internal. */
@NullMarked
package org.holdgym.holding;

import org.jspecify.annotations.NullMarked;
