package org.covarion.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.runtime.Catalogue;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A program that was written against a release's exported packages keeps working. */
class ReleasedApiTest {
  private static final Released RELEASED = new Released("api.txt");
  private static final String IMPLEMENTED = " for others to implement";

  @Test
  void everyTypeAndMemberStays() throws Exception {
    RELEASED.assertKept(Set.copyOf(signatures().stream().map(ReleasedApiTest::shortened).toList()));
  }

  @Test
  void typesThatOthersImplementAskNothingNew() throws Exception {
    Set<String> promised = RELEASED.promised();
    for (String line : signatures().stream().map(ReleasedApiTest::shortened).toList()) {
      String type = line.split(": ", 2)[0];
      boolean released = promised.stream().anyMatch(old -> old.startsWith(type + ": "));
      assertFalse(released && line.endsWith(IMPLEMENTED) && !promised.contains(line), line);
    }
  }

  /** A library in a signature could never be replaced or upgraded. */
  @Test
  void noSignatureShowsWhatIsNotApi() throws Exception {
    List<String> api =
        BundleSource.in("bundles").stream().flatMap(each -> each.api().stream()).toList();
    Pattern type = Pattern.compile("(?<![\\w.])(?!java\\.)([a-z][a-z0-9.]*)\\.[A-Z]");
    assertEquals(
        List.of(),
        signatures().stream()
            .filter(line -> type.matcher(line).results().anyMatch(m -> !api.contains(m.group(1))))
            .toList());
  }

  /** The type that heads a line keeps its package, and the rest lose theirs. */
  private static String shortened(String line) {
    String[] parts = line.substring(BundleSource.PREFIX.length()).split(": ", 2);
    return parts[0] + ": " + parts[1].replaceAll("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])", "");
  }

  private static List<String> signatures() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (BundleSource bundle : BundleSource.in("bundles")) {
      for (String inPackage : bundle.api()) {
        for (Path source : bundle.sources(inPackage, 1)) {
          String name = source.getFileName().toString().replace(".java", "");
          if (!name.equals("package-info")) {
            boolean ours = Files.readString(source).contains("@ProviderType");
            describe(load(bundle, inPackage + "." + name), ours, lines);
          }
        }
      }
    }
    return lines;
  }

  private static Class<?> load(BundleSource module, String name) throws ClassNotFoundException {
    Bundle any = FrameworkUtil.getBundle(Catalogue.class);
    for (Bundle bundle : any == null ? new Bundle[0] : any.getBundleContext().getBundles()) {
      if (bundle.getSymbolicName().equals(BundleSource.PREFIX + module.name())) {
        return bundle.loadClass(name);
      }
    }
    return Class.forName(name);
  }

  /** Only Covarion implements a type that is ours, so that may gain abstract methods. */
  private static void describe(Class<?> type, boolean ours, List<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    List<String> facts = new ArrayList<>(List.of(kindOf(type)));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(name -> facts.add("is a " + name));
    for (Field field : visible(type.getDeclaredFields())) {
      facts.add(field.getName() + staticity(field) + " " + field.getGenericType().getTypeName());
    }
    for (Constructor<?> constructor : visible(type.getDeclaredConstructors())) {
      facts.add("new" + listed(constructor.getGenericParameterTypes()));
    }
    for (Method method : visible(type.getDeclaredMethods())) {
      boolean asked = Modifier.isAbstract(method.getModifiers()) && !ours && !type.isSealed();
      if (!method.getName().matches("equals|hashCode|toString|valueOf")) {
        facts.add(signature(method) + (asked ? IMPLEMENTED : ""));
      }
    }
    facts.forEach(fact -> lines.add(type.getName() + ": " + fact));
    Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, ours, lines));
  }

  private static String kindOf(Class<?> type) {
    if (type.isInterface() || type.isEnum()) {
      return type.isEnum() ? "enum" : "interface";
    }
    return Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
  }

  private static String signature(Method method) {
    Type[] thrown = method.getGenericExceptionTypes();
    return method.getName()
        + listed(method.getGenericParameterTypes())
        + staticity(method)
        + " "
        + method.getGenericReturnType().getTypeName()
        + (thrown.length == 0 ? "" : " throws " + listed(thrown));
  }

  private static String listed(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String staticity(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? " static" : "";
  }

  private static <M extends Member> List<M> visible(M[] members) {
    return Stream.of(members).filter(m -> isVisible(m.getModifiers()) && !m.isSynthetic()).toList();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
