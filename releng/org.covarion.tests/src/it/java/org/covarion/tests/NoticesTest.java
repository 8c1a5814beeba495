package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets what each archive holds against its bill of materials and its notices. */
class NoticesTest {
  /** The licences under which Covarion may pass on a library, each with words from its text. */
  private static final Map<String, String> ACCEPTED =
      Map.of(
          "Apache-2.0", "Version 2.0, January 2004",
          "EPL-1.0", "Eclipse Public License - v 1.0",
          "EPL-2.0", "Eclipse Public License - v 2.0",
          "MIT", "Permission is hereby granted, free of charge",
          "0BSD", "Permission to use, copy, modify, and/or distribute",
          "BSD-2-Clause", "Redistributions in binary form",
          "BSD-3-Clause", "Neither the name",
          "Unicode-3.0", "UNICODE LICENSE V3");

  /** These oblige us to name the holder of the copyright. */
  private static final Set<String> NAMING =
      Set.of("MIT", "BSD-2-Clause", "BSD-3-Clause", "Unicode-3.0");

  private static final Pattern BUNDLE = Pattern.compile("(.*/)?plugins/[^/]+");
  private static final Pattern PAPER =
      Pattern.compile("(?i)(META-INF/)?(licen[cs]e|notice|copying|about)(\\.txt|\\.md|\\.html)?");

