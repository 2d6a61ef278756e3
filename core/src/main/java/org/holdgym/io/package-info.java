/** Reading and writing files. Internal. */
@NullMarked
package org.holdgym.io;

import org.jspecify.annotations.NullMarked;
