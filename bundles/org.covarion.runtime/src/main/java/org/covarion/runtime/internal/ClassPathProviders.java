package org.covarion.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Optional;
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
      ClassPathBundles bundles = new ClassPathBundles(loader);
      for (ClassPathBundles.Jar jar : bundles.installed()) {
        providers.readBundle(jar);
      }
      return new ApprovedCatalogue(providers.registry, bundles);
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | ReflectiveOperationException e) {
      throw new IllegalStateException("A bundle on the class path cannot be read", e);
    }
  }

  private void readBundle(ClassPathBundles.Jar jar)
      throws IOException, SAXException, ReflectiveOperationException {
    // A pattern cannot be followed here; Tycho and bnd both spell the descriptions out.
    for (String path :
        jar.names("Service-Component").stream().filter(each -> !each.contains("*")).toList()) {
      try (InputStream in = new URL(jar.manifest(), "../" + path).openStream()) {
        Document component = parser.parse(in);
        for (Kind<?> kind : Kind.ALL) {
          register(kind, component, jar.origin());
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
        P provider = type.asSubclass(kind.type()).getConstructor().newInstance();
        registry.add(new Offer<>(kind, origin, Optional.empty(), () -> provider));
      }
    }
  }
}
