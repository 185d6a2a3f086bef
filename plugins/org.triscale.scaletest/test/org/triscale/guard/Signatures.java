package org.triscale.guard;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Describes types by what a program can use of them, one line for each member.
 *
 * <p>To record a release, run {@code releng/java THIS-FILE .build/current/plugins/org.triscale.*}
 * and keep the output beside this file.
 */
public final class Signatures {
  /** Every public type of these packages is promised. */
  static final List<String> PACKAGES =
      List.of(
          "org.triscale.engine",
          "org.triscale.analysis.api",
          "org.triscale.workbench.api",
          "org.triscale.formats.spi");

  /** So are these, and any type that a promised member takes or returns. */
  static final List<String> TYPES =
      List.of(
          "org.triscale.layers.Layer",
          "org.triscale.layers.PointLayer",
          "org.triscale.layers.ShapeLayer",
          "org.triscale.layers.LayerFeatures",
          "org.triscale.layers.ReadOptions",
          "org.triscale.layers.support.Json",
          "org.triscale.layers.support.Phrase",
          "org.triscale.layers.support.Progress",
          "org.triscale.layers.support.InputException",
          "org.triscale.map.Overlay",
          "org.triscale.map.Rule",
          "org.triscale.map.Symbol",
          "org.triscale.map.MarkerShape",
          "org.triscale.map.Palette");

  private static final Pattern OUR_TYPE = Pattern.compile("org\\.triscale\\.[\\w.$]+");
  private static final Set<Class<?>> INHERITED_BY_ALL = Set.of(Object.class, Enum.class);

  private Signatures() {}

  /** Prints the promised API of the jars that the arguments name. */
  public static void main(String[] jars) throws IOException, ClassNotFoundException {
    Deque<String> waiting = new ArrayDeque<>(TYPES);
    for (String jar : jars) {
      try (JarFile file = new JarFile(Path.of(jar).toFile())) {
        file.stream()
            .map(entry -> entry.getName().replace('/', '.'))
            .filter(name -> name.endsWith(".class"))
            .map(name -> name.substring(0, name.length() - ".class".length()))
            .filter(name -> PACKAGES.contains(name.substring(0, name.lastIndexOf('.'))))
            .forEach(waiting::add);
      }
    }
    Map<String, SortedSet<String>> api = new TreeMap<>();
    while (!waiting.isEmpty()) {
      Class<?> type = load(waiting.remove());
      if (isVisible(type) && !api.containsKey(type.getName())) {
        SortedSet<String> lines = of(type, false);
        api.put(type.getName(), lines);
        OUR_TYPE.matcher(lines.toString()).results().forEach(name -> waiting.add(name.group()));
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> waiting.add(nested.getName()));
      }
    }
    api.forEach((name, lines) -> System.out.println(name + "\n  " + String.join("\n  ", lines)));
  }

  static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Signatures.class.getClassLoader());
  }

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  /**
   * A type's lines.
   *
   * @param inherited whether to add inherited members, as a member may move up without harm
   */
  static SortedSet<String> of(Class<?> type, boolean inherited) {
    SortedSet<String> lines = new TreeSet<>();
    if (type.isInterface()) {
      lines.add(type.isSealed() ? "is a sealed interface" : "is an open interface");
    } else {
      lines.add(type.isEnum() ? "is an enum" : "is a class");
      for (Class<?> each = type; each != Object.class; each = each.getSuperclass()) {
        if (inherited || each == type) {
          lines.add("extends " + each.getGenericSuperclass().getTypeName());
        }
      }
    }
    for (Type parent : type.getGenericInterfaces()) {
      lines.add("implements " + parent.getTypeName());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add("new" + parameters(constructor));
    }
    for (Method method : type.getMethods()) {
      boolean own = inherited || method.getDeclaringClass() == type;
      if (own && !method.isSynthetic() && !isOfEveryType(method)) {
        lines.add(line(method));
      }
    }
    for (Field field : type.getFields()) {
      if (inherited || field.getDeclaringClass() == type) {
        lines.add(staticWord(field) + field.getGenericType().getTypeName() + " " + field.getName());
      }
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        Enum<?> value = (Enum<?>) constant;
        lines.add("constant " + value.ordinal() + " " + value.name());
      }
    }
    return lines;
  }

  /** The lines of the methods that a class must have to implement an interface. */
  static List<String> abstractMethods(Class<?> type) {
    List<String> lines = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isOfEveryType(method)) {
        lines.add(line(method));
      }
    }
    return lines;
  }

  private static boolean isOfEveryType(Method method) {
    return INHERITED_BY_ALL.stream()
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .anyMatch(
            common ->
                (common.getDeclaringClass() == Object.class || method.equals(common))
                    && common.getName().equals(method.getName())
                    && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
  }

  private static String line(Method method) {
    String result = method.getGenericReturnType().getTypeName();
    return staticWord(method) + result + " " + method.getName() + parameters(method);
  }

  private static String staticWord(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
