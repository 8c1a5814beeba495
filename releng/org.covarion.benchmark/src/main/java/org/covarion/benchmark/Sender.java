package org.covarion.benchmark;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * A kept connection that posts rows. A full HTTP client would take more of the machine than the
 * service.
 */
final class Sender implements Closeable {
  private final Socket socket;
  private final InputStream in;

  Sender(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
  }

  /** Returns once the service has acknowledged the body. */
  void post(String stream, long key, byte[] body) throws IOException {
    byte[] head =
        ("POST /streams/"
                + stream
                + "/rows HTTP/1.1\r\nHost: localhost\r\nIdempotency-Key: "
                + key
                + "\r\nContent-Length: "
                + body.length
                + "\r\n\r\n")
            .getBytes(StandardCharsets.US_ASCII);
    socket
        .getOutputStream()
        .write(ByteBuffer.allocate(head.length + body.length).put(head).put(body).array());
    String status = line();
    int length = 0;
    for (String header = line(); !header.isEmpty(); header = line()) {
      if (header.startsWith("Content-Length: ")) {
        length = Integer.parseInt(header.substring(header.indexOf(' ') + 1));
      }
    }
    String answer = new String(in.readNBytes(length), StandardCharsets.UTF_8);
    if (!status.startsWith("HTTP/1.1 200") || !answer.contains("\"duplicate\":false")) {
      throw new IOException(status + ": " + answer);
    }
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
