package org.holdgym.io;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record that gives copies of itself with one key changed, as in {@code
 * spec.with(DemandSpec::scale, 0.5)}. The key is the accessor of a component, of the record or of a
 * {@link Section} inside it. {@link Ranges} checks the value's range later.
 *
 * <p>There is a method for each type of value, since a single generic one would accept any value by
 * inferring {@code Object}.
 */
public interface Editable<T> extends Section<T> {
  /** A reference to an accessor. It is serializable only because that reveals its name. */
  interface Accessor<R, V> extends Serializable {
    @Nullable V of(R record);
  }

  default <R extends Section<T>> T with(Accessor<R, Double> key, double value) {
    return changed(key, value);
  }

  default <R extends Section<T>> T with(Accessor<R, Integer> key, @Nullable Integer value) {
    return changed(key, value);
  }

  default <R extends Section<T>> T with(Accessor<R, Boolean> key, @Nullable Boolean value) {
    return changed(key, value);
  }

  default <R extends Section<T>> T with(Accessor<R, String> key, @Nullable String value) {
    return changed(key, value);
  }

  default <R extends Section<T>, E> T with(Accessor<R, List<E>> key, @Nullable List<E> value) {
    return changed(key, value);
  }

  /** A copy with a whole section replaced. */
  default T with(Section<T> section) {
    return changed(section.getClass().getName(), section);
  }

  private T changed(Accessor<?, ?> key, @Nullable Object value) {
    try {
      Method describe = key.getClass().getDeclaredMethod("writeReplace");
      describe.setAccessible(true);
      SerializedLambda named = (SerializedLambda) describe.invoke(key);
      return changed(
          named.getImplClass().replace('/', '.') + "::" + named.getImplMethodName(), value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a key must be a method reference", e);
    }
  }

  @SuppressWarnings("unchecked")
  private T changed(String member, @Nullable Object value) {
    return (T) Records.withValue((Record) this, Records.pathOf(getClass(), member), value);
  }
}
