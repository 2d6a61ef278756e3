package org.holdgym;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * The Java surface that docs/compatibility.md calls stable. The compiler reads it from the sources,
 * as only their comments say which members are internal. A member counts for the type through which
 * a program reaches it, whichever class or module declares it.
 */
final class JavaSurface {
  /** Packages and types, each with all its members or with those that follow it. */
  private static final String STABLE =
      """
      InputException
      gym.TrafficEnv
      gym.VectorEnv
      gym.Mode
      gym.Spaces
      gym.Feature
      gym.Action
      gym.Observation
      gym.Step
      gym.Episode
      gym.Snapshot
      gym.Policy
      parts
      network.Graph
      traffic.Traffic
      traffic.Holder
      traffic.Vehicle
      traffic.Parked
      traffic.LaneReading
      traffic.sensing.Pressures queue queueBeyond feederLinks extend
      network.Area links contains laneKm
      io.StateStream serialize restoring
      control.Parts register
      scenario.Importer
      scenario.Scenario load fromJson with name toJson save graph region districts
      policies.Policies load
      tuning.Tuner tune
      evaluation.Seeds parse range
      evaluation.Comparison run accessors
      evaluation.Comparison.Result accessors
      evaluation.Estimate accessors
      """;

  private static final Set<String> ONLY_CALLED = Set.of("Graph", "Traffic", "Vehicle", "Parked");
  private static final Set<String> CONSTRUCTED_RECORDS = Set.of("Action", "Feature");

  private final Surface surface = new Surface();
  private final Elements elements;
  private final Types types;

  private JavaSurface(JavacTask task) {
    elements = task.getElements();
    types = task.getTypes();
  }

  /** That of all modules in a checkout. */
  static Surface of(Path checkout) throws IOException {
    try (Stream<Path> found = Files.find(checkout, 5, (p, a) -> p.endsWith("src/main/java"))) {
      return of(found.toList(), STABLE);
    }
  }