  @TempDir Path scratch;
  private Map<String, byte[]> files = Map.of();

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "products/target/products, covarion-headless-*.tar.gz, covarion/",
    "products/target/products, covarion-minimal-*.zip, covarion/",
    "workbench/target/products, *-linux.gtk.x86_64.tar.gz, covarion-workbench/",
    "workbench/target/products, *-win32.win32.x86_64.zip, covarion-workbench/",
    "workbench/target/products, *.cocoa.x86_64.tar.gz, covarion-workbench.app/Contents/Eclipse/",
    "workbench/target/products, *.cocoa.aarch64.tar.gz, covarion-workbench.app/Contents/Eclipse/",
    "repository/target, covarion-repository-*.zip, ''"
  })
  void everyBundleIsAccountedFor(String folder, String glob, String home) throws Exception {
    Path built = Examples.ROOT.resolve("releng/org.covarion." + folder);
    assumeTrue(Files.isDirectory(built), "the archive has not been built");
    files = under(home, entries(Unpacked.only(built, glob)));
    assertArrayEquals(Files.readAllBytes(Examples.ROOT.resolve("LICENSE")), files.get("LICENSE"));

    JsonObject bill = JsonParser.parseString(text("sbom.cdx.json")).getAsJsonObject();
    assertEquals("CycloneDX 1.6", string(bill, "bomFormat") + " " + string(bill, "specVersion"));
    Map<String, JsonObject> listed = components(bill);
    assertEquals(bundles(), listed.keySet());
    for (Map.Entry<String, JsonObject> each : listed.entrySet()) {
      checkBundle(each.getKey(), each.getValue());
    }
    assertTrue(text("THIRD-PARTY-NOTICES.txt").contains("\nuplot "));
    for (String name : files.keySet()) {
      if (name.matches("[^/]*\\.(txt|json)|.*\\.prefs")) {
        assertFalse(text(name).contains(Examples.ROOT.toString()), name);
        assertFalse(text(name).matches("(?s).*(file\\\\?:|\\.m2|repository_url).*"), name);
      }
    }
  }

  /** Returns every jar, wherever it lies, and every unpacked bundle. A feature is no bundle. */
  private Set<String> bundles() {
    return files.keySet().stream()
        .filter(name -> !name.matches("features/.*|(content|artifacts)\\.jar"))
        .filter(name -> name.endsWith(".jar") || BUNDLE.matcher(name).lookingAt())
        .map(name -> BUNDLE.matcher(name).results().findFirst().map(r -> r.group()).orElse(name))
        .collect(Collectors.toSet());
  }

  private void checkBundle(String path, JsonObject component) throws Exception {
    Map<String, byte[]> inside = under(path + "/", files);
    if (inside.isEmpty()) {
      JsonObject hash = component.getAsJsonArray("hashes").get(0).getAsJsonObject();
      byte[] digest = MessageDigest.getInstance(string(hash, "alg")).digest(files.get(path));
      assertEquals(HexFormat.of().formatHex(digest), string(hash, "content"), path);
      inside = entries(Files.write(scratch.resolve("bundle.jar"), files.get(path)));
    }
    Attributes headers =
        new Manifest(new ByteArrayInputStream(inside.get("META-INF/MANIFEST.MF")))
            .getMainAttributes();
    String name = string(component, "name");
    assertEquals(headers.getValue("Bundle-SymbolicName").replaceFirst(";.*", ""), name);
    assertEquals(headers.getValue("Bundle-Version"), string(component, "version"), path);
    if (name.matches("org\\.covarion\\.(?!wrapped).*")) {
      assertEquals("Apache-2.0", licence(component), path);
    } else {
      checkLibrary(component, inside);
    }
    Map<String, JsonObject> carried = components(component);
    for (String file : inside.keySet()) {
      Matcher webjar = Pattern.compile("META-INF/resources/webjars/[^/]+/[^/]+").matcher(file);
      if (webjar.lookingAt()) {
        JsonObject library = carried.get(path + "!/" + webjar.group());
        assertNotNull(library, file);
        checkLibrary(library, under(webjar.group() + "/", inside));
      }
    }
  }

  private void checkLibrary(JsonObject component, Map<String, byte[]> inside) {
    String heading = string(component, "name") + " " + string(component, "version") + "\n";
    String entry =
        Arrays.stream(text("THIRD-PARTY-NOTICES.txt").split("\n\n"))
            .filter(each -> each.startsWith(heading))
            .findAny()
            .orElseThrow(() -> new AssertionError("the notices lack " + heading));
    String[] purl = string(component, "purl").split("[/@]");
    assertTrue(entry.contains(":" + purl[purl.length - 2] + ":" + purl[purl.length - 1]), entry);
    assertTrue(entry.contains("Licence: " + licence(component) + "\n"), entry);
    List<String> texts =
        Pattern.compile("licenses/\\S+")
            .matcher(entry)
            .results()
            .map(r -> text(r.group()))
            .toList();
    for (String taken : licence(component).split(" OR ")[0].split(" AND ")) {
      assertTrue(ACCEPTED.containsKey(taken), heading + "is under " + taken);
      assertTrue(texts.stream().anyMatch(each -> each.contains(ACCEPTED.get(taken))), entry);
      if (NAMING.contains(taken)) {
        String all = entry + String.join("", texts);
        assertTrue(Pattern.compile("Copyright (\\(c\\)|©) \\d{4}").matcher(all).find(), entry);
      }
    }
    inside.forEach(
        (name, bytes) ->
            assertTrue(
                !PAPER.matcher(name).matches()
                    || texts.contains(new String(bytes, StandardCharsets.UTF_8)),
                heading + "has a " + name + " that the notices lack"));
  }

  private static Map<String, JsonObject> components(JsonObject parent) {
    Map<String, JsonObject> found = new TreeMap<>();
    if (parent.has("components")) {
      for (JsonElement each : parent.getAsJsonArray("components")) {
        found.put(string(each.getAsJsonObject(), "bom-ref"), each.getAsJsonObject());
      }
    }
    return found;
  }

  private static String licence(JsonObject component) {
    JsonObject only = component.getAsJsonArray("licenses").get(0).getAsJsonObject();
    return only.has("expression")
        ? string(only, "expression")
        : string(only.getAsJsonObject("license"), "id");
  }

  private static String string(JsonObject object, String member) {
    assertTrue(object.has(member), () -> member + " is not in " + object);
    return object.get(member).getAsString();
  }

  private String text(String name) {
    assertTrue(files.containsKey(name), name + " is not in the archive");
    return new String(files.get(name), StandardCharsets.UTF_8);
  }

  private static Map<String, byte[]> under(String folder, Map<String, byte[]> all) {
    return all.keySet().stream()
        .filter(name -> name.startsWith(folder))
        .collect(Collectors.toMap(name -> name.substring(folder.length()), all::get));
  }

  /** Returns the files of an archive. Those of a jar are left empty unless they may be papers. */
  private static Map<String, byte[]> entries(Path archive) throws IOException {
    Map<String, byte[]> found = new TreeMap<>();
    if (archive.toString().endsWith(".tar.gz")) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(archive));
          TarArchiveInputStream tar = new TarArchiveInputStream(new GZIPInputStream(in, 1 << 16))) {
        for (TarArchiveEntry entry = tar.getNextEntry();
            entry != null;
            entry = tar.getNextEntry()) {
          if (!entry.isDirectory()) {
            found.put(entry.getName(), tar.readAllBytes());
          }
        }
      }
      return found;
    }
    boolean jar = archive.toString().endsWith(".jar");
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        String name = entry.getName();
        boolean wanted = !jar || name.startsWith("META-INF/") || !name.contains("/");
        found.put(name, wanted ? zip.getInputStream(entry).readAllBytes() : new byte[0]);
      }
    }
    return found;
  }
}
