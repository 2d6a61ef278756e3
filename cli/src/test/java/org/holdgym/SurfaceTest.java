package org.holdgym;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holdgym.cli.CommandSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The comparison behind {@link ReleasedApiTest} finds breaks, and lets refactorings pass. */
class SurfaceTest {
  @TempDir Path folder;

  /** A type, and what it may inherit from in another module. */
  private Surface surface(String type, String base) throws IOException {
    return JavaSurface.of(List.of(module("A", type), module("B", base)), "A");
  }

  private Path module(String name, String type) throws IOException {
    Path root = Files.createTempDirectory(folder, name);
    Path file = Files.createDirectories(root.resolve("org/holdgym")).resolve(name + ".java");
    Files.writeString(file, "package org.holdgym; public " + type);
    return root;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} }  | class A {}                        | class B {} | f() void
          class A { public void f() {} }  | class A { void f() {} }           | class B {} | f() void
          class A { public A() {} }       | class A { /** Internal. */ public A() {} } | class B {} | new()
          class A { public A() {} }       | class A { public A() throws Exception {} } | class B {} | new()
          class A { public A(int... x) {} } | class A { public A(int[] x) {} } | class B {} | new(int...)
          class A implements Cloneable {} | class A {}                        | class B {} | is a Cloneable
          enum A { X, Y }                 | enum A { X }                      | class B {} | static Y
          record A(int x, int y) {}       | record A(int x) {}                | class B {} | y() int
          interface A { int f(int x); }   | interface A { int f(long x); }    | class B {} | f(int) int
          interface A { Class<A> f(); }   | interface A { Class<B> f(); }     | class B {} | Class<A>
          interface A {}                  | interface A { /** Internal. */ int g(); } | class B {} | requires g()
          interface A {}                  | interface A extends B {} | interface B { int g(); } | requires g()
          interface A { default void f() {} } | interface A { void f(); }     | class B {} | requires f()
          interface A { void f(); }       | interface A { default void f() {} } | class B {} | lambda
          interface A { A f(); }          | interface A extends B<A> {} | interface B<T> { T f(); } | f() A
          interface A { static void f() {} } | interface A extends B {} | interface B { static void f() {} } | static f()
          """)
  void aBreakIsFound(String old, String now, String base, String said) throws IOException {
    assertThat(surface(now, base).breaks(surface(old, "class B {}").lines()))
        .anyMatch(line -> line.contains(said));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} } | class A extends B {} | class B { public void f() {} }
          class A { public static void f() {} } | class A extends B {} | class B { public static void f() {} }
          class A { /** Internal. */ public void f() {} } | class A {} | class B {}
          interface A { void f(); } | interface A extends B {} | interface B { void f(); }
          interface A { void f(); } | interface A { void f(); default void g() {} } | class B {}
          interface A {} | interface A extends B { default void g() {} } | interface B { void g(); }
          record A(int x) {} | record A(int x, int y) {} | class B {}
          enum A { X } | enum A { X, Y } | class B {}
          """)
  void aHarmlessChangePasses(String old, String now, String base) throws IOException {
    assertThat(surface(now, base).breaks(surface(old, "class B {}").lines())).isEmpty();
  }

  @Test
  void anOptionMayBeAddedButNotRemovedOrRequired() {
    OptionSpec.Builder seed = OptionSpec.builder("--seed").type(int.class);
    List<String> released = command(seed).lines();
    assertThat(command(seed, OptionSpec.builder("--json")).breaks(released)).isEmpty();
    assertThat(command().breaks(released))
        .containsExactly("gone or changed: holdgym: --seed takes a value");
    assertThat(command(seed.required(true)).breaks(released))
        .containsExactly("new: holdgym: requires --seed");
  }

  private static Surface command(OptionSpec.Builder... options) {
    CommandSpec command = CommandSpec.create();
    for (OptionSpec.Builder option : options) {
      command.addOption(option.build());
    }
    return CommandSurface.of(new CommandLine(command));
  }
}
