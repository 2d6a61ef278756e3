package org.holdgym.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The default and the allowed range of one key of a JSON file; see {@link Records}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /** The default, as JSON. Without one the key is required, unless it is nullable. */
  String value() default "";

  double min() default Double.NEGATIVE_INFINITY;

  double max() default Double.POSITIVE_INFINITY;

  /** The only strings allowed, if there are any. */
  String[] oneOf() default {};
}
