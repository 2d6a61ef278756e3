package org.holdgym.io;

/** A record whose keys are keys of the {@link Editable} {@code T}, which holds it exactly once. */
public interface Section<T> {}
