package org.forebay.cluster;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.model.check.InvalidInputException;

/**
 * A cluster's machines as this one sees them.
 *
 * @param own the one address that this machine listens on
 * @param hosts where to look for nodes, with IPv6 addresses in brackets
 */
record Addresses(String own, List<String> hosts) {
  /** An entry of the file. It has no addresses if it could not be looked up. */
  private record Machine(String name, List<InetAddress> found) {
    static Machine of(String name) {
      try {
        return new Machine(name, List.of(InetAddress.getAllByName(name)));
      } catch (UnknownHostException e) {
        return new Machine(name, List.of());
      }
    }

    boolean isThis() {
      return found.stream().anyMatch(each -> each.isLoopbackAddress() || isOwnOnNetwork(each));
    }

    /** Whether the entry means this machine only here, and on any other machine that one. */
    boolean isLoopbackEverywhere() {
      return name.matches("(?i)[\\d.]+|(ip6-)?localhost(\\..*)?");
    }
  }

  static Addresses of(ClusterFile file) throws InvalidInputException {
    List<Machine> all = file.addresses().stream().map(Machine::of).toList();
    List<Machine> here = all.stream().filter(Machine::isThis).toList();
    List<Machine> others = all.stream().filter(machine -> !here.contains(machine)).toList();
    if (here.isEmpty()) {
      throw new InvalidInputException(
          file.path(),
          "none of the addresses is this machine's. Add it to the file on every machine."
              + unknown(others));
    }
    Optional<InetAddress> listed = addresses(here).filter(Addresses::isOwnOnNetwork).findFirst();
    InetAddress own;
    if (listed.isPresent()) {
      own = listed.get();
    } else if (others.isEmpty()) {
      own = here.get(0).found().get(0);
    } else {
      own = facing(others, here, file);
    }
    // This machine's name is left out, since it may lead to loopback, where no node listens.
    return new Addresses(
        own.getHostAddress(),
        Stream.concat(
                Stream.concat(Stream.of(own), addresses(here).filter(Addresses::isOwnOnNetwork))
                    .map(Addresses::bracketed),
                others.stream().map(Machine::name))
            .distinct()
            .toList());
  }

  /**
   * Debian and Ubuntu map a machine's own name to 127.0.1.1, which no other machine can reach. The
   * address that they know it by is then taken to be the one that it reaches them from.
   */
  private static InetAddress facing(List<Machine> others, List<Machine> here, ClusterFile file)
      throws InvalidInputException {
    Optional<Machine> named =
        here.stream().filter(machine -> !machine.isLoopbackEverywhere()).findFirst();
    if (named.isEmpty()) {
      throw new InvalidInputException(
          file.path(),
          "this machine is listed only as "
              + here.get(0).name()
              + ", which "
              + others.get(0).name()
              + " cannot reach. List its name or its network address on every machine.");
    }
    return addresses(others)
        .flatMap(other -> sourceTowards(other).stream())
        .findFirst()
        .or(Addresses::onlyNetworkAddress)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file.path(),
                    named.get().name()
                        + " is a loopback address here, and no route to another machine shows"
                        + " which address to use in its place. List this machine's network address"
                        + " on every machine."
                        + unknown(others)));
  }

  /** Connecting a datagram socket only consults the routing table. Nothing is sent. */
  private static Optional<InetAddress> sourceTowards(InetAddress other) {
    try (var socket = new DatagramSocket()) {
      socket.connect(new InetSocketAddress(other, 1));
      return Optional.of(socket.getLocalAddress()).filter(Addresses::isOwnOnNetwork);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** For when the other machines are still off, and so have no names yet. */
  private static Optional<InetAddress> onlyNetworkAddress() {
    List<InetAddress> found = new ArrayList<>();
    try {
      for (NetworkInterface each : Collections.list(NetworkInterface.getNetworkInterfaces())) {
        if (each.isUp() && !each.isLoopback()) {
          each.inetAddresses().filter(Inet4Address.class::isInstance).forEach(found::add);
        }
      }
    } catch (SocketException e) {
      return Optional.empty();
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static boolean isOwnOnNetwork(InetAddress address) {
    try {
      return !address.isLoopbackAddress()
          && !(address instanceof Inet6Address && address.isLinkLocalAddress())
          && NetworkInterface.getByInetAddress(address) != null;
    } catch (SocketException e) {
      return false;
    }
  }

  private static Stream<InetAddress> addresses(List<Machine> machines) {
    return machines.stream().flatMap(machine -> machine.found().stream());
  }

  private static String bracketed(InetAddress address) {
    return address instanceof Inet6Address
        ? "[" + address.getHostAddress() + "]"
        : address.getHostAddress();
  }

  private static String unknown(List<Machine> machines) {
    List<String> names =
        machines.stream().filter(machine -> machine.found().isEmpty()).map(Machine::name).toList();
    return names.isEmpty()
        ? ""
        : " These could not be looked up: " + String.join(", ", names) + ".";
  }
}
