/**
 * The scenario file, key by key, as immutable records. The file is public; these classes are not.
 */
@NullMarked
package org.holdgym.spec;

import org.jspecify.annotations.NullMarked;
