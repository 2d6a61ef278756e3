/** Reads the cells of CSV files and of workbooks. */
@NullMarked
package org.holdgym.formats.sheets;

import org.jspecify.annotations.NullMarked;
