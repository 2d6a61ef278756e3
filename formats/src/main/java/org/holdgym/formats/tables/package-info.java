/** Reads tables of lots, of zones and of demand, and matrices. */
@NullMarked
package org.holdgym.formats.tables;

import org.jspecify.annotations.NullMarked;
