/** Measurements of speed. They are no part of the product. */
@NullMarked
package org.holdgym.benchmarks;

import org.jspecify.annotations.NullMarked;
