/** What every part shares: the error for a user's mistake, and the version. */
@NullMarked
package org.holdgym;

import org.jspecify.annotations.NullMarked;
