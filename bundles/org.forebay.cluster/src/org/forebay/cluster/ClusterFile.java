package org.forebay.cluster;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.SettingName;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/**
 * A cluster's settings, which all its nodes share.
 *
 * @param port the first of {@code 2 * nodesAMachine} that a machine listens on
 * @param waitSeconds how long a run waits for a worker while it has none
 */
record ClusterFile(
    Path path,
    List<String> addresses,
    int port,
    int nodesAMachine,
    int waitSeconds,
    SSLContext tls) {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String ADDRESS = "[A-Za-z0-9]([A-Za-z0-9._-]*[A-Za-z0-9])?";
  private static final List<String> KEYS =
      List.of(
          "addresses", "port", "nodes_per_machine", "wait_seconds", "key_store", "key_password");

  static void create(Path file, List<String> addresses) throws IOException, InvalidInputException {
    Path keys =
        file.toAbsolutePath()
            .resolveSibling(
                String.valueOf(file.toAbsolutePath().getFileName())
                        .replaceFirst("\\.properties$", "")
                    + ".p12");
    for (Path each : List.of(file, keys)) {
      if (Files.exists(each)) {
        throw new InvalidInputException(
            each,
            "this exists already, and a new key would shut its cluster's nodes out. Choose another"
                + " name.");
      }
    }
    InvalidInputException.check(addressFaults(SettingName.ADDRESSES.mention(), addresses));
    Files.createDirectories(keys.getParent());
    String password = Certificate.create(keys);
    Certificate.createPrivately(file);
    Files.writeString(
        file,
"""
# Every node of the cluster needs this file and its key store. Keep both private.

# The machines of the workers and of the run itself, between commas.
addresses = %s
# Each machine listens on twice nodes_per_machine ports, from this one on.
port = 47500
nodes_per_machine = 8
# How long a run waits for a worker while it has none.
wait_seconds = 300

key_store = %s
key_password = %s
"""
            .formatted(
                addresses.isEmpty() ? LOOPBACK : String.join(", ", addresses),
                keys.getFileName(),
                password));
  }

  private static List<Problem> addressFaults(String place, List<String> addresses) {
    return addresses.stream()
        .filter(address -> !address.matches(ADDRESS) || address.equals("0.0.0.0"))
        .map(
            address ->
                Problem.error(
                    place, "\"" + address + "\" is not one machine's name or IPv4 address."))
        .toList();
  }

  static ClusterFile read(Path file) throws InvalidInputException {
    var values = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      values.load(in);
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw new InvalidInputException(
          file, "this is not a cluster's file. Create one with 'forebay cluster'.");
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    }
    List<String> addresses =
        Stream.of(values.getProperty("addresses", "").split(","))
            .map(String::strip)
            .filter(address -> !address.isEmpty())
            .toList();
    List<Problem> problems = new ArrayList<>(addressFaults(file + ", addresses", addresses));
    values.stringPropertyNames().stream()
        .filter(key -> !KEYS.contains(key))
        .sorted()
        .forEach(
            key ->
                problems.add(
                    Problem.error(
                        file.toString(),
                        "the key \"" + key + "\" is not known." + Text.suggestion(key, KEYS))));
    Stream.of("key_store", "key_password")
        .filter(key -> values.getProperty(key, "").isBlank())
        .forEach(
            key ->
                problems.add(
                    Problem.error(
                        file.toString(),
                        key + " is missing. Create the file with 'forebay cluster'.")));
    InvalidInputException.check(problems);
    return new ClusterFile(
        file,
        addresses.isEmpty() ? List.of(LOOPBACK) : addresses,
        whole(file, values, "port", 47_500, 1024, 65_000),
        whole(file, values, "nodes_per_machine", 8, 1, 128),
        whole(file, values, "wait_seconds", 300, 1, 1_000_000),
        Certificate.open(
            file.resolveSibling(values.getProperty("key_store").strip()),
            values.getProperty("key_password").strip()));
  }

  private static int whole(
      Path file, Properties values, String key, int otherwise, int least, int most)
      throws InvalidInputException {
    String text = values.getProperty(key, Integer.toString(otherwise)).strip();
    if (!text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw new InvalidInputException(
          file,
          key
              + " is \""
              + text
              + "\", but must be a whole number from "
              + least
              + " to "
              + most
              + ".");
    }
    return Integer.parseInt(text);
  }
}
