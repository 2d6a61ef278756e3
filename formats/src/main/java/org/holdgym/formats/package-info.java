/** What the readers of all file formats share. Each format has a package below this one. */
@NullMarked
package org.holdgym.formats;

import org.jspecify.annotations.NullMarked;
