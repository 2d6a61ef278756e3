/** What is learned: what a net sees, and what becomes of its outputs. Internal. */
@NullMarked
package org.holdgym.learn.tasks;

import org.jspecify.annotations.NullMarked;
