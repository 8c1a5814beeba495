package org.covarion.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.covarion.api.Origin;
import org.covarion.api.Provider;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Kind;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Finds providers without OSGi, from the same component descriptions that Declarative Services
 * reads. That is enough, as a provider has no state and refers to no other service.
 */
public final class ClassPathProviders {
  private final Registry registry = new Registry();
  private final ClassLoader loader;
  private final DocumentBuilder parser;

  private ClassPathProviders(ClassLoader loader) throws ParserConfigurationException {
    this.loader = loader;
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    parser = factory.newDocumentBuilder();
  }

  /** Returns the providers of every bundle that the loader can see. */
  public static Catalogue load(ClassLoader loader) {
    try {
      ClassPathProviders providers = new ClassPathProviders(loader);
      for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        providers.readBundle(manifest);
      }
      return providers.registry;
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | ReflectiveOperationException e) {
      throw new IllegalStateException("A bundle on the class path cannot be read", e);
    }
  }

  private void readBundle(URL manifest)
      throws IOException, SAXException, ReflectiveOperationException {
    Attributes headers;
    try (InputStream in = manifest.openStream()) {
      headers = new Manifest(in).getMainAttributes();
    }
    String components = headers.getValue("Service-Component");
    if (components == null || components.contains("*")) {
      return;
    }
    Origin origin =
        new Origin(
            headers.getValue("Bundle-SymbolicName").split(";", 2)[0],
            headers.getValue("Bundle-Version"));
    for (String path : components.split(",", -1)) {
      try (InputStream in = new URL(manifest, "../" + path.strip()).openStream()) {
        Document component = parser.parse(in);
        for (Kind<?> kind : Kind.ALL) {
          register(kind, component, origin);
        }
      }
    }
  }

  private <P extends Provider> void register(Kind<P> kind, Document component, Origin origin)
      throws ReflectiveOperationException {
    NodeList services = component.getElementsByTagName("provide");
    for (int i = 0; i < services.getLength(); i++) {
      if (((Element) services.item(i)).getAttribute("interface").equals(kind.type().getName())) {
        Element implementation = (Element) component.getElementsByTagName("implementation").item(0);
        Class<?> type = loader.loadClass(implementation.getAttribute("class"));
        registry.add(kind, type.asSubclass(kind.type()).getConstructor().newInstance(), origin);
      }
    }
  }
}
