/** Readers for other tools' files. Internal. */
@NullMarked
package org.holdgym.importers;

import org.jspecify.annotations.NullMarked;
