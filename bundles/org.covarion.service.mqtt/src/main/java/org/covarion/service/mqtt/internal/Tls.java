package org.covarion.service.mqtt.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.Faults;

/**
 * Whom to trust as the broker, and how to prove who we are.
 *
 * @param authorities certificates in PEM, or else Java's own are trusted
 * @param keyStore our key and certificate in PKCS #12, if the broker asks for one
 * @param password that of the key store
 */
record Tls(Optional<Path> authorities, Optional<Path> keyStore, char[] password) {
  SSLSocketFactory sockets() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          keyStore.map(file -> keys(file, password)).orElse(null),
          authorities.map(Tls::trust).orElse(null),
          null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has TLS", e);
    }
  }

  private static TrustManager[] trust(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("authority" + store.size(), each);
      }
      if (store.size() == 0) {
        throw new IOException("it has no certificate");
      }
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init(store);
      return factory.getTrustManagers();
    } catch (IOException | GeneralSecurityException e) {
      throw new InputException(
          file.toString(),
          "it cannot be used (" + Faults.reason(e) + ")",
          "name a file of certificates in PEM");
    }
  }

  private static KeyManager[] keys(Path file, char[] password) {
    try {
      KeyManagerFactory factory =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      factory.init(KeyStore.getInstance(file.toFile(), password), password);
      return factory.getKeyManagers();
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException(
          file.toString(),
          "it cannot be used (" + Faults.reason(e) + ")",
          "name a PKCS #12 file, and check its password");
    }
  }
}