  static Surface of(List<Path> sources, String stable) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, sources);
      List<String> options = List.of("-proc:none", "-Xprefer:source");
      JavaSurface reader =
          new JavaSurface((JavacTask) compiler.getTask(null, files, null, options, null, null));
      stable.lines().map(line -> List.of(line.split(" "))).forEach(reader::addNamed);
      return reader.surface;
    }
  }

  private void addNamed(List<String> words) {
    String name = "org.holdgym." + words.get(0);
    TypeElement type = elements.getTypeElement(name);
    if (type != null) {
      addType(type, words.subList(1, words.size()));
    } else if (elements.getPackageElement(name) != null) {
      addTypesIn(elements.getPackageElement(name));
    }
  }

  private void addTypesIn(Element owner) {
    ElementFilter.typesIn(owner.getEnclosedElements()).forEach(type -> addType(type, List.of()));
  }

  private void addType(TypeElement type, List<String> only) {
    if (!isOffered(type)) {
      return;
    }
    String name = plain(type);
    String kind = type.getKind().isInterface() ? "interface" : "class";
    surface.offers(name, (kind + " " + bounds(type.getTypeParameters())).strip());
    for (Element member : elements.getAllMembers(type)) {
      if (isMember(type, member) && (only.isEmpty() || isNamed(type, member, only))) {
        surface.offers(name, signature(type, member));
      }
    }
    if (only.isEmpty()) {
      addSupertypes(name, type.asType());
      addTypesIn(type);
      addWhatSubtypesNeed(name, type);
    }
  }

  private boolean isOffered(Element element) {
    String comment = elements.getDocComment(element);
    return (element.getModifiers().contains(Modifier.PUBLIC)
            || element.getModifiers().contains(Modifier.PROTECTED))
        && (comment == null || !comment.strip().startsWith("Internal"));
  }

  private boolean isMember(TypeElement type, Element member) {
    Element owner = member.getEnclosingElement();
    if (member instanceof TypeElement || !isOffered(member) || isFromJava(owner)) {
      return false;
    }
    if (member.getKind() == ElementKind.CONSTRUCTOR) {
      return type.getKind() != ElementKind.RECORD
          || CONSTRUCTED_RECORDS.contains(type.getSimpleName().toString());
    }
    // An interface does not pass on its static methods.
    boolean staysBehind =
        owner.getKind().isInterface()
            && member.getKind() == ElementKind.METHOD
            && member.getModifiers().contains(Modifier.STATIC);
    return (owner.equals(type) || !staysBehind) && !isOnEveryObject(type, member);
  }

  private boolean isOnEveryObject(TypeElement type, Element member) {
    return member instanceof ExecutableElement method
        && methods(elements.getTypeElement("java.lang.Object")).stream()
            .anyMatch(own -> own.equals(method) || elements.overrides(method, own, type));
  }

  /** The word "accessors" names the components of a record, or the getters of a class. */
  private static boolean isNamed(TypeElement type, Element member, List<String> names) {
    boolean isAccessor =
        member instanceof ExecutableElement method
            && method.getParameters().isEmpty()
            && (type.getKind() != ElementKind.RECORD
                || type.getRecordComponents().stream()
                    .anyMatch(part -> part.getSimpleName().equals(method.getSimpleName())));
    return names.contains(member.getSimpleName().toString())
        || (isAccessor && names.contains("accessors"));
  }

  /** Supertypes that are internal may come and go, so only Java's and those of parts are listed. */
  private void addSupertypes(String name, TypeMirror type) {
    for (TypeMirror parent : types.directSupertypes(type)) {
      String text = plain(parent);
      boolean isStable =
          isFromJava(types.asElement(parent))
              ? !text.matches("Object|Record|.*Constable")
              : text.startsWith("parts.") || STABLE.lines().anyMatch(text::equals);
      if (isStable) {
        surface.offers(name, "is a " + text);
      }
      addSupertypes(name, parent);
    }
  }

  /** Here an internal method counts too, as a user's class has to implement it all the same. */
  private void addWhatSubtypesNeed(String name, TypeElement type) {
    if (type.getKind() == ElementKind.ENUM
        || type.getModifiers().contains(Modifier.FINAL)
        || type.getModifiers().contains(Modifier.SEALED)
        || ONLY_CALLED.contains(type.getSimpleName().toString())) {
      return;
    }
    surface.offers(name, "may be implemented");
    List<ExecutableElement> methods = methods(type);
    for (ExecutableElement method : methods) {
      if (method.getModifiers().contains(Modifier.ABSTRACT)
          && !isOnEveryObject(type, method)
          && methods.stream().noneMatch(other -> elements.overrides(other, method, type))) {
        surface.requires(name, signature(type, method));
        if (elements.isFunctionalInterface(type)) {
          surface.offers(name, "may be a lambda for " + method.getSimpleName());
        }
      }
    }
  }

  private List<ExecutableElement> methods(TypeElement type) {
    return ElementFilter.methodsIn(elements.getAllMembers(type));
  }

  private String signature(TypeElement type, Element member) {
    TypeMirror seen = types.asMemberOf((DeclaredType) type.asType(), member);
    String text = member.getSimpleName() + " " + seen;
    if (member instanceof ExecutableElement method && seen instanceof ExecutableType call) {
      String parameters = list(call.getParameterTypes());
      text =
          "%s%s(%s) %s%s"
              .formatted(
                  bounds(method.getTypeParameters()),
                  method.getKind() == ElementKind.CONSTRUCTOR ? "new" : method.getSimpleName(),
                  method.isVarArgs()
                      ? parameters.replaceAll("(\\[]|\\.\\.\\.)$", "...")
                      : parameters,
                  call.getReturnType(),
                  call.getThrownTypes().isEmpty() ? "" : " throws " + list(call.getThrownTypes()));
    }
    // A compiled program links to the erased types, which differ in a generic supertype.
    String linked = plain(types.erasure(member.asType()));
    return Stream.of(Modifier.PROTECTED, Modifier.STATIC)
            .filter(member.getModifiers()::contains)
            .map(modifier -> modifier + " ")
            .collect(joining())
        + plain(text)
        + (linked.equals(plain(types.erasure(seen))) ? "" : ", linked as " + linked);
  }

  private static String bounds(List<? extends TypeParameterElement> parameters) {
    List<String> each = new ArrayList<>();
    parameters.forEach(one -> each.add(one + " extends " + list(one.getBounds())));
    return each.isEmpty() ? "" : "<" + String.join(", ", each) + "> ";
  }

  private static String list(List<? extends TypeMirror> types) {
    return types.stream().map(JavaSurface::plain).collect(joining(", "));
  }

  private boolean isFromJava(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString().startsWith("java.");
  }

  /** Without annotations, which JDKs print in different places, and the commonest packages. */
  private static String plain(Object type) {
    return type.toString()
        .replaceAll(" ?@[\\w.]+ (?=\\[|\\.\\.\\.)|@[\\w.]+ ", "")
        .replaceAll("org\\.holdgym\\.|java\\.lang\\.", "");
  }
}
