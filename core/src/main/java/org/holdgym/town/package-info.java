/** The generated town: its streets, signal plans, commuters and car parks. */
@NullMarked
package org.holdgym.town;

import org.jspecify.annotations.NullMarked;
