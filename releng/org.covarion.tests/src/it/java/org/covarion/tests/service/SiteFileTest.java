package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.service.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Site files that are wrong are refused with the place and the remedy. */
class SiteFileTest extends InProcess {
  private Site read(String members) throws IOException {
    return Site.read(
        Files.writeString(
            folder.resolve("site.json"),
            ("{'format': 1, " + members + "}")
                .replace("@", "'name': 'a', 'plan': 'p.json'")
                .replace('\'', '"')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'streams': [] | at least one stream",
        "'streams': [{@}, {@}] | two are named a",
        "'streams': [{'name': '../a', 'plan': 'p'}] | streams[1].name",
        "'streams': [{'name': 'a'}] | streams[1].plan: it is missing",
        "'streams': [{@, 'foldr': 'in'}] | streams[1].foldr: there is no such setting",
        "'streams': [{@, 'subgroup': 'lot', 'subgroupSize': 5}] | not both",
        "'streams': [{@, 'encoding': 'none'}] | a character set",
        "'streams': [{@, 'folder': 'in', 'files': '['}] | a pattern",
        "'streams': [{@}], 'listen': 'localhost' | a host and a port",
        "'streams': [{@}], 'listen': '127.0.0.1:70000' | a host and a port",
        "'streams': [{@}], 'webhooks': [{'url': 'alarms.txt'}] | http://",
        "'streams': [{@}], 'quotas': {'requests': 0} | quotas.requests"
      })
  void faultsAreNamed(String members, String message) {
    assertHas(
        assertThrows(InputException.class, () -> read(members)).getMessage(), "site.json", message);
  }

  @Test
  void pathsAreRelativeToTheFileAndLoopbackIsTheDefault() throws IOException {
    Site site = read("'streams': [{@}], 'store': ' store '");
    assertEquals(
        List.of(folder.resolve("store"), folder.resolve("p.json")),
        List.of(site.store(), site.streams().get(0).planFile()));
    assertEquals("/127.0.0.1:8640", site.address(false).toString());
  }

  @Test
  void anyOtherAddressNeedsAToken() throws IOException {
    Site site = read("'streams': [{@}], 'listen': '0.0.0.0:8640'");
    assertHas(
        assertThrows(InputException.class, () -> site.address(false)).getMessage(),
        "COVARION_TOKEN");
    assertTrue(site.address(true).getAddress().isAnyLocalAddress());
  }

  @Test
  void aStartThatFailsLeavesTheStoreFree() throws IOException {
    String stream = Line.individuals(folder, 4, 1).stream("a", "");
    assertHas(
        assertThrows(InputException.class, () -> start(stream, ", 'mqtt': {}")).getMessage(),
        "not installed");
    start(stream, "");
    assertEquals(0, client.count("a", "samples"));
  }
}
