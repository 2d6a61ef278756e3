/** How a net learns. Each algorithm is one file, which starts with its settings. Internal. */
@NullMarked
package org.holdgym.learn.algorithms;

import org.jspecify.annotations.NullMarked;
