/** Tells files apart, hands them to their readers, and applies settings. */
@NullMarked
package org.holdgym.loading;

import org.jspecify.annotations.NullMarked;
