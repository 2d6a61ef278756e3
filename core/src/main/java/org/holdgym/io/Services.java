package org.holdgym.io;

import java.util.ServiceLoader;

/** Finds the classes that jars list in {@code META-INF/services}. */
public final class Services {
  private Services() {}

  /** The class by which a later module of ours does a job for an earlier one. */
  public static <T> T own(Class<T> job) {
    return ServiceLoader.load(job, job.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "found no "
                        + job.getName()
                        + "; depend on holdgym-env, and keep META-INF/services if you merge jars"));
  }
}
