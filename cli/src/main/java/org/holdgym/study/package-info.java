/** The experiments of Liu and Gayah's study, and the rules that judge its claims. Internal. */
@NullMarked
package org.holdgym.study;

import org.jspecify.annotations.NullMarked;
