package org.holdgym.io;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the classes that jars list in {@code META-INF/services}. */
public final class Services {
  private static final String PLUGINS = "HOLDGYM_PLUGINS";
  private static @Nullable ClassLoader plugins;

  private Services() {}

  /** All that are listed on the class path, or in a jar or folder of {@code HOLDGYM_PLUGINS}. */
  public static synchronized <T> List<T> all(Class<T> kind) {
    if (plugins == null) {
      plugins = pluginLoader();
    }
    try {
      return ServiceLoader.load(kind, plugins).stream().map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a plugin cannot be loaded: " + e.getMessage(), e);
    }
  }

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

  private static ClassLoader pluginLoader() {
    String paths = Objects.requireNonNullElse(System.getenv(PLUGINS), "");
    URL[] urls =
        Stream.of(paths.split(File.pathSeparator, -1))
            .filter(path -> !path.isEmpty())
            .map(Services::url)
            .toArray(URL[]::new);
    return new URLClassLoader(Faults.PLUGINS, urls, Services.class.getClassLoader());
  }

  private static URL url(String text) {
    Path path = TextFiles.path(text);
    if (!Files.exists(path)) {
      throw new InputException(PLUGINS + ": there is no jar or folder " + Names.quote(text));
    }
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
